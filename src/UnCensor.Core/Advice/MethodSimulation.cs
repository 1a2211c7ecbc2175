using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Likelihood;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Advice;

/// <summary>Runs every applicable method on samples drawn from the model fitted to the user's data.</summary>
internal static class MethodSimulation
{
    private const int MaxDraws = 2_000_000;

    public static MethodTrial Run(Sample sample, Model model, AnalysisOptions options, CancellationToken cancellation)
    {
        AnalysisOptions plain = new() { Model = model, Positions = options.Positions, Interval = IntervalMethod.None };
        AnalysisOptions asGiven = plain with { Model = options.Model };
        if (sample.Ranges.Count > 0)
        {
            return new MethodTrial(model) { Refusal = Refusals.NoTrialWithRanges };
        }

        Result fitted = Analysis.Estimate(sample, plain with { Estimator = Estimator.MaximumLikelihood }, cancellation);
        int simulations = Math.Min(options.Simulations, MaxDraws / Math.Max(1, sample.Count));
        if (fitted.Estimate is not { } fit || simulations < AnalysisOptions.MinSimulations)
        {
            return new MethodTrial(model)
            {
                Refusal = fitted.Refusal
                ?? Refusals.TooLargeForTrial
            };
        }

        bool logged = model == Model.Lognormal;
        FittedDistribution? general = Distribution.Of(model) is { IsGaussian: false } family
            ? GeneralFit.Of(family, sample.Plain!, []).Value!.Population
            : null;
        double mean = fit.LogMean ?? fit.Mean;
        double sd = fit.LogSd ?? fit.Sd;
        double truth = logged ? Math.Exp(mean + sd * sd / 2) : fit.Mean;
        if (!double.IsFinite(truth))
        {
            return new MethodTrial(model) { Refusal = Refusals.OutOfRange };
        }

        Estimator[] methods = [.. Estimator.Named.Where(method => method != Estimator.Turnbull &&
            Analysis.Estimate(sample, OptionsOf(method) with { Estimator = method }, cancellation).Estimate is not null)];
        var design = LimitDesign.Of(sample.On(model).Value!);
        double?[]?[] means = new double?[]?[simulations];
        Cores.For(simulations, Simulate, cancellation);
        double?[][] kept = [.. means.OfType<double?[]>()];
        return new MethodTrial(model)
        {
            TrueMean = truth,
            Samples = kept.Length,
            Errors = [.. methods.Append(null).Select((method, column) =>
                Summarize(method, [.. kept.Select(row => row[column] - truth).OfType<double>()]))
                    .Where(error => error.Samples > 0)],
        };

        // The fill-in mean is tried as it would be used: under the model that the user gave, if any.
        AnalysisOptions OptionsOf(Estimator method) => method == Estimator.FillIn ? asGiven : plain;

        void Simulate(int index)
        {
            RandomStream random = new(options.Seed, index);
            ScaledSample values = general is null
                ? design.Simulate(mean, sd, ref random, logged ? Math.Exp : null)
                : design.Simulate(general, ref random);
            if (values.DetectCount >= PointEstimate.LeastDetects)
            {
                ScaledSample? logs =
                    values.SortedDetects[0] > 0 && values.Limits.All(limit => limit > 0) ? values.ToLogarithms() : null;
                means[index] =
                [
                    .. methods.Select(method => MeanBy(method, values, logs)),
                    SampleBounds.MeanWithNondetectsAt(values, 0.5),
                ];
            }
        }

        double? MeanBy(Estimator method, ScaledSample values, ScaledSample? logs)
        {
            bool onLogs = method.Traits.ScaleFor(model) == Model.Lognormal;
            FitContext context = new(OptionsOf(method))
            {
                IsLogScale = onLogs,
                General = method.Traits.FollowsLogOption ? general?.Family : null,
            };
            return (onLogs ? logs : values) is { } data ? PointEstimate.Of(method, data, context).Value?.Mean : null;
        }
    }

    private static MethodError Summarize(Estimator? method, double[] errors)
    {
        var moments = Moments.Of(errors);
        return new MethodError(method, moments.Mean, double.Hypot(moments.Mean, moments.Spread), errors.Length);
    }
}

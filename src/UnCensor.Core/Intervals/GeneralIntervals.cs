using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Likelihood;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Intervals;

/// <summary>Profile and calibrated limits for any figure of any distribution.</summary>
/// <param name="fit">The fit to the sample and its ranges.</param>
/// <param name="sample">The data in their own units, which give the detection limits of the simulations.</param>
/// <param name="context">The options, and the place for warnings.</param>
/// <param name="cancellation">Stops a simulation.</param>
internal sealed class GeneralIntervals(
    GeneralFit fit, ScaledSample sample, FitContext context, CancellationToken cancellation)
{
    /// <summary>
    /// With this many detects the profile limits are within a few percent of their own width of the calibrated ones.
    /// </summary>
    private const int DetectsForProfile = 500;

    private const long MaxDraws = 32_000_000;
    private const int LeastSamplesInTail = 20;

    private Distribution Family => fit.Family;

    private AnalysisOptions Options => context.Options;

    public Outcome<ConfidenceInterval> ForMean(IntervalMethod method) => For(method, Family.MeanOffset, Family.Unlink);

    public Outcome<ConfidenceInterval> ForMeanOfLogarithms(IntervalMethod method) =>
        For(method, Family.MeanDeviation, linked => linked);

    public Outcome<ConfidenceInterval> ForPercentile(IntervalMethod method, double probability) =>
        For(method, spread => Family.Quantile(probability, spread), Family.Unlink);

    private Outcome<ConfidenceInterval> For(
        IntervalMethod method, Func<double, double> offset, Func<double, double> restore)
    {
        int simulations = method == IntervalMethod.Calibrated ? SimulationsToRun() : 0;
        double? lower = Options.Side == Side.Upper ? double.NegativeInfinity : Limit(End.Lower);
        double? upper = Options.Side == Side.Lower ? double.PositiveInfinity : Limit(End.Upper);
        return lower is null || upper is null
            ? Refusals.LimitNotConverged
            : new ConfidenceInterval(
                simulations > 0 ? IntervalMethod.Calibrated : IntervalMethod.Profile, Options, lower.Value, upper.Value)
            {
                Simulations = simulations,
                Model = Family.Model,
            };

        double? Limit(End end)
        {
            double? critical = simulations == 0
                ? -Gaussian.Quantile(Options.Tail)
                : CriticalValue.Settle(
                    Options.Tail,
                    tried => fit.Profile(offset, end, tried) is { } truth
                        ? Simulate(truth, offset, end, simulations)
                        : null);
            return critical is not null && fit.Profile(offset, end, critical.Value) is { } point
                ? restore(fit.Centre + point.Location + offset(point.Spread))
                : null;
        }
    }

    /// <summary>None where the profile limits stand in.</summary>
    private int SimulationsToRun()
    {
        double samples = Math.Max(Options.Simulations, Math.Round(LeastSamplesInTail / Options.Tail));
        if (sample.DetectCount >= DetectsForProfile)
        {
            return 0;
        }

        if (fit.Count > sample.Count)
        {
            context.Warnings.Add(new Caution.RangesNotCalibrated());
            return 0;
        }

        if (samples > AnalysisOptions.MaxSimulations || samples * sample.Count > MaxDraws)
        {
            context.Warnings.Add(new Caution.TooLargeToCalibrate((long)samples, sample.Count));
            return 0;
        }

        return (int)samples;
    }

    private double Simulate(Summit truth, Func<double, double> offset, End end, int simulations)
    {
        if (double.IsInfinity(truth.Location))
        {
            // Nothing can be drawn out there. A smaller critical value may have a limit, and the search goes on from
            // this one.
            return -Gaussian.Quantile(Options.Tail);
        }

        var design = LimitDesign.Of(sample);
        double[] limits = Array.ConvertAll(design.Limits, limit => Family.Link(limit) - fit.Centre - truth.Location);
        double[] roots = new double[simulations];
        double target = offset(truth.Spread);
        Cores.For(
            simulations,
            () => new double[sample.Count],
            (index, detects) => roots[index] = Root(index, detects),
            cancellation);
        return CriticalValue.Among(roots, Options.Tail);

        // How far a sample's estimate strays to the side where this limit would miss; zero on the other side.
        double Root(int index, double[] detects)
        {
            RandomStream random = new(Options.Seed, index);
            List<Bounds> nondetects = new(limits.Length);
            (int count, double spread) = (0, truth.Spread);
            for (int j = 0; j < limits.Length; j++)
            {
                int before = count;
                for (int i = 0; i < design.Sizes[j]; i++)
                {
                    count += (detects[count] = Family.Draw(spread, ref random)) > limits[j] ? 1 : 0;
                }

                if (design.Sizes[j] - (count - before) is > 0 and int below)
                {
                    nondetects.Add(new Bounds(double.NegativeInfinity, limits[j], below));
                }
            }

            GeneralLikelihood likelihood = new(Family, Family.Summarize(detects.AsSpan(0, count)), [.. nondetects]);
            if (count < PointEstimate.LeastDetects
                || likelihood.Maximize(0, truth.LogSpread, GeneralLikelihood.Rough) is not { } free)
            {
                return CriticalValue.Refused;
            }

            return (int)end * (target - free.Location - offset(free.Spread)) <= 0
                ? 0
                : Math.Sqrt(Math.Max(
                    0,
                    2 * (free.Height
                        - likelihood.MaximizeGiven(target, offset, truth.LogSpread, GeneralLikelihood.Rough).Height)));
        }
    }
}

using UnCensor.Estimators;
using UnCensor.Intervals;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Advice;

/// <summary>
/// The calibrated interval of an automatic choice. A small sample often passes the check of the wrong model, and that
/// model's limits then miss too often, so the interval spans the calibrated limits of every model still in question.
/// </summary>
/// <param name="OnlyModel">The one model to use; null for both.</param>
/// <param name="AddKaplanMeier">Whether to span the distribution-free limits too, because no model fits.</param>
internal sealed record IntervalPlan(Model? OnlyModel, bool AddKaplanMeier)
{
    public Reason Reason => new Reason.Span(OnlyModel is null, AddKaplanMeier);

    public IntervalPair Find(
        Sample sample, Model? modelOfMean, bool withLogMean, FitContext context, CancellationToken cancellation)
    {
        AnalysisOptions options = context.Options;
        using LikelihoodIntervals likelihood = new(IntervalMethod.Calibrated, context, cancellation);
        List<ConfidenceInterval> parts = [];
        foreach (Model model in OnlyModel is { } only ? [only] : (Model[])[Model.Normal, Model.Lognormal])
        {
            Outcome<ConfidenceInterval> part = likelihood.For(sample.On(model).Value!, LikelihoodIntervals.MeanOf(model));
            if (part.IsRefused)
            {
                context.Warnings.Add(new Caution.IntervalMissing(part.Refusal));
                return default;
            }

            parts.Add(part.Value);
        }

        if (AddKaplanMeier)
        {
            context.Warnings.Add(new Caution.NoModelFits());
        }

        if (AddKaplanMeier && Estimator.KaplanMeier.Fit(sample.Plain!, new FitContext(options)).Value is { } free)
        {
            parts.Add(ClassicInterval.ForMean(sample.Plain!, free, options).Value!);
        }

        ConfidenceInterval lowest = parts.MinBy(part => part.Lower ?? double.NegativeInfinity)!;
        ConfidenceInterval highest = parts.MaxBy(part => part.Upper ?? double.PositiveInfinity)!;
        if (OnlyModel is null && options.Side != Side.Upper)
        {
            // On skewed data the normal limit can fall below zero. The lognormal limit, second in the list, is never
            // raised.
            double floor = FloorForConcentrations(sample.Plain!, options);
            ConfidenceInterval raised = parts[1].Lower <= floor ? parts[1] : ClassicInterval.Around(floor, 0, options);
            lowest = lowest.Lower >= raised.Lower ? lowest : raised;
        }

        ConfidenceInterval source = options.Side == Side.Lower ? lowest : highest;
        if (parts.Count > 1 && source.Model != modelOfMean)
        {
            context.Warnings.Add(new Caution.LimitOfOtherModel(source.Model, options.Side));
        }

        ConfidenceInterval span = new(source.Method, options, lowest.Lower ?? double.NaN, highest.Upper ?? double.NaN)
        {
            Simulations = source.Simulations,
            Model = source.Model,
        };
        return new IntervalPair(
            span, withLogMean ? likelihood.For(sample.On(Model.Lognormal).Value!, Target.MeanOfLogarithms).Value : null);
    }

    /// <summary>
    /// Student's lower limit with every nondetect at zero: the least that values which cannot be negative allow.
    /// </summary>
    private static double FloorForConcentrations(ScaledSample sample, AnalysisOptions options)
    {
        (int n, double mean, double spread) = Moments.Of([.. sample.SortedDetects, .. new double[sample.NondetectCount]]);
        return Math.Max(0, mean - Student.Critical(options.Tail, n - 1) * spread / Math.Sqrt(n - 1));
    }
}

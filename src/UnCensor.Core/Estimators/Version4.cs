using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Estimators;

/// <summary>
/// Every way in which UnCensor 4.0 departed from the published formulas, recovered from its manual's figures.
/// </summary>
internal static class Version4
{
    public static Outcome<Fit> Fit(Estimator estimator, ScaledSample sample, FitContext context)
    {
        if (!sample.HasOneLimit && estimator is not (KaplanMeierEstimator or FillInEstimator))
        {
            return Refusals.Version4NeedsOneLimit;
        }

        return estimator switch
        {
            MaximumLikelihoodEstimator => MaximumLikelihood(sample, context),
            BiasCorrectedEstimator => BiasCorrected(sample, context),
            OneStepEstimator => estimator.Fit(WithSampleVariance(sample), context),
            HelselEstimator => Helsel(sample, context),
            _ => estimator.Fit(sample, context),
        };
    }

    /// <summary>
    /// What 4.0 printed as the delta-lognormal interval: the limit, and a 99th percentile with s² in place of s.
    /// </summary>
    public static Outcome<ConfidenceInterval> DeltaLognormalRange(ScaledSample logs, double? limit, FitContext context)
    {
        double probability = (0.99 * logs.Count - logs.NondetectCount) / logs.DetectCount;
        if (probability <= 0)
        {
            return Refusals.Version4HasNoRange;
        }

        context.Warnings.Add(new Caution.Version4Range());
        double upper = Math.Exp(logs.Detected.Mean + Gaussian.Quantile(probability) * Math.Pow(logs.Detected.Sd, 2));
        return new ConfidenceInterval(IntervalMethod.Classic, context.Options, limit ?? double.NegativeInfinity,
            upper)
        { IsConfidenceInterval = false };
    }

    /// <summary>Whether 4.0 printed an interval here whose formula is lost.</summary>
    public static bool PrintedAnotherInterval(Estimator estimator, ScaledSample sample) =>
        estimator is RegressionEstimator or HelselEstimator
        || (sample.NondetectCount > 0
            && estimator is MaximumLikelihoodEstimator or BiasCorrectedEstimator or OneStepEstimator);

    private static ScaledSample WithSampleVariance(ScaledSample sample) =>
        sample.With(sample.Detected with { Spread = sample.Detected.Sd });

    private static Outcome<Fit> MaximumLikelihood(ScaledSample sample, FitContext context) =>
        2L * sample.NondetectCount > sample.Count
            ? Refusals.Version4RefusedHalfCensored
            : Estimator.MaximumLikelihood.Fit(WithSampleVariance(sample), context);

    private static Outcome<Fit> BiasCorrected(ScaledSample sample, FitContext context)
    {
        double size = sample.Count + 1.0;
        double meanShift = Math.Exp(2.692 - 5.439 * sample.DetectCount / (size - 2.0 * sample.NondetectCount)) / size;
        double sdGrowth = Math.Sqrt(0.312 + 0.859 * sample.DetectCount / size) / size;
        return BiasCorrectedEstimator.Correct(MaximumLikelihood(sample, context), meanShift, sdGrowth, context);
    }

    private static Outcome<Fit> Helsel(ScaledSample sample, FitContext context)
    {
        var scores = NormalScores.Of(sample, context);
        int k = sample.NondetectCount;
        double[] misplaced = [.. Enumerable.Range(0, k).Select(i => scores.Nondetects[^1] * (k - i) / (k + 1))];
        context.Warnings.Add(new Caution.Version4Scores());
        return HelselEstimator.Complete(sample, scores with { Nondetects = misplaced }, context);
    }
}

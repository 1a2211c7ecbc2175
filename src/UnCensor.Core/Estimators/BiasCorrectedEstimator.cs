namespace UnCensor.Estimators;

internal sealed class BiasCorrectedEstimator : Estimator
{
    internal override EstimatorTraits Traits { get; } =
        new("bias-corrected", "Bias Corrected", "BiasCorrected", "Bias", EstimatorFamily.Parametric)
        {
            NeedsOneLimit = true,
            WhatItDoes =
                "Takes the maximum likelihood estimates and removes most of the bias that they have in small samples.",
            WhenToUse = "In place of maximum likelihood for 20 observations or fewer, with one detection limit.",
            Reference = "Schneider, H. 1986. Truncated and Censored Samples from Normal Populations. Marcel Dekker.",
        };

    /// <summary>Adds the corrections, which are given as multiples of the uncorrected standard deviation.</summary>
    internal static Outcome<Fit> Correct(Outcome<Fit> uncorrected, double meanShift, double sdGrowth, FitContext context)
    {
        if (uncorrected.IsRefused)
        {
            return uncorrected;
        }

        (double mean, double sd) = uncorrected.Value;
        context.Debug?.Add(new DebugPage(
            "The bias correction",
            [new("mleMean", "MLE mean", mean), new("mleSd", "MLE std. dev.", sd),
                new("meanCorrection", "Added to the mean", sd * meanShift),
                new("sdCorrection", "Added to the std. dev.", sd * sdGrowth)]));
        return new Fit(mean + sd * meanShift, sd * (1 + sdGrowth));
    }

    internal override Outcome<Fit> Fit(ScaledSample sample, FitContext context)
    {
        double size = sample.Count + 1.0, detected = sample.DetectCount / size;
        double meanShift = sample.NondetectCount == 0 ? 0 : -Math.Exp(2.692 - 5.439 * detected) / size;
        return Correct(
            MaximumLikelihood.Fit(sample, context), meanShift, Math.Pow(0.312 + 0.859 * detected, -2) / size, context);
    }
}

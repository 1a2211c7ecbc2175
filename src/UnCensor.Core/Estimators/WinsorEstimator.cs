using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Estimators;

internal sealed class WinsorEstimator : Estimator
{
    internal override EstimatorTraits Traits { get; } = new(
        "winsor", "Winsorization", "Winsorization", "Winsor", EstimatorFamily.Symmetric)
    {
        NeedsOneLimit = true,
        NeedsRawData = true,
        WhatItDoes = "Raises the nondetects to the smallest detect, lowers as many of the largest "
            + "values to the next one down, "
            + "and takes the mean of the result.",
        WhenToUse = "Symmetric data (or symmetric logarithms) with one limit and few nondetects. It discards "
            + "the highest measurements, "
            + "so avoid it when those matter.",
        Reference = "Gilbert, R.O. 1987. Statistical Methods for Environmental Pollution "
            + "Monitoring. Van Nostrand Reinhold.",
    };

    internal override Outcome<Fit> Fit(ScaledSample sample, FitContext context)
    {
        int n = sample.Count, replaced = sample.NondetectCount, untouched = n - 2 * replaced;
        if (untouched < 3)
        {
            return Refusals.TooFewToWinsorize(replaced, n);
        }

        double[] detects = sample.SortedDetects, winsorized = new double[n];
        for (int i = 0; i < n; i++)
        {
            winsorized[i] = detects[Math.Clamp(i - replaced, 0, untouched - 1)];
        }

        var moments = Moments.Of(winsorized);
        double sd = moments.Sd * ((n - 1.0) / (untouched - 1));
        context.Debug?.Add(FitContext.Table(
            "The Winsorized values (nondetects are listed at their limit)",
            [new("untouched", "Values untouched", untouched), new("winsorizedSd", "Their plain std. dev.", moments.Sd)],
            context.IsLogScale
                ? ["Rank", "Log", "Obs.Vals.", "Winsor.NLog", "Winsor.Vals."]
                : ["Rank", "Obs.Vals.", "Winsor.Vals."],
            n,
            i => DebugRow(
                i + 1, i < replaced ? sample.Limits[0] : detects[i - replaced], winsorized[i], context.IsLogScale)));
        return new Fit(moments.Mean, sd) { StudentBasis = (sd / Math.Sqrt(n), untouched - 1) };
    }

    private static double[] DebugRow(int rank, double observed, double winsorized, bool logged) =>
        logged ? [rank, observed, Math.Exp(observed), winsorized, Math.Exp(winsorized)] : [rank, observed, winsorized];
}

using UnCensor.Estimators;
using UnCensor.Intervals;
using UnCensor.Wording;

namespace UnCensor.Advice;

/// <summary>What a reader of the default answer should know.</summary>
internal static class FillInCautions
{
    /// <summary>In a smaller sample, one result often makes up half of the total by chance.</summary>
    private const int LeastForHotSpot = 8;

    private static readonly int[] RoundCounts = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];

    public static void Check(ScaledSample sample, FilledSample filled, List<Caution> warnings)
    {
        if (filled.FilledPart > filled.Magnitude / 2)
        {
            warnings.Add(new Caution.MostlyFilledIn());
        }
        else if (sample.Count >= LeastForHotSpot && sample.LargestDetect / sample.Count > filled.Magnitude / 2)
        {
            warnings.Add(new Caution.OneResultDominates());
        }
    }

    /// <summary>
    /// How many more samples like these would bring the empirical upper limit down to the highest detect.
    /// </summary>
    public static Caution WhatWouldHelp(ScaledSample sample, FilledSample filled, double tail) =>
        Array.Find(
            RoundCounts,
            count => EmpiricalRule.Fitted.Upper(filled, tail, 1 + (double)count / sample.Count) <= sample.LargestDetect)
            is > 0 and int more
            ? new Caution.AboveHighestUntil(more)
            : new Caution.AboveHighestAnyway();
}

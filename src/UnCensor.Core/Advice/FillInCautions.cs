using UnCensor.Estimators;
using UnCensor.Intervals;

namespace UnCensor.Advice;

/// <summary>What a reader of the default answer should know. The texts hold few numbers, so that series can share them.</summary>
internal static class FillInCautions
{
    /// <summary>In a smaller sample, one result often makes up half of the total by chance.</summary>
    private const int LeastForHotSpot = 8;

    private static readonly int[] RoundCounts = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];

    public static void Check(ScaledSample sample, FilledSample filled, List<string> warnings)
    {
        if (filled.FilledPart > filled.Magnitude / 2)
        {
            warnings.Add(
                "More than half of this mean is filled in for nondetects, so it rests on a model that the data can hardly "
                    + "check. Lower detection limits would help most.");
        }
        else if (sample.Count >= LeastForHotSpot && sample.LargestDetect / sample.Count > filled.Magnitude / 2)
        {
            warnings.Add(
                "The highest result alone makes up more than half of this mean. Check it: if it is right, there may be hot "
                    + "spots that no limit allows for.");
        }
    }

    /// <summary>How many more samples like these would bring the empirical upper limit down to the highest detect.</summary>
    public static string WhatWouldHelp(ScaledSample sample, FilledSample filled, double tail)
    {
        int more = Array.Find(
            RoundCounts, count => EmpiricalRule.Fitted.Upper(filled, tail, 1 + (double)count / sample.Count) <= sample.LargestDetect);
        return more == 0
            ? "More samples like these would hardly lower it; lower detection limits would."
            : $"About {Figures.Count(more, "more sample")} like these would bring it below.";
    }
}

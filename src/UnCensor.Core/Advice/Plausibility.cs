using UnCensor.Estimators;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Advice;

/// <summary>Warns of estimates that are correctly calculated and yet hard to believe.</summary>
internal static class Plausibility
{
    /// <summary>The share of a fitted normal distribution below zero that rules it out for concentrations.</summary>
    public const double RealWeightBelowZero = 0.05;

    private const double FarAbove = 3;
    private const double LittleOutside = 0.05;
    public static double WeightBelowZero(double mean, double sd) => Gaussian.Cdf(-mean / sd);

    public static void CheckNormalFit(Sample sample, Estimate estimate, List<Caution> warnings)
    {
        if (sample.IsPositive && WeightBelowZero(estimate.Mean, estimate.Sd) is > RealWeightBelowZero and double weight)
        {
            warnings.Add(new Caution.WeightBelowZero(weight));
        }
    }

    /// <summary>Whatever the nondetects were, the sample's own mean lies between two bounds.</summary>
    public static void CheckMean(Sample sample, double mean, List<Caution> warnings)
    {
        if (sample.Plain is not { } values)
        {
            return;
        }

        double most = SampleBounds.MeanWithNondetectsAt(values, 1), least = SampleBounds.MeanWithNondetectsAt(values, 0);

        // Among negative results the mean can lie near zero, and a nondetect below it.
        double leastScale = sample.IsPositive ? 0 : values.Detected.Spread;
        bool isHigh = mean - most > LittleOutside * Math.Max(Math.Abs(most), leastScale);
        bool isLow = (sample.IsPositive || sample.NondetectCount == 0)
            && least - mean > LittleOutside * Math.Max(Math.Abs(least), leastScale);
        if (isHigh || isLow)
        {
            warnings.Add(new Caution.MeanOutsideBounds(isHigh ? most : least, isHigh, sample.NondetectCount > 0));
        }
    }

    /// <param name="sample">The data.</param>
    /// <param name="estimate">The estimate, with or without an interval.</param>
    /// <param name="filled">What the empirical interval was worked out from, if that is the estimate's own.</param>
    /// <param name="context">Receives the warnings.</param>
    public static void CheckInterval(Sample sample, Estimate estimate, FilledSample? filled, FitContext context)
    {
        List<Caution> warnings = context.Warnings;
        if (estimate.Interval is not { IsConfidenceInterval: true } interval)
        {
            return;
        }

        if ((interval.Side != Side.Lower && interval.Upper is null)
            || (interval.Side != Side.Upper && interval.Lower is null))
        {
            warnings.Add(new Caution.Unbounded());
        }
        else if (interval.Method == IntervalMethod.Empirical && filled is not null
            && interval.Upper > sample.Plain!.LargestDetect)
        {
            warnings.Add(FillInCautions.WhatWouldHelp(sample.Plain, filled, context.Options.Tail));
        }
        else if (sample is { IsSummary: false, IsPositive: true } && interval.Upper > FarAbove * estimate.Mean
            && interval.Upper > FarAbove * sample.Plain!.Largest)
        {
            warnings.Add(new Caution.FarAboveEveryResult(sample.Plain.Largest));
        }
        else if (interval.Upper > sample.Plain?.LargestDetect)
        {
            warnings.Add(new Caution.AboveHighest());
        }

        if (estimate.Mean < interval.Lower || estimate.Mean > interval.Upper)
        {
            warnings.Add(new Caution.OutsideOwnInterval());
        }
    }
}

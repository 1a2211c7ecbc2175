using UnCensor.Estimators;
using UnCensor.Numerics;

namespace UnCensor.Advice;

/// <summary>Warns of estimates that are correctly calculated and yet hard to believe.</summary>
internal static class Plausibility
{
    /// <summary>The share of a fitted normal distribution below zero that rules it out for concentrations.</summary>
    public const double RealWeightBelowZero = 0.05;

    private const double FarAbove = 3;
    private const double LittleOutside = 0.05;
    private const string AboveHighest = "The upper limit exceeds the highest detect.";

    public static double WeightBelowZero(double mean, double sd) => Gaussian.Cdf(-mean / sd);

    public static void CheckNormalFit(Sample sample, Estimate estimate, List<string> warnings)
    {
        if (sample.IsPositive && WeightBelowZero(estimate.Mean, estimate.Sd) is > RealWeightBelowZero and double weight)
        {
            warnings.Add(
                $"The fitted normal distribution puts {Figures.Percent(weight)} of its weight below zero, "
                    + "where no concentration can lie. Try the lognormal model.");
        }
    }

    /// <summary>Whatever the nondetects were, the sample's own mean lies between two bounds.</summary>
    public static void CheckMean(Sample sample, double mean, List<string> warnings)
    {
        if (sample.Plain is not { } values)
        {
            return;
        }

        double most = SampleBounds.MeanWithNondetectsAt(values, 1), least = SampleBounds.MeanWithNondetectsAt(values, 0);

        // Among negative results the mean can lie near zero, and a nondetect below it.
        double leastScale = sample.IsPositive ? 0 : values.Detected.Spread;
        bool isHigh = mean - most > LittleOutside * Math.Max(Math.Abs(most), leastScale);
        bool isLow = (sample.IsPositive || sample.NondetectCount == 0) && least - mean > LittleOutside * Math.Max(Math.Abs(least), leastScale);
        if (isHigh || isLow)
        {
            string bound = sample.NondetectCount == 0
                ? "the ordinary mean of the results"
                : $"the mean with every nondetect at {(isHigh ? "its limit" : "zero")}";
            warnings.Add(
                $"This mean is {(isHigh ? "above" : "below")} {bound}, {Figures.Show(isHigh ? most : least)}. "
                    + "The difference comes from the method's assumptions, and not from the data.");
        }
    }

    /// <param name="sample">The data.</param>
    /// <param name="estimate">The estimate, with or without an interval.</param>
    /// <param name="filled">What the empirical interval was worked out from, if that is the estimate's own.</param>
    /// <param name="context">Receives the warnings.</param>
    public static void CheckInterval(Sample sample, Estimate estimate, FilledSample? filled, FitContext context)
    {
        List<string> warnings = context.Warnings;
        if (estimate.Interval is not { IsConfidenceInterval: true } interval)
        {
            return;
        }

        if ((interval.Side != Side.Lower && interval.Upper is null) || (interval.Side != Side.Upper && interval.Lower is null))
        {
            warnings.Add("A confidence limit lies beyond the range of numbers: these data do not bound the mean at this level.");
        }
        else if (interval.Method == IntervalMethod.Empirical && filled is not null && interval.Upper > sample.Plain!.LargestDetect)
        {
            warnings.Add($"{AboveHighest} {FillInCautions.WhatWouldHelp(sample.Plain, filled, context.Options.Tail)}");
        }
        else if (sample is { IsSummary: false, IsPositive: true } && interval.Upper > FarAbove * estimate.Mean
            && interval.Upper > FarAbove * sample.Plain!.Largest)
        {
            warnings.Add(
                $"The upper limit lies far above every observation (the largest is {Figures.Plain(sample.Plain.Largest)}). "
                    + "It rests on the model's unseen tail; more samples would narrow it.");
        }
        else if (interval.Upper > sample.Plain?.LargestDetect)
        {
            warnings.Add($"{AboveHighest} More samples would narrow it.");
        }

        if (estimate.Mean < interval.Lower || estimate.Mean > interval.Upper)
        {
            warnings.Add("The estimate lies outside its own interval, a sign that the model does not suit these data.");
        }
    }
}

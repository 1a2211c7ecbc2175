using UnCensor.Wording;

namespace UnCensor.Estimators;

/// <summary>A jump of the product-limit distribution function.</summary>
internal readonly record struct KaplanMeierStep(double Value, int Detects, int AtOrBelow, double Probability)
{
    public double Mass => Probability * Detects / AtOrBelow;
}

internal sealed class KaplanMeierEstimator : Estimator
{
    internal override EstimatorTraits Traits { get; } = new(
        "km", "Kaplan-Meier", "Kaplan-Meier", "KM", EstimatorFamily.DistributionFree)
    {
        NeedsRawData = true,
        WhatItDoes = "Builds the distribution function from the largest value down, sharing each nondetect "
            + "among the detects below its "
            + "limit. It assumes no distribution, and agrees with ProUCL.",
        WhenToUse = "With several limits and no model that fits. Nondetects at the lowest limit count at that limit, "
            + "so with one limit its mean runs high. It ignores the log option.",
        Reference = "Kaplan, E.L. and Meier, P. 1958. Journal of the American Statistical Association 53: 457-481.",
    };

    /// <summary>
    /// The jumps, ascending. As in ProUCL, nondetects at the sample's lowest value count as detects there.
    /// </summary>
    internal static List<KaplanMeierStep> Steps(ScaledSample sample)
    {
        double[] detects = sample.SortedDetects;
        List<KaplanMeierStep> steps = new(detects.Length + 1);
        int nondetects = sample.NondetectCount, limit = sample.Limits.Length - 1;
        double probability = 1;
        for (int end = detects.Length, start = end; end > 0; end = start)
        {
            double value = detects[end - 1];
            while (start > 0 && detects[start - 1] == value)
            {
                start--;
            }

            for (; limit >= 0 && sample.Limits[limit] > value; limit--)
            {
                nondetects -= sample.LimitCounts[limit];
            }

            bool isLowest = start == 0 && (nondetects == 0 || sample.Limits[0] == value);
            steps.Add(new KaplanMeierStep(value, end - start + (isLowest ? nondetects : 0), end + nondetects, probability));
            probability *= 1 - (double)steps[^1].Detects / steps[^1].AtOrBelow;
        }

        if (probability > 0)
        {
            steps.Add(new KaplanMeierStep(sample.Limits[0], sample.LimitCounts[0], sample.LimitCounts[0], probability));
        }

        steps.Reverse();
        return steps;
    }

    /// <summary>
    /// The least value at which the distribution function reaches a probability: a nondetect if it does so below it.
    /// </summary>
    internal static Observation Percentile(ScaledSample sample, double probability) =>
        Percentile(sample, Steps(sample), probability);

    internal static Observation Percentile(ScaledSample sample, List<KaplanMeierStep> steps, double probability)
    {
        const double Rounding = 1e-12;
        int place = steps.FindIndex(step => step.Probability >= probability - Rounding);
        bool holdsNondetects = place == 0 && sample.NondetectCount > 0 && sample.Limits[0] == steps[0].Value;
        double belowLimit = holdsNondetects ? steps[0].Probability * sample.LimitCounts[0] / steps[0].AtOrBelow : 0;
        return new Observation(steps[place].Value, IsNondetect: holdsNondetects && belowLimit >= probability - Rounding);
    }

    internal override Outcome<Fit> Fit(ScaledSample sample, FitContext context)
    {
        List<KaplanMeierStep> steps = Steps(sample);
        double lowest = steps[0].Value, range = steps[^1].Value - lowest;
        if (range == 0)
        {
            return Refusals.NoSpread;
        }

        // Measured from the lowest value in units of the range, so that no square overflows.
        double mean = steps.Sum(step => step.Mass * ((step.Value - lowest) / range));
        double variance = steps.Sum(step => step.Mass * Math.Pow((step.Value - lowest) / range - mean, 2));
        double area = 0, greenwood = 0;
        for (int i = 1; i < steps.Count; i++)
        {
            KaplanMeierStep step = steps[i];
            area += steps[i - 1].Probability * ((step.Value - steps[i - 1].Value) / range);
            greenwood += area * area * step.Detects / ((double)step.AtOrBelow * (step.AtOrBelow - step.Detects));
        }

        double standardError = range * Math.Sqrt(greenwood * sample.DetectCount / (sample.DetectCount - 1));
        context.Debug?.Add(FitContext.Table(
            "The product-limit distribution",
            [],
            ["Value", "Detects", "At or below", "Probability"],
            steps.Count,
            i => [steps[i].Value, steps[i].Detects, steps[i].AtOrBelow, steps[i].Probability]));
        return new Fit(lowest + range * mean, range * Math.Sqrt(variance))
        {
            StudentBasis = (standardError, sample.Count - 1),
            Details = [new("standardError", "Std. Error", standardError)],
        };
    }
}

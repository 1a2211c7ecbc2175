using UnCensor.Numerics;

namespace UnCensor.Advice;

/// <summary>Warns of estimates that are correctly calculated and yet hard to believe.</summary>
internal static class Plausibility
{
    /// <summary>The share of a fitted normal distribution below zero that rules it out for concentrations.</summary>
    public const double RealWeightBelowZero = 0.05;

    private const double FarAbove = 3;

    public static double WeightBelowZero(double mean, double sd) => Gaussian.Cdf(-mean / sd);

    public static void Check(Sample sample, Estimate estimate, bool isNormalFit, List<string> warnings)
    {
        if (isNormalFit && sample.IsPositive && WeightBelowZero(estimate.Mean, estimate.Sd) is > RealWeightBelowZero and double weight)
        {
            warnings.Add(
                $"The fitted normal distribution puts {Figures.Percent(weight)} of its weight below zero, "
                    + "where no concentration can lie. Try the lognormal model.");
        }

        if (estimate.Interval is not { IsConfidenceInterval: true } interval)
        {
            return;
        }

        if ((interval.Side != Side.Lower && interval.Upper is null) || (interval.Side != Side.Upper && interval.Lower is null))
        {
            warnings.Add("A confidence limit lies beyond the range of numbers: these data do not bound the mean at this level.");
        }
        else if (sample is { IsSummary: false, IsPositive: true } && interval.Upper > FarAbove * estimate.Mean
            && interval.Upper > FarAbove * sample.Plain!.Largest)
        {
            warnings.Add(
                $"The upper limit lies far above every observation (the largest is {Figures.Plain(sample.Plain.Largest)}). "
                    + "It rests on the model's unseen tail; more samples would narrow it.");
        }

        if (estimate.Mean < interval.Lower || estimate.Mean > interval.Upper)
        {
            warnings.Add("The estimate lies outside its own interval, a sign that the model does not suit these data.");
        }
    }
}

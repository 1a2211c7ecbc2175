using UnCensor.Estimators;
using UnCensor.Numerics;

namespace UnCensor.Intervals;

/// <summary>
/// Student's limits about the fill-in mean, widened by as much as real surveys turned out to need. docs/methods.md gives
/// the formula, and the "fit" study among the benchmarks finds the two constants for mild data.
/// </summary>
/// <param name="MildVariation">
/// Below this coefficient of variation the base allowance fades out. Nearly all such samples come from one well or
/// station, and have no tail to meet.
/// </param>
/// <param name="FadePower">How steeply it fades.</param>
internal sealed record EmpiricalRule(double MildVariation, double FadePower)
{
    /// <summary>The allowance for high values not yet met that even a well-behaved survey needs.</summary>
    private const double Base = 1.7;

    /// <summary>How fast that allowance grows with the square of the sample's relative spread.</summary>
    private const double Skew = 6.1;

    /// <summary>A larger spread only widens limits that are far too high already.</summary>
    private const double WidestSpread = 2;

    /// <summary>Faster than the standard error's 0.5, since a large sample has met more of the tail.</summary>
    private const double ShrinksWithSize = 0.75;

    /// <summary>
    /// The share by which the fill-ins may be off. More samples do not mend a wrong model, so it does not shrink.
    /// </summary>
    private const double FillInDoubt = 0.3;

    /// <summary>
    /// Below this coefficient of variation the fill-ins lie too near their limits to be that much too low.
    /// </summary>
    private const double FullDoubtVariation = 0.5;

    /// <summary>
    /// The lower limit stops at zero or, among negative results, at this many times the lowest. So it never jumps.
    /// </summary>
    private const double LowestMultiple = 10;

    private static readonly double ScoreOfTheFit = Gaussian.Quantile(0.95);

    public static EmpiricalRule Fitted { get; } = new(MildVariation: 1.0 / 3, FadePower: 4);

    /// <summary>How far the upper limit lies above Student's.</summary>
    /// <param name="sample">The data.</param>
    /// <param name="tail">The probability left above the limit.</param>
    /// <param name="growth">For a sample like this one, but so many times as large.</param>
    public double UpperAllowance(FilledSample sample, double tail, double growth = 1)
    {
        double shareOfMean = TailWeight(sample);
        double unseenTail = sample.Magnitude * (shareOfMean / Math.Pow(growth * sample.EffectiveCount, ShrinksWithSize));
        double wrongFillIns = FillInDoubt * sample.FilledPart * Math.Min(1, sample.Variation / FullDoubtVariation);
        return LevelWeight(tail) * Math.Max(unseenTail, wrongFillIns);
    }

    /// <inheritdoc cref="UpperAllowance"/>
    /// <summary>The upper limit.</summary>
    public double Upper(FilledSample sample, double tail, double growth = 1) =>
        sample.Mean + StudentMargin(sample, tail, growth) + UpperAllowance(sample, tail, growth);

    /// <summary>
    /// High values not yet met can only raise the mean, so the lower limit allows for the fill-ins alone.
    /// </summary>
    public static double Lower(FilledSample sample, double tail) => Math.Max(
        sample.Mean - StudentMargin(sample, tail) - LevelWeight(tail) * FillInDoubt * sample.FilledPart,
        LowestMultiple * Math.Min(0, sample.Lowest));

    public static double StudentMargin(FilledSample sample, double tail, double growth = 1) =>
        Student.Critical(tail, growth * sample.Count - 1) * sample.StandardError / Math.Sqrt(growth);

    /// <summary>The limits, and the figures from which a reader can check them.</summary>
    public (ConfidenceInterval Interval, Quantity[] Details) For(FilledSample sample, AnalysisOptions options)
    {
        double upper = options.Side == Side.Lower ? double.PositiveInfinity : Upper(sample, options.Tail);
        double lower = options.Side == Side.Upper ? double.NegativeInfinity : Lower(sample, options.Tail);
        Quantity[] details =
        [
            new("effectiveN", "Effective Size", sample.EffectiveCount),
            new("standardError", "Std. Error", sample.StandardError),
            new("cv", "Coeff. of Variation", sample.Variation),
            new("logSpread", "Spread of Ln", sample.LogSpread),
            new("filledPart", "Filled-In Part", sample.FilledPart),
            new("lowerMultiplier", "Lower Multiplier", (sample.Mean - lower) / sample.StandardError),
            new("upperMultiplier", "Upper Multiplier", (upper - sample.Mean) / sample.StandardError),
        ];
        return (
            new ConfidenceInterval(IntervalMethod.Empirical, options, lower, upper),
            Array.FindAll(details, detail => double.IsFinite(detail.Value)));
    }

    /// <summary>The weight of the high values not yet met, as a share of the mean.</summary>
    private double TailWeight(FilledSample sample)
    {
        double spread = Math.Min(Math.Min(sample.LogSpread, sample.Variation), WidestSpread);
        return Base * Math.Pow(Math.Min(1, sample.Variation / MildVariation), FadePower) + Skew * spread * spread;
    }

    /// <summary>1 at 95%. The square keeps about the same margin of safety at 90% and at 99%.</summary>
    private static double LevelWeight(double tail) => Math.Pow(Gaussian.Quantile(tail) / ScoreOfTheFit, 2);
}

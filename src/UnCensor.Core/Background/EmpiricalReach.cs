using UnCensor.Estimators;

namespace UnCensor.Background;

/// <summary>
/// How far beyond the highest result a limit must reach when the sample is too small for that result to serve.
/// docs/background.md gives the formula, and the "fit-background" study among the benchmarks finds the two constants.
/// </summary>
/// <param name="Base">The step, in standard deviations, that even tight data need.</param>
/// <param name="Skew">How fast the step grows with the square of the coefficient of variation.</param>
internal sealed record EmpiricalReach(double Base, double Skew)
{
    /// <summary>In standard deviations. A longer step mostly raises limits that are high enough already.</summary>
    private const double LongestStep = 5;

    /// <summary>In standard deviations. The low end of real data has no long tail, however skewed they are.</summary>
    private const double DownwardStep = 1.5;

    /// <summary>
    /// A large coefficient of variation shows skew only where zero is a floor. Among negative results the floor is taken
    /// to lie this many times as far below zero as the lowest.
    /// </summary>
    private const double FloorMultiple = 4;

    /// <summary>The standard deviation of fewer results is too often far too small.</summary>
    private const int LeastForPlainStep = 8;

    public static EmpiricalReach Fitted { get; } = new(Base: 1.4, Skew: 10);

    /// <summary>How much the highest result is taken to rise when the sample grows by a factor of e.</summary>
    public double Step(FilledSample sample)
    {
        double variation = sample.Sd / (sample.Magnitude + FloorMultiple * Math.Max(0, -sample.Lowest));
        return Spread(sample) * Math.Min(LongestStep, Base + Skew * variation * variation);
    }

    /// <summary>The same for the lowest result.</summary>
    public static double StepDown(FilledSample sample) => DownwardStep * Spread(sample);

    /// <summary>Unless the lowest result is negative the steps are ratios, so that the limit stays above zero.</summary>
    public static double Below(double lowest, double steps, FilledSample sample) => lowest < 0
        ? lowest - steps * StepDown(sample)
        : lowest * Math.Exp(-steps * StepDown(sample) / sample.Magnitude);

    /// <summary>The standard deviation, which for a very small sample grows as the textbook's factor does.</summary>
    private static double Spread(FilledSample sample) => sample.Count >= LeastForPlainStep
        ? sample.Sd
        : sample.Sd * (TextbookFactor(sample.Count) / TextbookFactor(LeastForPlainStep));

    private static double TextbookFactor(int count) => NormalFactors.Exact(new LimitRequirement.Tolerance(0.95), count, 0.95);
}

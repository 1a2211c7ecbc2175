using UnCensor.Estimators;
using UnCensor.Intervals;

namespace UnCensor.Background;

/// <summary>
/// How far beyond the highest result a limit must reach when the sample is too small for that result to serve.
/// docs/background.md gives the formula, and the "fit-background" study among the benchmarks finds the two constants.
/// </summary>
/// <param name="Base">The step, as a share of the mean, that even a well-behaved sample needs.</param>
/// <param name="Skew">How fast the step grows with the square of the sample's relative spread.</param>
internal sealed record EmpiricalReach(double Base, double Skew)
{
    public static EmpiricalReach Fitted { get; } = new(Base: 1.7, Skew: 1.6);

    /// <summary>How much the highest result is taken to rise when the sample grows by a factor of e.</summary>
    public double Step(FilledSample sample) =>
        (Base * Math.Min(1, sample.Variation / 0.3) + EmpiricalRule.TailWeight(sample, 0, Skew)) * sample.Magnitude;
}

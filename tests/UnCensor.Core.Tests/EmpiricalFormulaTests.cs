using UnCensor.Background;
using UnCensor.Estimators;
using UnCensor.Intervals;

namespace UnCensor.Core.Tests;

/// <summary>Each branch of the formulas in docs/methods.md and docs/background.md, worked in R.</summary>
public sealed class EmpiricalFormulaTests
{
    /// <summary>Round figures for a hand calculation: the standard error is 2, and v is 0.4.</summary>
    private static readonly FilledSample Round = new()
    {
        Count = 4,
        EffectiveCount = 4,
        Mean = 10,
        Sd = 4,
        Magnitude = 10,
        FilledPart = 0,
        LogSpread = 0.3,
        Lowest = 5,
        FillIns = [],
        Model = null,
    };

    [Theory]
    [InlineData("10 11 12 13 14", 5.269996487, 22.06388072)]
    [InlineData("1 2 3 5 8 13 21 34 55", 0.03923753341, 225.3012051)]
    [InlineData("-2 -1 1 2 3 4 5 7 9", -12.06025808, 24.60784516)]
    [InlineData("-2 1 3 6", -23.84991464, 40.03691018)]
    [InlineData("0 1 2 3 4 5 6 7", 0, 31.34722268)]
    public void FewSkewedOrNegativeResultsGetTheirOwnSteps(string values, double lower, double upper)
    {
        AssertClose(lower, Tolerance(values, Side.Lower).Lower.Value, 1e-6);
        AssertClose(upper, Tolerance(values, Side.Upper).Upper.Value, 1e-6);
    }

    // Student's lower limits are −3.349 and −12.26. The second lies beyond ten times the lowest result.
    [Theory]
    [InlineData("-3 1 2 8", -3.349266354)]
    [InlineData("-0.1 1 2 40", -1)]
    public void TheLowerLimitStopsAtTenTimesTheLowestResult(string values, double lower) => AssertClose(
        lower,
        Analysis.Estimate(Sample.From(Values(values)), new() { Side = Side.Lower }, Token).Estimate?.Interval?.Lower,
        1e-6);

    // As 16 results: t = 1.753050, the standard error is 1, and the allowance is 10 × (1.7 + 6.1 × 0.3²)/16^0.75.
    [Fact]
    public void ALargerSampleNarrowsBothPartsOfTheLimit() =>
        AssertClose(10 + 1.753050 + 2.81125, EmpiricalRule.Fitted.Upper(Round, tail: 0.05, growth: 4), 1e-6);

    // 0.3 × 5 × min(1, 2v). With so many results the allowance for the tail is below 0.03.
    [Theory]
    [InlineData(4, 1.2)]
    [InlineData(8, 1.5)]
    public void TheDoubtAboutTheFillInsDoesNotShrinkWithSize(double sd, double allowance)
    {
        FilledSample large = Round with { Count = 10_000, EffectiveCount = 10_000, FilledPart = 5, Sd = sd };
        AssertClose(allowance, EmpiricalRule.Fitted.UpperAllowance(large, tail: 0.05), 1e-6);
    }

    // Student's t for 3 degrees of freedom is 2.353363, and the allowance 22.49/4^0.75 is 3.975708 standard errors.
    [Theory]
    [InlineData(Side.Lower, "lowerMultiplier", 2.353363)]
    [InlineData(Side.Upper, "upperMultiplier", 2.353363 + 3.975708)]
    public void TheFiguresBesideALimitGiveItBack(Side side, string name, double multiplier)
    {
        Quantity[] details = EmpiricalRule.Fitted.For(Round, new() { Side = side }).Details;
        Assert.Equal(
            ["effectiveN", "standardError", "cv", "logSpread", "filledPart", name],
            details.Select(detail => detail.Key));
        Assert.Equal([4, 2, 0.4, 0.3, 0], details[..^1].Select(detail => detail.Value));
        AssertClose(multiplier, details[^1].Value, 1e-6);
    }

    private static BackgroundLimit Tolerance(string values, Side side) =>
        BackgroundFinder.Find(Sample.From(Values(values)), new(), new() { Side = side }, [], Token).Value!.Tolerance;
}

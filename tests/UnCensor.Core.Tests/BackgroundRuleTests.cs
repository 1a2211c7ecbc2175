using MathNet.Numerics.Distributions;
using UnCensor.Background;
using UnCensor.Numerics;

namespace UnCensor.Core.Tests;

/// <summary>The default background limits, lower and two-sided limits, and the checks of a background.</summary>
public sealed class BackgroundRuleTests
{
    private static readonly Observation[] Chloride = Values("243 255 238 261 249 252 266 241 247 258 235 254");

    // R: the formulas of docs/background.md, and qt with ncp for the textbook's.
    [Fact]
    public void MildDataGetLimitsNearTheTextbooks()
    {
        BackgroundLimits upper = Find(Chloride, Side.Upper);
        BackgroundLimits lower = Find(Chloride, Side.Lower);
        AssertClose(287.2878435, upper.Tolerance.Upper.Value, 1e-6);
        AssertClose(214.7030306, lower.Tolerance.Lower.Value, 1e-6);
        AssertClose(223.8930611, lower.Textbook!.Tolerance.Lower.Value, 1e-6);
        AssertClose(275.9402722, upper.Textbook!.Tolerance.Upper.Value, 1e-6);
        Assert.Null(lower.Tolerance.Upper.Value);
    }

    [Theory]
    [InlineData(250)]
    [InlineData(500)]
    public void SignedDataGetLimitsWithinSixStandardDeviations(double shift)
    {
        Observation[] shifted = Array.ConvertAll(Chloride, result => result with { Value = result.Value - shift });
        BackgroundLimit limit = Find(shifted, Side.Two).Tolerance;
        Assert.InRange(limit.Upper.Value!.Value + shift, 250 + 3 * 9.5, 250 + 6 * 9.5);
        Assert.InRange(limit.Lower.Value!.Value + shift, 250 - 6 * 9.5, 250 - 3 * 9.5);
    }

    // R: integrate over the mean, with the noncentral chi-square's quantile as the squared half-width.
    [Theory]
    [InlineData(3, 9.7887524)]
    [InlineData(10, 3.3934295)]
    [InlineData(100, 2.2338820)]
    public void TheTwoSidedToleranceFactorIsExact(int count, double factor) =>
        Assert.Equal(factor, NormalFactors.Exact(new LimitRequirement.Tolerance(0.95) { IsTwoSided = true }, count, 0.95), 1e-5);

    [Fact]
    public void TheTwoSidedPredictionFactorKeepsItsConfidence()
    {
        Random random = new(1);
        double factor = NormalFactors.Exact(new LimitRequirement.Prediction(4) { IsTwoSided = true }, 6, 0.9);
        int held = Enumerable.Range(0, 40_000).Count(_ =>
        {
            double[] values = [.. Normal.Samples(random, 0, 1).Take(10)];
            var background = Moments.Of(values.AsSpan(0, 6));
            return values[6..].All(value => Math.Abs(value - background.Mean) <= factor * background.Sd);
        });
        Assert.Equal(0.9, held / 40_000.0, 0.005);
    }

    // Wilks: the range of n results holds 95% with confidence 1 − n·0.95^(n−1) + (n − 1)·0.95^n, and the next result
    // with (n − 1)/(n + 1).
    [Fact]
    public void TheRangeServesFrom93ResultsOn()
    {
        BackgroundLimits limits = Find([.. Enumerable.Range(1, 93).Select(value => new Observation(value))], Side.Two);
        Assert.Equal((1, 93, 93), (limits.Tolerance.Lower.Value, limits.Tolerance.Upper.Value, limits.Tolerance.SizeNeeded));
        AssertClose(1 - 93 * Math.Pow(0.95, 92) + 92 * Math.Pow(0.95, 93), limits.Tolerance.Confidence);
        Assert.Equal((2, 92, 39), (limits.Prediction.Lower.Value, limits.Prediction.Upper.Value, limits.Prediction.SizeNeeded));
        AssertClose(90.0 / 94, limits.Prediction.Confidence);
    }

    // One nondetect far above the rest says nothing, so the simulated limits must come near the exact ones of R.
    [Fact]
    public void SimulatedLowerLimitsAgreeWithTheExactOnes()
    {
        Observation[] results = [.. Chloride, new(1e4, IsNondetect: true)];
        AnalysisOptions normal = new() { Model = Model.Normal };
        Assert.Equal(223.8930611, Find(results, Side.Lower, normal).Tolerance.Lower.Value!.Value, 1.0);
        Assert.Equal(228.1297798, Find(results, Side.Two, normal).Prediction.Lower.Value!.Value, 1.0);
        Assert.Equal(271.7035535, Find(results, Side.Two, normal).Prediction.Upper.Value!.Value, 1.0);
    }

    [Fact]
    public void NoLowerLimitRestsOnANondetect()
    {
        BackgroundLimit limit = Find(Values("<1 2 3 4 5 6"), Side.Two).Tolerance;
        Assert.Equal(RefusalKind.IncompleteData, limit.Lower.Refusal?.Kind);
        Assert.True(limit.Upper.Value > 6);
    }

    [Theory]
    [InlineData("<0.5 <0.5 <0.5 <100", 0.5)]
    [InlineData("<0.5 <0.5 <0.5 <0.5 <50 <100 0.6", 0.6)]
    [InlineData("<5 <5 <5 <5 <100 0.6", 5.0)]
    [InlineData("0.6 0.8 0.8 0.8 <100", null)]
    [InlineData("2 2 2 2 <100", 2.0)]
    public void ADilutedNondetectNeverBecomesTheLimit(string values, double? expected)
    {
        double limit = Find(Values(values), Side.Upper).Tolerance.Upper.Value!.Value;
        Assert.InRange(limit, expected ?? 0.8, expected ?? 2);
    }

    [Fact]
    public void NorDoesItWhereItLiesBelowTheHighestDetect()
    {
        Observation[] results =
            [.. Enumerable.Range(1, 98).Select(value => new Observation(value)), new(500, true), new(600)];
        Assert.Equal(98, Find(results, Side.Upper).Tolerance.Upper.Value);
    }

    [Fact]
    public void ClassicLimitsAreWithheldWhereTheyWouldLeaveOutARange()
    {
        Sample sample = Sample.From(Chloride).WithRanges([new RangeResult(300, double.PositiveInfinity)]);
        Refusal? refusal =
            BackgroundFinder.Find(sample, new() { Interval = IntervalMethod.Classic }, new(), [], Token).Refusal;
        Assert.Contains("Calibrated limits use them", refusal?.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("3.1 2.8 3.5 2.9 <1 3.3 3100 3.2", 6)]
    [InlineData("7.1 7.2 0.72 7.3 7.0 7.4 7.2", 2)]
    [InlineData("<0.5 <0.5 80 <0.5 0.6", 2)]
    [InlineData("0.2 0.5 1 1.5 2.2 2.9 4.4 7.5 12 60", null)]
    [InlineData("<0.5 <0.5 0.8 <0.5 0.6", null)]
    public void AGrossValueIsAnOutlierButSkewIsNot(string values, int? place)
    {
        Observation[] results = Values(values);
        Assert.Equal(place is null ? [] : [place.Value], BackgroundChecks.Outliers(results, Sample.From(results)));
    }

    [Theory]
    [InlineData("<1 2 3 5 4 6 7 9 8 10", 1)]
    [InlineData("10 8 9 7 6 4 5 3 2 <1", -1)]
    [InlineData("5 2 9 <1 7 3 10 4 8 6", 0)]
    public void ATrendHasItsDirection(string values, int direction)
    {
        DateOnly?[] dates = [.. Enumerable.Range(2010, 10).Select(year => new DateOnly(year, 1, 1))];
        Assert.Equal(direction, BackgroundChecks.TrendDirection(Values(values), dates));
    }

    private static BackgroundLimits Find(Observation[] results, Side side, AnalysisOptions? options = null) =>
        BackgroundFinder.Find(Sample.From(results), options ?? new(), new() { Side = side }, [], Token).Value!;
}

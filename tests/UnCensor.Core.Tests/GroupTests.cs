using UnCensor.Benchmarks.Studies;
using UnCensor.Groups;

namespace UnCensor.Tests;

public sealed class GroupTests
{
    [Fact]
    public void WithoutNondetectsItIsTheAnalysisOfVariance()
    {
        // The sums of squares are 6 within and 14 between, so F(2, 6) is 7 and its tail is (1 + 7/3)⁻³.
        Comparison test = Compare(new() { Simulations = 100_000 }, "1 2 3", "2 3 4", "4 5 6").Comparison!;
        AssertClose(9 * Math.Log(20.0 / 6), test.Statistic);
        Assert.Equal(0.027, test.P, 0.002);
        Assert.Equal(Math.Sqrt(6.0 / 9), test.Sd, 1e-9);

        // The widest pair has t = 3/√(2/3) on 6 degrees of freedom; R gives 0.010402.
        Assert.Equal(0.010402, test.Pairs[0].P, 1e-6);
        Assert.Equal(3 * 0.010402, test.Pairs[0].AdjustedP, 1e-5);
    }

    [Fact]
    public void AGroupWithoutDetectsIsListedAndStillCountsForTheSimulatedP()
    {
        Comparison test = Compare(new(), "5 6 7 6", "<1 <1 <1 <1", "6 5 7 6.5").Comparison!;
        Assert.Equal("1", Assert.Single(test.Excluded).Name);
        Assert.InRange(test.P, 0, 0.01);
        Assert.InRange(test.ChiSquareP!.Value, 0.5, 1);
    }

    [Theory]
    [InlineData(RefusalKind.TooFewGroups, "1 2 3")]
    [InlineData(RefusalKind.TooFewDetects, "<1 <1", "<1 <2")]
    [InlineData(RefusalKind.NoSpread, "2 2 2", "3 3")]
    public void ImpossibleComparisonsGiveTheirReason(RefusalKind expected, params string[] groups) =>
        Assert.Equal(expected, Compare(new(), groups).Refusal?.Kind);

    [Fact]
    public void ASeriesTooLargeToSimulateSaysSo()
    {
        ComparisonResult result = Compare(new() { Simulations = 1_000_000 }, [.. Enumerable.Repeat("<1 2 3 4", 200)]);
        Assert.Equal(0, result.Comparison!.Simulations);
        Assert.Contains(result.Warnings, warning => warning.Contains("large-sample", StringComparison.Ordinal));
    }

    /// <summary>A small version of the false-alarm study: three standard errors of 600 samples are 2.7 points.</summary>
    [Fact]
    public void TheSimulatedPKeepsItsLevelWhereChiSquareDoesNot()
    {
        (double simulated, double chiSquare, _) = FalseAlarmStudy.Measure([.. Enumerable.Repeat(3, 10)], 0.2, 1, 600);
        Assert.InRange(simulated, 0.023, 0.077);
        Assert.InRange(chiSquare, 0.08, 1);
    }

    private static ComparisonResult Compare(AnalysisOptions options, params string[] groups) =>
        Analysis.Compare(
            [.. groups.Select((text, index) => new Group($"{index}", Sample.From(Values(text))))], options, Token);
}

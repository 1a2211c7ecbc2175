using UnCensor.Groups;
using UnCensor.Numerics;
using UnCensor.Ranks;
using UnCensor.Wording;

namespace UnCensor.Core.Tests;

/// <summary>
/// Rank tests, against hand calculation and against slow implementations of their definitions.
/// </summary>
public sealed class RankTests
{
    [Theory]
    [InlineData(Side.Two, 2.0 / 252)]
    [InlineData(Side.Upper, 1.0 / 252)]
    [InlineData(Side.Lower, 1)]
    public void FiveAboveFiveIsOneOf252Relabellings(Side side, double p)
    {
        var test = RankTest.Of(
            [Plain("<1 2 3 4 5"), Plain("6 7 8 9 10")], RankTestKind.Gehan, new() { Side = side }, Token);
        Assert.Equal(PMethod.Exact, test.P.Method);
        AssertClose(p, test.P.P);
    }

    [Fact]
    public void ATestThatCouldNeverRejectSaysSo()
    {
        List<Caution> warnings = [];
        Group[] groups = [new("A", Sample.From(Values("<1 <1 <1 <1 <1"))), new("B", Sample.From(Values("<1 <1 <1 5 6")))];
        RankComparison test = RankComparison.Of(groups, null, RankTestKind.Peto, new(), warnings, Token).Value!;
        AssertClose(2 * 10.0 / 45, test.P.P);
        Assert.Equal([new Caution.FewOutcomes(CanReject: false)], warnings);
    }

    [Fact]
    public void LimitsThatDifferBetweenTheGroupsAreNoDifference()
    {
        var test = RankTest.Of([Plain("<5 <5 <5 <5 <5 6"), Plain("<1 <1 1.5 2 3 6")], RankTestKind.Peto, new(), Token);
        Assert.Equal((false, 1), (test.SharesLimits, test.P.P));
    }

    // R: p.adjust(c(0.01, 0.04, 0.03), "holm") and "BH".
    [Fact]
    public void AdjustedPValuesAreThoseOfR()
    {
        Assert.Equal([0.03, 0.06, 0.06], Adjustments.Holm([0.01, 0.04, 0.03]).Select(p => Math.Round(p, 10)));
        Assert.Equal([0.03, 0.04, 0.04], Adjustments.FalseDiscovery([0.01, 0.04, 0.03]).Select(p => Math.Round(p, 10)));
    }

    private static Sample Plain(string values) => Sample.From(Values(values));
}

using UnCensor.Data.Doubts;

namespace UnCensor.Data.Tests;

/// <summary>Columns and rows that stand among the results, and are none.</summary>
public sealed class BystanderTests
{
    [Theory]
    [InlineData("Interval (m),Lead / 0.5,<1 / 1.5,2 / 2.5,3", Role.Result, 1)]
    [InlineData("Drawdown (m),Rise (m) / 0.5,1.1 / 1.5,2.4 / 2.5,3.2", Role.Result, 2)]
    [InlineData("Analyte,A1,A2,Lot CQ / Lead,<1,2,1650469 / Zinc,4,<3,1650469 / Copper,5,6,1650471", Role.Result, 2)]
    [InlineData("Analyte,A1,A2,Lot 7 / Lead,<1,2,3 / Zinc,4,<3,8 / Copper,5,6,7", Role.Result, 3)]
    [InlineData("PARAMETER,PARVQ,VALUE,RL / PFOA,ND,0,2 / PFOA,=,3,2 / PFOS,=,4,2 / PFOS,=,5,2", Role.Flag, 1)]
    public void ColumnsGetTheirRoles(string text, Role role, int expected) =>
        Assert.Equal(expected, Reading.Of(text).Roles.Count(found => found == role));

    [Fact]
    public void TheKeyOfManyColumnsIsShortAndTellsThemFromOthers()
    {
        string[] names = [.. Enumerable.Range(1, 90).Select(number => $"Well {number}")];
        string subject = Doubt.SubjectOf(names);
        Assert.InRange(subject.Length, 1, 30);
        Assert.Equal(subject, Doubt.SubjectOf(names.OrderDescending()));
        Assert.NotEqual(subject, Doubt.SubjectOf([.. names[..^1], "Well 91"]));
    }
}

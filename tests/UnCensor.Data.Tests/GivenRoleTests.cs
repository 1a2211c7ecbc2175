namespace UnCensor.Data.Tests;

public sealed class GivenRoleTests
{
    [Theory]
    [InlineData("Depth,Lead / 1,<1 / 2,3", "Depth=result", "Result Result")]
    [InlineData("Tin,Lead / 1,<1 / 2,3", "Tin=unused", "Unused Result")]
    [InlineData("Lead,Qual / 1,U / 3,", "Qual=unused", "Result Unused")]
    [InlineData("Lead,Abc,Tin / 1,K,4 / 3,,5", "Abc=flag", "Result Flag Result")]
    [InlineData("Lead,Abc / ND,1 / 3,1", "Abc=limit", "Result Limit")]
    [InlineData("Lead,Abc / <1,grains / 3,grains", "Abc=unit", "Result Unit")]
    [InlineData("Analyte,Abc,Result / a,p,<1 / a,q,3", "Abc=analyte", "Unused Analyte Result")]
    [InlineData("Abc,Lead / p,<1 / q,3", "Abc=basis", "Basis Result")]
    [InlineData("Fraction,Lead / total,<1 / dissolved,3", "Fraction=unused", "Unused Result")]
    [InlineData("Date,Abc,Lead / 2020-01-01,2021,<1 / 2020-01-02,2022,3", "Abc=date", "Unused Date Result")]
    public void OneColumnTakesItsRoleAndTheOthersAreDetected(string text, string role, string expected) =>
        Assert.Equal(expected, string.Join(' ', Reading.Of(text, new() { Roles = [GivenRole.Parse(role)] }).Roles));
}

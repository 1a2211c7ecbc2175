using UnCensor.Data.Doubts;

namespace UnCensor.Data.Tests;

public sealed class WeighingTests
{
    [Theory]
    [InlineData("Lead,Limit Kind / 14,LOD / 31,LOD / 8,LOD / 22,LOD", "14 31 8 22")]
    [InlineData("Lead,Qual / 1,U / 1,U / 2,U / 1,U", "<1 <1 <2 <1")]
    [InlineData("Lead,Flag / 1,0 / 1,0 / 1,0 / 4,1 / 6,1", "<1 <1 <1 4 6")]
    [InlineData("Lead,Abc / 1,Y / 1,Y / 1,Y / 4,N / 6,N", "<1 <1 <1 4 6")]
    [InlineData("Lead,Abc,Xyz / 1,0,1 / 2,0,2 / 4,1,1 / 6,1,2", "<1 <2 4 6")]
    [InlineData("Lead,Result / 1,Not detected / 4,Detected", "<1 4")]
    [InlineData("ConcLow,ConcHigh / ,0.5 / 2,2 / 0,1 / 3,3", "<0.5 2 <1 3")]
    [InlineData("Result,Qual,Control Limit / 1,U,70 / 2,,70", "<1 2")]
    [InlineData("Result,Qual,Lower Limit / 1,U,70 / 2,,70 / 3,,70 / 4,,70 / 5,,70", "<1 2 3 4 5")]
    [InlineData("Abc,Xyz,Lead / 1,2019,<1 / 2,2019,2 / 3,2020,3 / 4,2020,4 / 5,2021,9", "<1 2 3 4 9")]
    [InlineData("Radium,Error,MDC / ,,0.1 / ,,0.2 / 4,1,0.3 / ,,0.4 / ,,0.5 / ,,", "<0.1 <0.2 4 <0.4 <0.5")]
    [InlineData("Analyte,A,Q,B,Q,C,Q / Lead,1,U,2,,3,J", "<1 2 3")]
    [InlineData("Analyte,A,A RL,B,B RL / Lead,ND,1,ND,2", "<1 <2")]
    public void WhatTheCellsSettleRaisesNoDoubt(string text, string expected)
    {
        DataSet data = Reading.Of(text);
        Reading.AssertHolds(expected, Assert.Single(data.Series));
        Assert.Empty(data.Doubts);
    }

    [Fact]
    public void ASignGoesToTheNumbersThatPileUpUnderIt()
    {
        DataSet data = Reading.Of("Tin,Abc,Lead / 1,<,7 / 1,<,3 / 1,<,9 / 4,,2 / 6,,8");
        Reading.AssertHolds("<1 <1 <1 4 6", data.Series[0]);
        Reading.AssertHolds("7 3 9 2 8", data.Series[1]);
        Assert.Empty(data.Doubts);
    }

    [Fact]
    public void AFieldParameterIsAnAnalyteWithoutUnitOrMarks() => Assert.Equal(
        ["pH", "Lead"],
        Reading.Of("pH,Lead (ug/L) / 7,<1 / 7,2 / 7,3 / 8,4 / 7,5 / 8,6").Series.Select(series => series.Name));

    [Theory]
    [InlineData("Lead,Lead_ND,Lead_OC / 1,T,10 / 2,F,20", "flag:Lead_ND", "<10 20")]
    [InlineData("Stoffname x,Result / Foo,1 / Bar,2 / Foo,3", "analyte:Stoffname x", "1 3")]
    [InlineData("Pb,PbLC,Cd / 1,1,4 / 2,0,5", "flag:PbLC", "<1 2")]
    [InlineData("Tin,Abc,Lead / 1,<,2 / 4,,5", "flag:Abc", "<1 4")]
    [InlineData("Lead,Flag / 14,LOD / 31,LOD / 8,LOD / 22,LOD", "flag:Flag", "<14 <31 <8 <22")]
    [InlineData("Analyte,Result,Value / Lead,<1,<1 / Lead,2,20", "results:Value", "<1 20")]
    public void ACloseRivalIsADoubtWhoseRemedyGivesIt(string text, string key, string rival)
    {
        DataSet data = Reading.Of(text);
        Doubt doubt = Assert.Single(data.Doubts);
        Assert.Equal(key, doubt.Key);
        DataSet remedied = data.With(Remedied.Options(data.Options, doubt.Remedy), Token);
        Reading.AssertHolds(rival, remedied.Series[0]);
        Assert.DoesNotContain(remedied.Doubts, left => left.Key == key);
    }
}

using UnCensor.Data.Changes;
using UnCensor.Data.Doubts;

namespace UnCensor.Data.Tests;

public sealed class RemarkTests
{
    [Theory]
    [InlineData("Site,Lead (ug/L),Comment / A,1.4, / B,1.8, / C,0.013,reported in mg/L", "4:Lead (ug/L)=0.013 mg/L")]
    [InlineData("Site,Lead,Comment / A,1.4, / B,1.8, / C,5,greater than; over range", "4:Lead=>5")]
    [InlineData("Result,Qualifier / 5,E / 1.8, / 5,E / 1.2,", "2:Result=>5 4:Result=>5")]
    [InlineData("Analyte,Result,Units / Lead,1.4,ug/L / Lead,1.8,ug/L / Lead,0.013,", "4:Units=mg/L")]
    [InlineData("Site,pH / A,7.1 / B,72 / C,7.3", "3:pH")]
    [InlineData("Site,Dissolved oxygen (mg/L) / A,4.1 / B,44 / C,4.3", "3:Dissolved oxygen (mg/L)")]
    [InlineData("Site,Lead / A,1.4 / B,3O / C,4O / D,2 / E,3", "3:Lead=30 4:Lead=40")]
    public void ANumberThatItsRowBeliesIsDoubted(string text, string expected)
    {
        Doubt doubt = Assert.Single(Reading.Of(text).Doubts);
        Assert.Equal(expected, string.Join(' ', doubt.Remedy.Settings.Select(setting => setting.Value)));

        ILookup<string, string> values = doubt.Remedy.Settings.ToLookup(setting => setting.Flag, setting => setting.Value);
        DataChanges changes = new()
        {
            Edits = [.. values["--edit"].Select(Annotation.Parse)],
            Deletions = [.. values["--delete"].Select(CellAddress.Parse)],
        };
        Assert.Empty(Reading.Of(text, new() { Changes = changes }).Doubts);
    }

    [Theory]
    [InlineData("Site,Lead (ug/L),Comment / A,1.4, / B,1.8,the standard is 0.01 mg/L / C,13,converted from mg/L")]
    [InlineData("Site,Lead,Comment / A,1.4, / B,1.8, / C,5,held for greater than two days")]
    [InlineData("Result,Qualifier / 5,E / 1.8, / 6,E / 1.2,")]
    [InlineData("Analyte,Result,Units / Lead,1.4,ug/L / Lead,1.8,ug/L / Lead,1.1,")]
    [InlineData("Analyte,Result / Alkalinity to pH 4.5,120 / Alkalinity to pH 4.5,130")]
    [InlineData("Analyte,Result / Lead,1 / Lead,2 / Lead,3 / Lead,4 / Lead,5 / Colour,amber / Colour,amber")]
    [InlineData("Site,Lead / A,<1 / B,<1 / C,<1 / D,3 / E,frog / F,frog / G,4")]
    [InlineData("Site,Lead / A,<1 / B,2 / C,-0.019 / D,3 / E,-0.019")]
    [InlineData("Site,Temperature,Lead / A,*,* / B,12,2 / C,14,* / D,15,3 / E,11,4 / F,13,5")]
    [InlineData("Result,Sign,RL / 0.5,<,500 / 2,,0.5 / 3,,0.5")]
    [InlineData("Code,Site,Date,Lead,Zinc,Iron,Copper / t,A,2020-01-05,1,1,1,1 / t,B,2020-01-05,1,1,1,1"
        + " / w,C,2020-01-05,2,3,4,5 / w,D,2020-01-05,6,7,8,9")]
    public void WhatAScientistWouldNotAskIsNotAsked(string text) => Assert.Empty(Reading.Of(text).Doubts);

    [Theory]
    [InlineData("0 / 0", "are zero")]
    [InlineData("0.7 / 0.7 / 0.7", "equal the lowest")]
    public void AFewTiesGetOnlyAWarning(string ties, string warning)
    {
        DataSet data = Reading.Of($"Lead / {ties} / {string.Join(" / ", Enumerable.Range(2, 40))}");
        Assert.Empty(data.Doubts);
        Reading.AssertWarns(warning, data.Series[0]);
    }

    [Fact]
    public void LimitsFarFromBothTheirColumnAndTheDetectsAreDoubted() => Assert.Equal(
        "limit:RL", Assert.Single(Reading.Of("Result,Sign,RL / 0.001,<,1 / 2,,1 / 3,,1").Doubts).Key);

    [Fact]
    public void HalvedLimitsAreRestoredFromTheOriginalColumn() => Reading.AssertHolds(
        "<0.2 2 <0.5 3",
        Reading.Of("Site,Lead,Zinc,Orig_Lead / A,0.1,4,<0.2 / B,2,5,2 / C,0.25,7,<0.5 / D,3,6,3").Series[0]);

    [Fact]
    public void ACommentMarksTheColumnThatItNames()
    {
        DataSet data = Reading.Of("Site,NH4,Zinc,Comments / A,0.3,4,NH4 below detectable limit / B,2,5, / C,3,6,windy");
        Reading.AssertHolds("<0.3 2 3", data.Series[0]);
        Reading.AssertHolds("4 5 6", data.Series[1]);
    }

    [Fact]
    public void AFlagOnTheTopOfTheRangeMarksNoNondetects()
    {
        string counts = string.Join(" / ", Enumerable.Range(2, 20).Select(count => $"{count},FALSE"));
        DataSet data = Reading.Of($"Ecoli,Flag / 2419.6,TRUE / 2419.6,TRUE / {counts}");
        Assert.Empty(data.Doubts);
        Assert.Equal(2, data.Series[0].Sample.Ranges.Count(range => double.IsPositiveInfinity(range.Upper)));
        Assert.DoesNotContain(data.Series[0].Observations, observation => observation.IsNondetect);
    }

    [Fact]
    public void ManyTiedNegativesAreLimitsBesideACodeForNoResult()
    {
        IEnumerable<string> limits = Enumerable.Range(0, 40).Select(row => row < 20 ? "-0.05,-0.2" : $"-0.0{60 + row % 7},-0.2{row % 7}");
        DataSet data = Reading.Of($"Lead,Zinc / {string.Join(" / ", limits)} / -9,-9 / 0.04,0.1 / 0.3,0.9 / 0.5,1.4");
        Assert.All(data.Series, series => Assert.Equal(
            (40, 3),
            (series.Observations.Count(result => result.IsNondetect), series.Observations.Count(result => !result.IsNondetect))));
    }
}

using UnCensor.Data.Changes;
using UnCensor.Data.Doubts;

namespace UnCensor.Data.Tests;

public sealed class SenseTests
{
    [Theory]
    [InlineData("Site,Lead / A,0.5 / B,2 / C,0.5 / D,3 / E,0.5", "<0.5 2 <0.5 3 <0.5")]
    [InlineData("Site,Lead / A,0 / B,2 / C,0 / D,3", "<2 2 <2 3")]
    [InlineData("Site,Lead / A,-1 / B,2 / C,-1 / D,3 / E,-1", "<1 2 <1 3 <1")]
    [InlineData("Site,Lead / A,<1 / B,2 / C,-5 / D,3 / E,-5", "<1 2 3")]
    [InlineData("Site,Lead / A,<1 / B,2 / C,4e9 / D,3 / E,5", "<1 2 3 5")]
    [InlineData("Site,Lead,Zinc / A,<1,4 / B,2,5 / C,9999,6 / D,3,7 / E,5,8", "<1 2 3 5")]
    [InlineData("Site,Lead / A,alle 1 / B,2 / C,alle 0.5 / D,3 / E,4", "<1 2 <0.5 3 4")]
    [InlineData("Site,Lead / A,4L / B,6 / C,4L / D,7 / E,9", "<4 6 <4 7 9")]
    [InlineData("Result,Qualifier / 1,K / 1,U / 2, / 3,", "<1 <1 2 3")]
    [InlineData("Result,LOD / 0.3,0.5 / 1,1 / 2,1 / 0,1", "<0.5 <1 2 <1")]
    [InlineData("Site,Lead,Zinc / Detection limit,1,2 / A,1,5 / B,3,2 / C,4,6", "<1 3 4")]
    [InlineData("Site,Lead,RL / A,<1,1 / B,0.5,1 / C,1,2 / D,0.5,1 / E,7,1", "<1 <1 <2 <1 7")]
    [InlineData("Result,Censored / 1.2,Y / 35,Y / 7.1,Y / 4,Y / 18,Y / 2.6,Y", "1.2 35 7.1 4 18 2.6")]
    [InlineData("Site,Lead,Zinc / Piir,1,5 / A1,<1,8 / A2,3,<5 / A3,4,9 / A4,2,7", "<1 3 4 2")]
    [InlineData(
        "Site,Date,Lead / A,2020-01-05,<1 / A,2020-02-05,3 / B,2020-01-05,2 / B,2020-02-05,4 / Norm,,10", "<1 3 2 4")]
    public void TheRemedyGivesTheRivalReadingAndEndsTheDoubt(string text, string rival)
    {
        Doubt doubt = Assert.Single(Reading.Of(text).Doubts);
        DataSet remedied = Reading.Of(text, doubt.Remedy.Settings.Aggregate(new ReadOptions(), With));
        Assert.Empty(remedied.Doubts);
        Reading.AssertHolds(rival, remedied.Series[0]);
        Assert.Empty(Reading.Of(text, new() { Accepted = [doubt.Key] }).Doubts);
    }

    [Theory]
    [InlineData("Site,Lead / A,1 / B,2 / C,3", "1 2 3")]
    [InlineData("Site,Coliforms / A,<1 / B,20 / C,3000 / D,2400000", "<1 20 3000 2400000")]
    [InlineData("Site,Lead / A,<1 / B,9999999999999990 / C,-999999 / D,3", "<1 3")]
    [InlineData("Site,Lead / A,<1 / B,dry / C,NS / D,3 / E,dry / F,no flow / G,4", "<1 3 4")]
    [InlineData("Site,Lead,Zinc / Detection limit,1,2 / A,0.5,5 / B,3,6 / C,0.5,7", "<1 3 <1")]
    [InlineData("Result,Sign,DL / 0.31,<,4 / 1.7,<,4 / 0.08,<,4 / 9,,4", "<4 <4 <4 9")]
    [InlineData("Result,Sign,RL / 0.3,<,4 / 0.3,<,4 / 0.3,<,4 / 9,,4", "<0.3 <0.3 <0.3 9")]
    [InlineData("Result,Qualifier / 1,U / 2,I / 3,JR / 4,J+ / 5,UJ- / 6,UV", "<1 2 4 <5 <6")]
    [InlineData("Site,Lead,Zinc / A,1.25,10.5 / B,3.75,30.5 / C,7.00,70.0 / Ka,4.00,37.0 / Ylin,7.00,70.0", "1.25 3.75 7")]
    [InlineData("Site,Date,Lead / A,2020-01-05,<1 / A,2020-02-05,3 / B,2020-01-05,2 / B,2020-02-05,4 / B,,9", "<1 3 2 4 9")]
    public void WhatTheCellsSettleRaisesNoDoubt(string text, string expected)
    {
        DataSet data = Reading.Of(text);
        Assert.Empty(data.Doubts);
        Reading.AssertHolds(expected, data.Series[0]);
    }

    [Theory]
    [InlineData("< LOD", "<9")]
    [InlineData("<LQ", "<9")]
    [InlineData("<ПО", "<9")]
    [InlineData("n.d.", "<9")]
    [InlineData("未检出", "<9")]
    [InlineData("不検出", "<9")]
    [InlineData("не обнаружено", "<9")]
    [InlineData("BDL(0.1)", "<0.1")]
    [InlineData("BLQ(LOQ:0.1)", "<0.1")]
    [InlineData("ND (<0.5)", "<0.5")]
    [InlineData("0.5L", "<0.5")]
    [InlineData("0.5未満", "<0.5")]
    [InlineData("< 0.5**", "<0.5")]
    [InlineData("<0.5 (a)", "<0.5")]
    [InlineData("5 ± 1", "5")]
    [InlineData("5,2 (+/- 10%)", "5.2")]
    public void ACellIsKnownByItsShape(string cell, string expected) => Reading.AssertHolds(
        $"<1 17 {expected}", Reading.Of($"site;lead / a;<1 / b;17 / c;{cell}", new() { DetectionLimit = 9 }).Series[0]);

    [Theory]
    [InlineData(">0.2<2.0")]
    [InlineData("≥0.2 and <2")]
    [InlineData("0.2<x<2")]
    [InlineData("0.2 - <2")]
    public void TwoSignsMakeARange(string cell)
    {
        RangeResult range = Assert.Single(Reading.Of($"site;lead / a;<1 / b;7 / c;{cell}").Series[0].Sample.Ranges);
        Assert.Equal((0.2, 2), (range.Lower, range.Upper));
    }

    [Fact]
    public void SeriesNamedByACodeAreDoubted() => Assert.Contains(
        Reading.Of("Parameter,Result / N,<1 / N,2 / Y,3 / N,4").Doubts, doubt => doubt.Key == "analyte:Parameter");

    [Theory]
    [InlineData("Site,Lead,Limit / A,ND,10 / B,2,10", 1)]
    [InlineData("Site,Lead,Limit / A,ND,1 / B,2,1", 0)]
    public void ALimitAboveTheDetectsMayBeRegulatory(string text, int doubts) =>
        Assert.Equal(doubts, Reading.Of(text).Doubts.Count(doubt => doubt.Key == "limit:Limit"));

    [Fact]
    public void SeriesShareOneWordingOfAWarning()
    {
        DataSet data = Reading.Of("Site,Lead,Zinc / A,<1,NA / B,NA,NA / C,2,3 / D,4,5 R");
        Assert.Equal(
            ["Left out some rows: a code for a missing value.", "Left out 1 row: a failed or rejected analysis (row 5)."],
            data.Series.SelectMany(series => series.Warnings).Distinct());
    }

    [Theory]
    [InlineData("CCV", "CB", "<1 2")]
    [InlineData("Positive control", "Instrument blank", "<1 2")]
    [InlineData("Control", "CB", "50 3 <1 2")]
    public void ChecksOfTheInstrumentAreControls(string first, string second, string expected) => Reading.AssertHolds(
        expected,
        Reading.Of($"Type,Lead / {first},50 / {second},3 / PS,<1 / PS,2", new() { Controls = ControlRule.Drop }).Series[0]);

    [Fact]
    public void ShortDatesFollowTheLongOnes() => Assert.Equal(
        [new DateOnly(2011, 3, 4), new DateOnly(2011, 7, 8), new DateOnly(2012, 1, 2), new DateOnly(2011, 5, 1)],
        Reading.Of("Date,Lead / 20110304,<1 / 20110708,2 / 20120102,3 / 201105,4").Series[0].Dates);

    [Fact]
    public void ATimeOfDayIsNoDate() =>
        Assert.Null(Reading.Of("Time,Lead / 08:15:00,<1 / 09:12:00,2 / 10:15:00,3").Series[0].FirstDate);

    private static ReadOptions With(ReadOptions options, Setting setting) => setting.Flag switch
    {
        "--nondetect" => options with { NondetectTexts = [.. options.NondetectTexts, setting.Value] },
        "--missing" => options with { MissingTexts = [.. options.MissingTexts, setting.Value] },
        "--limit" => options with { LimitColumn = setting.Value },
        "--flag" => options with { FlagColumn = setting.Value },
        "--role" => options with { Roles = [GivenRole.Parse(setting.Value)] },
        "--delete" => options with { Changes = new() { Deletions = [CellAddress.Parse(setting.Value)] } },
        _ => throw new ArgumentException($"No remedy gives {setting.Flag}.", nameof(setting)),
    };
}

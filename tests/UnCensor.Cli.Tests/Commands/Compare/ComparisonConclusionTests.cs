namespace UnCensor.Cli.Tests;

/// <summary>A comparison uses every result, or says what it could not see.</summary>
public sealed class ComparisonConclusionTests
{
    private const string Low = "1 2 3 4 5 6 7 8 9 10";

    // R: survdiff(rho = 1) on the negated values, with the results above the range tied at the top.
    [Fact]
    public void ResultsAboveTheRangeRankHighest()
    {
        string file = TestData("verdicts/above-range-groups.csv");
        var call = Call.Of(["compare", file, "--by", "Site", "--test", "peto", "--reference", "Up", "--format", "json"]);
        Assert.Equal(2.486, (double)call.At("rankTest.z")!, 0.001);
        Assert.StartsWith("Down lies above Up", (string?)call.At("conclusion"), StringComparison.Ordinal);
        Assert.Equal((14, 2419.6), ((int)call.At("groups.1.n")!, (double)call.At("groups.1.medianLower")!));
        Assert.Empty(call.At("skipped")!.AsArray());
    }

    // Counted pair by pair, the scores are -8 -8 -3 -1 2 and 1 0 5 7 5, and 8 of 252 relabellings are as extreme.
    [Fact]
    public void OverlappingRangesCountWhereTheirOrderIsKnown()
    {
        Call call = Compare("--test peto", "<2 1..2 3 4 >2", "5 2..7 >6 9 8");
        Assert.Equal("gehan", (string?)call.At("rankTest.name"));
        AssertClose(2.195412196, (double?)call.At("rankTest.z"));
        AssertClose(8.0 / 252, (double?)call.At("p"));
    }

    [Theory]
    [InlineData("12 35 48 61 77 90 41 52", 50.0, 50.0)]
    [InlineData("<1 3 5 9", 4.0, 4.0)]
    [InlineData("<1 <1 3 5", null, 2.0)]
    [InlineData("1 2 4 >9", 3.0, 3.0)]
    [InlineData("1 3 >9 >9", 6.0, null)]
    [InlineData("<1 1..2 7", 1.0, 2.0)]
    public void TheMedianLiesMidwayBetweenTheMiddleResults(string results, double? lower, double? upper)
    {
        Call call = Compare("--test peto", Low, results);
        Assert.Equal((lower, upper), ((double?)call.At("groups.1.medianLower"), (double?)call.At("groups.1.medianUpper")));
    }

    [Theory]
    [InlineData("", "1 2 3 >20 >20", "--test peto")]
    [InlineData("", "1 2 3 4..6", "--test peto")]
    [InlineData("--test peto", "1 2 3 TNTC TNTC", "--upper-limit")]
    [InlineData("--test peto", "11 12 13 ND ND", "--dl")]
    [InlineData("--test peto", "5 6 7 1O2 1O3 1O4 1O5 1O6 1O7", "could not be read")]
    public void WhatCouldOverturnAComparisonWithholdsIt(string options, string results, string remedy)
    {
        Call call = Compare(options, Low, results);
        Assert.Null(call.At("conclusion"));
        Assert.Contains(remedy, (string?)call.At("error"), StringComparison.Ordinal);
    }

    [Fact]
    public void AGroupInAnotherUnitWithholdsTheComparisonUntilItIsConverted()
    {
        const string File = "Site,Analyte,Result,Unit\nA,Lead,1,ug/L\nA,Lead,2,ug/L\nB,Lead,2,ug/L\nB,Lead,1,ug/L\n"
            + "C,Lead,0.5,mg/L\nC,Lead,0.51,mg/L\n";
        const string Command = "compare - --by Site --each --format json";
        Assert.Contains("--unit", (string?)Call.Of(Command, File).At("results.0.error"), StringComparison.Ordinal);
        Assert.InRange((double)Call.Of($"{Command} --unit ug/L", File).At("results.0.p")!, 0, 0.01);
    }

    [Theory]
    [InlineData("--test peto", "Undecided", "1 2 3", "100 200 300")]
    [InlineData("", "Undecided", "<1 <1 <1 <1 2 3", "<1 <1 <1 <1 <1 2.5")]
    [InlineData("", "their ranks differ", Low, "11 12 13 14 15 16 17 18 19 9000")]
    [InlineData("", "their ranks do not", Low + " " + Low + " " + Low + " " + Low, "1 2 900")]
    [InlineData("", "Without a detect, and so without a mean or a pair: C", Low, Low, "<3 <3")]
    [InlineData("--test peto", "Nothing can be said of C", Low, Low, "<50 <50")]
    [InlineData("--test peto", "Left out: 1 result of B", Low, "11 12 13 14 15 16 17 18 19 2O")]
    [InlineData("", "as much as 3.27", "1 2 3", "2 3 4")] // R: t.test(2:4, 1:3, var.equal = TRUE).
    public void TheConclusionSaysWhatTheDataCouldNotShow(string options, string words, params string[] groups) =>
        Assert.Contains(words, (string?)Compare(options, groups).At("conclusion"), StringComparison.Ordinal);

    private static Call Compare(string options, params string[] groups) => Call.Of(
        $"compare - --by Site --column Lead --format json {options}",
        "Site,Lead\n" + string.Concat(
            groups.SelectMany((results, place) => results.Split(' ').Select(result => $"{(char)('A' + place)},{result}\n"))));
}

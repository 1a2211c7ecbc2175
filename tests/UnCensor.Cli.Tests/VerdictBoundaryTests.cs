using System.Text.Json.Nodes;

namespace UnCensor.Cli.Tests;

/// <summary>The rules of docs/verdicts.md, each on both sides of the point where it tips.</summary>
public sealed class VerdictBoundaryTests
{
    // Student's limits of two results a unit apart lie 6.314 × 0.5 = 3.157 from their mean.
    [Theory]
    [InlineData("5", "10", "meets")]
    [InlineData("5.1", "10", "undecided")]
    [InlineData("20", ">=10", "meets")]
    [InlineData("19.9", ">=10", "undecided")]
    [InlineData("7 8", "10.7", "meets")]
    [InlineData("7 8", "10.6", "undecided")]
    [InlineData("12 13", ">=9.3", "meets")]
    [InlineData("12 13", ">=9.4", "undecided")]
    public void FewDetectsMustBeClearOfTheStandard(string results, string standard, string verdict) =>
        Assert.Equal(verdict, (string?)StandardOf($"--standard {standard}", Column(results))["verdict"]);

    // A nondetect, or a result that cannot be read, may be zero. Under a minimum the latter may be any size.
    [Theory]
    [InlineData("<1 <1 <1 <1 25", "5", "undecided")]
    [InlineData("<1 <1 <1 <1 25.5", "5", "exceeds")]
    [InlineData("40 40 4O", "26", "exceeds")]
    [InlineData("40 40 4O", "27", "undecided")]
    [InlineData("1 1 4O", ">=5", "undecided")]
    [InlineData("<1 <1 12", ">=5", "exceeds")]
    [InlineData("<1 <1 13", ">=5", "undecided")]
    [InlineData("<5 <5 <5", ">=5", "exceeds")]
    [InlineData("<15 20 21", ">=10", "undecided")]
    public void TheResultsExceedOnlyIfTheirKindestMeanDoes(string results, string standard, string verdict) =>
        Assert.Equal(verdict, (string?)StandardOf($"--standard {standard}", Column(results))["verdict"]);

    [Theory]
    [InlineData("7 7 7", "5", @"results, 7(\.0+)?, is above the standard of 5\.")]
    [InlineData("<1 <1 <1 80 140", "5", @"results, at least 44(\.0+)?, is above the standard of 5\.")]
    [InlineData("<1 <1 4", ">=5", @"\(too low\)\. The mean of the results, at most 2(\.0+)?, is below the minimum of 5\.")]
    [InlineData("9 10 11 12", "8..13", @"UCL, 12\.\d+, is not above the standard of 13\. The 95% LCL, 8\.98\d*, is not below")]
    public void TheVerdictNamesTheFiguresThatWereCompared(string results, string standard, string sentence) => Assert.Matches(
        sentence.Replace(" ", @"\s+", StringComparison.Ordinal),
        Call.Of($"estimate - --side upper --standard {standard}", Column(results)).Output);

    // R: the default's one-sided limits of 9, 10, 11, 12 are 8.98091 and 12.39637.
    [Theory]
    [InlineData("13", true, null, 12.396)]
    [InlineData("12.2", false, null, 12.396)]
    [InlineData("8", false, null, 12.396)]
    [InlineData(">=8", null, 8.981, null)]
    [InlineData(">=13", null, 8.981, null)]
    [InlineData("8..13", true, 8.981, 12.396)]
    [InlineData("5..8", false, 8.981, 12.396)]
    [InlineData("13..20", null, 8.981, 12.396)]
    public void ScriptsGetTheLimitsThatFaceTheStandard(string standard, bool? below, double? lower, double? upper)
    {
        JsonNode found = StandardOf($"--standard {standard}", Column("9 10 11 12"));
        Assert.Equal(below, (bool?)found["below"]);
        Assert.Equal((lower, upper), (Rounded(found["lower"]), Rounded(found["upper"])));
        Assert.Null(found["failingSites"]);

        static double? Rounded(JsonNode? limit) => limit is null ? null : Math.Round((double)limit, 3);
    }

    [Theory]
    [InlineData("2 2 11 11", "undecided")]
    [InlineData("11 11 2 11", "undecided")]
    [InlineData("11 11 11 2", "undecided")]
    [InlineData("2 11 2 11", "meets")]
    [InlineData("11 11 2 2 11", "meets")]
    [InlineData("4 6 8 11", "undecided")]
    [InlineData("4 8 8 11", "meets")]
    [InlineData("9 6 8 11", "meets")]
    [InlineData("11 4 6 8 10", "meets")]
    public void TheLastFourDaysAreThePresentState(string latest, string verdict)
    {
        IEnumerable<string> past = Enumerable.Range(0, 40).Select(year => $"{3 + year % 2}");
        IEnumerable<string> rows = past.Concat(latest.Split(' ')).Select((result, year) => $"{1970 + year}-01-15,{result}\n");
        Assert.Equal(verdict, (string?)StandardOf("--standard 10", "Date,Lead\n" + string.Concat(rows))["verdict"]);
    }

    // The mean is near 7.6 and the upper limit near 8.6, so only the count of results outside decides.
    [Theory]
    [InlineData(50, "meets")]
    [InlineData(51, "undecided")]
    public void AMeanDoesNotSpeakForResultsThatAreMostlyOutside(int outside, string verdict)
    {
        string results = string.Join(' ', Enumerable.Range(0, 100).Select(place => place < outside ? "10.1" : "5"));
        Assert.Equal(verdict, (string?)StandardOf("--standard 10", Column(results))["verdict"]);
    }

    private static string Column(string results) => $"X\n{results.Replace(' ', '\n')}\n";

    private static JsonNode StandardOf(string options, string input) =>
        Call.Of($"estimate - --side upper {options} --format json", input).At("results.0.standard")!;
}

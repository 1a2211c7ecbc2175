namespace UnCensor.Cli.Tests;

/// <summary>The headline of a trend says what qualifies it.</summary>
public sealed class TrendVerdictTests
{
    [Theory]
    [InlineData("above-range-trend.csv", "rising", "The results are rising")]
    [InlineData("between-limits-trend.csv", "rising", "The results are rising")]
    [InlineData("same-day-pairs.csv", "no evidence", "16 results count as 8")]
    [InlineData("opposite-seasons.csv", "mixed", "rising in Q3 and falling in Q1")]
    [InlineData("rebound.csv", "mixed", "But the latest 5 results, since 2022-11-15, are rising")]
    [InlineData("zero-slope.csv", "rising", "So many results are equal")]
    public void AFileGetsItsVerdict(string file, string trend, string words) =>
        AssertVerdict(TestData(Path.Combine("verdicts", file)), "", trend, words);

    [Theory]
    [InlineData("5 5 5 5 5 5", "no evidence", "The results are all equal")]
    [InlineData("<5 <5 <2 <2 <1 <1", "no evidence", "all are nondetects")]
    [InlineData("1 2 3 4", "no evidence", "they are so few")]
    [InlineData("<1 <1 <1 <1 <1 <1 7", "no evidence", "so few are known to differ")]
    [InlineData("9 8 7 6 5 4 3 TNTC TNTC TNTC", "undecided", "3 results that could not be used")]
    [InlineData("9 8 7 6 5 4 3 1O0 2O0", "undecided", "2 results that could not be used")]
    [InlineData("<1 <1 <1 <1 <1 <1 <1 <1 50", "mixed", "the latest result, of 2018-06-15, is higher than all earlier ones")]
    public void YearlyResultsGetTheirVerdict(string values, string trend, string words) => AssertVerdict(
        "-",
        "Date,Lead\n" + string.Concat(values.Split(' ').Select((value, year) => $"{2010 + year}-06-15,{value}\n")),
        trend,
        words);

    private static void AssertVerdict(string file, string input, string trend, string words)
    {
        Assert.Equal(trend, (string?)Call.Of(["trend", file, "--format", "json"], input).At("results.0.trend"));
        string text = Call.Of(["trend", file], input).Output.ReplaceLineEndings(" ");
        string[] shown = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.Contains(words, string.Join(' ', shown), StringComparison.Ordinal);
    }
}

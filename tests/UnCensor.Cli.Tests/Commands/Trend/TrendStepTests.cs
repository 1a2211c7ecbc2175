namespace UnCensor.Cli.Tests;

/// <summary>A lasting step, or a break of the latest results either way, reaches the verdict.</summary>
public sealed class TrendStepTests
{
    private const string NearFive = "5 6 5 6 5 6 5 6 5 6";
    private const string Neutral = "7.2 7.1 7.3 7.2 7.1 7.2 7.3 7.2 7.1 7.2 7.3 7.2";

    [Theory]
    [InlineData(NearFive + " 50 49 48 47 46 45 44 43 42 41", "step up", "since 2020-07-15 is far above every earlier one.")]
    [InlineData("50 52 49 " + NearFive + " " + NearFive, "step down", "since 2018-10-15 is far below")]
    [InlineData("<1 <1 <100 <1 <1 <1 >50 >50 >50 >50", "step up", "apart from 1 nondetect at a high limit")]
    [InlineData(Neutral + " 4.1 3.9 3.5", "step down", "since 2021-01-15 is far below")]
    [InlineData(Neutral + " 4.1", "latest lower", "is lower than all earlier ones")]
    [InlineData("50 45 40 36 30 26 22 18 15 12 10 48", "falling, latest higher", "higher than the 10 before")]
    [InlineData("50 45 40 36 30 26 22 18 15 12 10 29", "falling, latest higher", "higher than the 6 before")]
    public void AStepOrABreakIsTold(string values, string verdict, string words)
    {
        Assert.Contains(verdict, VerdictOf(values), StringComparison.Ordinal);
        string[] shown = Trend(values, "text").Output.Split((char[])[' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        Assert.Contains(words, string.Join(' ', shown), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1 2 3 4 5 6 7 8 9 10 11 12", "rising")]
    [InlineData("1 2 4 8 16 32 64 128 256 512", "rising")]
    [InlineData("5 5 5 5 5 5 6 6 6 6 6 6", "rising")]
    [InlineData("<5 <5 <5 <5 <5 <1 <1 <1 <1 <1", "no detects")]
    public void ASteadyRiseALastDigitOrANewLimitIsNoStep(string values, string verdict) =>
        Assert.EndsWith(verdict, VerdictOf(values), StringComparison.Ordinal);

    private static string? VerdictOf(string values) => (string?)Trend(values, "json").At("results.0.verdict");

    private static Call Trend(string values, string format) => Call.Of(
        $"trend - --format {format}",
        "Date,Lead\n" + string.Concat(
            values.Split(' ').Select((value, place) => $"{2018 + place / 4}-{1 + 3 * (place % 4):00}-15,{value}\n")));
}

using System.Globalization;

namespace UnCensor.Wording;

// Doubts about trends.
internal abstract partial record Caution
{
    public sealed record SameDayResults(int Results, int Days) : Caution(
        "Results of one date are not independent, so they count as one, at their median: "
            + $"{Figures.Count(Results)} results count as {Figures.Count(Days)}.");

    public sealed record StrayDates(DateOnly First, int Row, int Count) : Caution(
        $"The date {First.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)}"
            + (Row > 0 ? $" in row {Figures.Count(Row)}" : "")
            + (Count > 1 ? $" and {Figures.Count(Count - 1)} more lie" : " lies")
            + " many years from the others. Check the year, since the test and the slope use it as written.");

    public sealed record SeasonsDisagree() : Caution(
        "The seasons do not share one trend, so one test and one slope do not describe them.");

    public sealed record LatestResultsBreak() : Caution(
        "The latest results break from the earlier ones, so the slope of the whole period is no forecast.");

    public sealed record LevelSteps() : Caution(
        "One slope does not describe a step. Check for a new source, or a change of method, laboratory or unit.");

    public sealed record SeriallyCorrelated(bool IsSeasonal) : Caution(
        "Successive results are correlated, so they say less than as many independent ones. "
            + (IsSeasonal ? "A longer record would help." : "If the cause is the seasons, use the seasonal test."));

    public sealed record ShortRecord() : Caution(
        "The record covers less than a year, and is too short to check for correlation. The trend may be only the season.");

    public sealed record SlopeLimitsTooNarrow() : Caution(
        "Successive results are correlated. The p-value allows for that, "
            + "but with under four years of seasons the slope's limits do not, and are too narrow.");
}

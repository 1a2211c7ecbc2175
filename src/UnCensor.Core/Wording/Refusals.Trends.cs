namespace UnCensor.Wording;

// Refusals of trends.
internal static partial class Refusals
{
    public static Refusal TrendNeedsDates => new(
        RefusalKind.TooFewDetects, "A trend needs at least three results, on more than one date.");

    public static Refusal SeasonsNeedYears => new(
        RefusalKind.TooFewDetects,
        "No season has results from more than one year, so the seasonal test has nothing to compare.");

    public static Refusal NoSlope => new(
        RefusalKind.TooFewDetects, "The detects all lie at one end of the period, or are too few, so they set no slope.");

    public static Refusal TooLongForTrend(int count, int most) => new(
        RefusalKind.OutOfRange,
        $"A trend takes at most {Figures.Count(most)} results a series, since it compares every pair, and there are "
            + $"{Figures.Count(count)}. Choose a period, or divide the series by site.");
}

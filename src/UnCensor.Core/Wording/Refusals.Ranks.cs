namespace UnCensor.Wording;

// Refusals of rank tests and trends.
internal static partial class Refusals
{
    public static Refusal NothingToRank => new(
        RefusalKind.NoSpread, "No result is known to lie above one of another group, so there is nothing to rank.");

    public static Refusal ReferenceIsEmpty => new(RefusalKind.TooFewGroups, "The reference group has no results.");

    public static Refusal TrendNeedsDates => new(
        RefusalKind.TooFewDetects, "A trend needs at least three results, on more than one date.");

    public static Refusal SeasonsNeedYears => new(
        RefusalKind.TooFewDetects,
        "No season has results from more than one year, so the seasonal test has nothing to compare.");

    public static Refusal NoSlope => new(
        RefusalKind.TooFewDetects, "The detects all lie at one end of the period, or are too few, so they set no slope.");

    public static Refusal TooManyGroups(int count, int most) => new(
        RefusalKind.OutOfRange,
        $"A rank test takes at most {Figures.Count(most)} groups, and there are {Figures.Count(count)}.");

    public static Refusal TooLongForTrend(int count, int most) => new(
        RefusalKind.OutOfRange,
        $"A trend takes at most {Figures.Count(most)} results a series, since it compares every pair, and there are "
            + $"{Figures.Count(count)}. Choose a period, or divide the series by site.");
}

namespace UnCensor.Wording;

// Refusals of trends.
internal static partial class Refusals
{
    public static Refusal TrendNeedsDates => new(
        RefusalKind.TooFewDetects, "A trend needs results from at least three dates.");

    public static Refusal SeasonsNeedYears => new(
        RefusalKind.TooFewDetects,
        "No season has results from more than one year, so the seasonal test has nothing to compare.");

    public static Refusal NoSlope => new(
        RefusalKind.TooFewDetects, "The detects all lie at one end of the period, or are too few, so they set no slope.");
}

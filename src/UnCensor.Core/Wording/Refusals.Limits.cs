namespace UnCensor.Wording;

// Refusals for single figures of ProUCL's table, of background limits and of outlier tests.
internal static partial class Refusals
{
    public static Refusal LevelNotTabulated =>
        new(RefusalKind.NoInterval, "It exists for the levels 90%, 95% and 99% alone.");

    public static Refusal ResamplesUnusable => new(
        RefusalKind.NoInterval, "The resamples have too few detects, or too little spread.");

    public static Refusal SuggestionNeeds95 =>
        new(RefusalKind.NoInterval, "ProUCL suggests a one-sided 95% upper limit alone");

    public static Refusal NoSuggestion => new(
        RefusalKind.NoInterval,
        "ProUCL's rules suggest no limit for these data, and advise more samples or a statistician");

    public static Refusal NoResults => new(RefusalKind.TooFewDetects, "There are no results.");

    public static Refusal HighestUnknown => new(
        RefusalKind.IncompleteData,
        "It rests on a result above the range, whose size is unknown. "
            + "A model with the calibrated limits can use such results.");

    public static Refusal LowestUnknown => new(
        RefusalKind.IncompleteData, "It rests on a nondetect, whose size is unknown.");

    public static Refusal ClassicLeavesOutRanges(int count) => new(
        RefusalKind.IncompleteData,
        $"Classic limits would leave out {Figures.Count(count, "result")} above a range or between two limits, "
            + "and so might be wrong. Calibrated limits use them.");

    public static Refusal BackgroundTooSmall(int least) => new(
        RefusalKind.TooFewDetects, $"A background limit needs at least {Figures.Count(least)} usable results.");

    public static Refusal NeedsResults(int least) => new(
        RefusalKind.TooFewDetects, $"It needs at least {Figures.Count(least)} results.");

    public static Refusal TakesAtMost(int most) => new(
        RefusalKind.OutOfRange, $"It takes at most {Figures.Count(most)} results, and more would take too long.");

    public static Refusal TestNeedsDetects(int detects) => new(
        RefusalKind.TooFewDetects,
        $"The test needs at least three detects, and there {(detects == 1 ? "is" : "are")} {Figures.Count(detects)}.");

    public static Refusal TooFewSimulations => new(
        RefusalKind.NoInterval,
        "Too few samples could be simulated for this level. Ask for more simulations, or for another kind.");
}

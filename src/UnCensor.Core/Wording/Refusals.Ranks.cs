namespace UnCensor.Wording;

// Refusals of rank tests.
internal static partial class Refusals
{
    public static Refusal NothingToRank => new(
        RefusalKind.NoSpread, "No result is known to lie above one of another group, so there is nothing to rank.");

    public static Refusal LimitsHideTheOthers => new(
        RefusalKind.TooFewGroups,
        "Only one group has detects, and the others' detection limits lie above them all, so there is nothing to compare.");

    public static Refusal ReferenceIsEmpty => new(RefusalKind.TooFewGroups, "The reference group has no results.");

    public static Refusal LikelihoodLeavesOutRanges(int count) => new(
        RefusalKind.IncompleteData,
        $"The likelihood test cannot use the {Figures.Count(count, "result")} above a range or between two limits, "
            + "so its conclusion might be wrong. A rank test uses every result.");

    public static Refusal TooManyGroups(int count, int most) => new(
        RefusalKind.OutOfRange,
        $"A rank test takes at most {Figures.Count(most)} groups, and there are {Figures.Count(count)}.");
}

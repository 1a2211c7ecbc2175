namespace UnCensor.Wording;

// Doubts about rank tests.
internal abstract partial record Caution
{
    public sealed record FewOutcomes(bool CanReject) : Caution(CanReject
        ? "These data allow few distinct outcomes, so the test is cautious: it raises fewer alarms than its level allows."
        : "These data allow so few distinct outcomes that no result could have been significant. More results are needed.");

    public sealed record RangesOverlap() : Caution(
        "Some results above a range or between two limits overlap other results, so they have no single rank. "
            + "Gehan's test was used, since it counts only the pairs whose order is known.");

    public sealed record OverlapUnderOtherLimits() : Caution(
        "The groups have different detection limits as well as overlapping ranges, so the p-value is approximate.");
}

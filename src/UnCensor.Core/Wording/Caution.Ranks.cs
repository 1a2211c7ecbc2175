namespace UnCensor.Wording;

// Doubts about rank tests.
internal abstract partial record Caution
{
    public sealed record FewOutcomes(bool CanReject) : Caution(CanReject
        ? "These data allow few distinct outcomes, so the test is cautious: it raises fewer alarms than its level allows."
        : "These data allow so few distinct outcomes that no result could have been significant. More detects are needed.");
}

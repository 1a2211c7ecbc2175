namespace UnCensor.Wording;

// Doubts about rank tests and trends.
internal abstract partial record Caution
{
    public sealed record FewOutcomes(bool CanReject) : Caution(CanReject
        ? "These data allow few distinct outcomes, so the test is cautious: it raises fewer alarms than its level allows."
        : "These data allow so few distinct outcomes that no result could have been significant. More detects are needed.");

    public sealed record SeriallyCorrelated() : Caution(
        "Successive results are clearly correlated, so the test raises too many alarms and the "
            + "slope's limits are too narrow. "
            + "If the cause is the seasons, use the seasonal test; otherwise use results that lie further apart.");
}

namespace UnCensor.Wording;

// Doubts about trends.
internal abstract partial record Caution
{
    public sealed record SeriallyCorrelated() : Caution(
        "Successive results are clearly correlated, so the test raises too many alarms and the "
            + "slope's limits are too narrow. "
            + "If the cause is the seasons, use the seasonal test; otherwise use results that lie further apart.");
}

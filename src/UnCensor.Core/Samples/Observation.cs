namespace UnCensor;

/// <summary>One laboratory result: a measurement, or a nondetect with its limit.</summary>
/// <param name="Value">The measurement, or the limit of a nondetect.</param>
/// <param name="IsNondetect">Whether the true value is only known to lie below <paramref name="Value"/>.</param>
/// <param name="Row">Where the result stands in its file, for messages; 0 when unknown.</param>
public readonly record struct Observation(double Value, bool IsNondetect = false, int Row = 0);

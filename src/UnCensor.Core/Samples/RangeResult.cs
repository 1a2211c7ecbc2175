namespace UnCensor;

/// <summary>A result that is known only to lie above a value, such as "&gt;2419.6", or between two.</summary>
/// <param name="Lower">The value that it is at least.</param>
/// <param name="Upper">The value that it lies below; infinite for a result above the range of the method.</param>
/// <param name="Row">Where the result stands in its file, for messages; 0 when unknown.</param>
public readonly record struct RangeResult(double Lower, double Upper = double.PositiveInfinity, int Row = 0)
{
    /// <summary>Whether it has no upper end.</summary>
    public bool IsAbove => double.IsPositiveInfinity(Upper);
}

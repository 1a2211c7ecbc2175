namespace UnCensor.Data;

/// <summary>
/// A result of any kind, to list or to save. Its ends are equal for a detect, and one is infinite for "&lt;" and
/// "&gt;".
/// </summary>
public readonly record struct Entry(double Lower, double Upper, int Row)
{
    /// <summary>A nondetect sorts before a detect at its limit, and a result above a range after one.</summary>
    public double SortKey =>
        double.IsInfinity(Lower) ? Math.BitDecrement(Upper) : Lower < Upper ? Math.BitIncrement(Lower) : Lower;

    public static Entry Of(Observation result) =>
        new(result.IsNondetect ? double.NegativeInfinity : result.Value, result.Value, result.Row);

    public static Entry Of(RangeResult range) => new(range.Lower, range.Upper, range.Row);

    /// <summary>As a file would hold it.</summary>
    public string Write(Func<double, string> number) => this switch
    {
        { Lower: double.NegativeInfinity } => $"<{number(Upper)}",
        { Upper: double.PositiveInfinity } => $">{number(Lower)}",
        _ => Lower == Upper ? number(Lower) : $"{number(Lower)}..{number(Upper)}",
    };

    public override string ToString() => Write(Figures.Plain);
}

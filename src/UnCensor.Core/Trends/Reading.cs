namespace UnCensor.Trends;

/// <summary>
/// A result of any kind, by its ends. They are equal for a detect, and one is infinite for "&lt;" and "&gt;".
/// </summary>
internal readonly record struct Reading(double Lower, double Upper, int Row = 0)
{
    public bool IsDetect => Lower == Upper;

    public bool IsNondetect => double.IsNegativeInfinity(Lower);

    public bool IsAbove => double.IsPositiveInfinity(Upper);

    public bool HasBothEnds => !IsNondetect && !IsAbove;

    /// <summary>One number to stand for it in a plot, or as the start of a search.</summary>
    public double Place => IsNondetect ? Upper : IsAbove ? Lower : Lower + (Upper - Lower) / 2;

    public static implicit operator Reading(Observation result) =>
        new(result.IsNondetect ? double.NegativeInfinity : result.Value, result.Value, result.Row);

    /// <summary>The places, as logarithms where all are positive, so that changes count by their factor.</summary>
    public static double[] Heights(Reading[] results) => Array.TrueForAll(results, result => result.Place > 0)
        ? Array.ConvertAll(results, result => Math.Log(result.Place))
        : Array.ConvertAll(results, result => result.Place);

    public Reading Less(double amount) => new(Lower - amount, Upper - amount, Row);

    /// <summary>A range that starts at zero becomes a nondetect.</summary>
    public Reading Logarithm() => new(Lower > 0 ? Math.Log(Lower) : double.NegativeInfinity, Math.Log(Upper), Row);
}

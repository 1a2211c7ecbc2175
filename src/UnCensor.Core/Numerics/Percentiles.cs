namespace UnCensor.Numerics;

/// <summary>Percentiles as ranked values, with no interpolation.</summary>
internal static class Percentiles
{
    /// <summary>Keeps a product such as 0.07 × 100 from being rounded up to the next rank.</summary>
    private const double Rounding = 1e-9;

    /// <summary>The lowest of the ascending values that has this share of them at or below it.</summary>
    public static T Of<T>(T[] ascending, double share)
    {
        int rank = (int)Math.Ceiling(share * ascending.Length - Rounding);
        return ascending[Math.Clamp(rank, 1, ascending.Length) - 1];
    }
}

using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Proucl;

/// <summary>The approximate and the adjusted upper limit for a gamma mean.</summary>
internal sealed record GammaLimits(Computed Approximate, Computed Adjusted)
{
    private static readonly int[] Sizes = [5, 10, 20, 40];

    public static GammaLimits Refused(Refusal cause) => new(cause, cause);

    /// <summary>ν·mean/χ²(α, ν), with ν = 2·count·shape. The adjusted limit has a smaller tail in place of α.</summary>
    public static GammaLimits Of(double mean, double shape, int count, double tail)
    {
        double degrees = 2 * count * shape;
        Computed adjustedTail = AdjustedTail(tail, count);
        return new(Limit(tail), adjustedTail.Value is { } smaller ? Limit(smaller) : adjustedTail);

        Computed Limit(double below) => mean * (degrees / IncompleteGamma.ChiSquareQuantile(below, degrees));
    }

    /// <summary>Grice and Bain's β, interpolated in their table.</summary>
    private static Computed AdjustedTail(double tail, int count)
    {
        double[]? table = Math.Round(tail, 9) switch
        {
            0.10 => [0.0432, 0.0724, 0.0866, 0.0934],
            0.05 => [0.0086, 0.0267, 0.0380, 0.0440],
            0.01 => [0, 0.0015, 0.0046, 0.0070],
            _ => null,
        };
        if (table is null)
        {
            return Refusals.LevelNotTabulated;
        }

        int least = table[0] > 0 ? Sizes[0] : Sizes[0] + 1;
        if (count < least)
        {
            return Refusals.NeedsResults(least);
        }

        int next = Array.FindIndex(Sizes, size => size > count);
        return next < 0
            ? tail - (tail - table[^1]) * Sizes[^1] / count
            : double.Lerp(
                table[next - 1], table[next], (double)(count - Sizes[next - 1]) / (Sizes[next] - Sizes[next - 1]));
    }
}

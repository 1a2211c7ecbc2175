using System.Runtime.CompilerServices;

namespace UnCensor.Numerics;

/// <summary>
/// Normal quantiles for simulations, from Taylor series about evenly spaced probabilities. They take a tenth of the time of
/// <see cref="Gaussian.Quantile"/>, and differ from it by less than 1e-10.
/// </summary>
internal static class QuantileTable
{
    private const int Steps = 2048;

    /// <summary>Further out the quantile bends too sharply for the series.</summary>
    private const double Tail = 1.0 / 64;

    private static readonly Series[] Nodes = BuildNodes();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double At(double p)
    {
        if (p is not (> Tail and < 1 - Tail))
        {
            return Gaussian.Quantile(p);
        }

        int node = double.ConvertToIntegerNative<int>(p * Steps + 0.5);
        double d = p - (double)node / Steps;
        ref readonly Series series = ref Nodes[node];
        return series.Z + d * series.First + d * d * (series.Second + d * (series.Third + d * series.Fourth));
    }

    private static Series[] BuildNodes()
    {
        var nodes = new Series[Steps];
        for (int node = 1; node < Steps; node++)
        {
            // The slope w = 1/φ(z) obeys w' = zw², which gives each derivative from the one before.
            double z = Gaussian.Quantile((double)node / Steps);
            double w = 1 / Gaussian.Density(z);
            nodes[node] = new Series(
                z, w, z * w * w / 2, (1 + 2 * z * z) * w * w * w / 6, z * (7 + 6 * z * z) * w * w * w * w / 24);
        }

        return nodes;
    }

    private readonly record struct Series(double Z, double First, double Second, double Third, double Fourth);
}

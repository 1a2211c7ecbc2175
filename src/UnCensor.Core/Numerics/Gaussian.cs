using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace UnCensor.Numerics;

/// <summary>
/// The standard normal distribution, with the logarithm and the ratio that stay accurate where Φ underflows.
/// </summary>
internal static class Gaussian
{
    // Simulations spend most of their time in ln Φ and φ/Φ, so within ±8 both come from Taylor series about
    // nodes 1/32 apart. The absolute error is below 1e-13.
    private const double TableEdge = 8;
    private const int NodesPerUnit = 32;
    private const int Terms = 7;
    private static readonly double[] LogCdfSeries = BuildSeries();

    public static double Density(double x) => Math.Exp(-0.5 * x * x) * Constants.InvSqrt2Pi;

    public static double Cdf(double x) => 0.5 * SpecialFunctions.Erfc(-x / Constants.Sqrt2);

    public static double Quantile(double p) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * p);

    /// <summary>ln Φ(x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LogCdf(double x)
    {
        if (!(Math.Abs(x) < TableEdge))
        {
            return DirectLogCdf(x);
        }

        ReadOnlySpan<double> c = NearestSeries(x, out double d);
        double square = d * d;
        return c[0] + d * c[1] + square * (c[2] + d * c[3] + square * (c[4] + d * c[5] + square * c[6]));
    }

    /// <summary>φ(x)/Φ(x): the slope of ln Φ, and how far below zero the values under x lie on average.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Ratio(double x)
    {
        if (!(Math.Abs(x) < TableEdge))
        {
            return DirectRatio(x);
        }

        ReadOnlySpan<double> c = NearestSeries(x, out double d);
        double square = d * d;
        return c[1] + d * (2 * c[2]) + square * (3 * c[3] + d * (4 * c[4]) + square * (5 * c[5] + d * (6 * c[6])));
    }

    /// <summary>
    /// Minus the second derivative of ln Φ. It lies between 0 and 1, which rounding far in the tail could break.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Curvature(double x, double ratio) => x < -1e5 ? 1 : ratio * (x + ratio);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<double> NearestSeries(double x, out double offset)
    {
        int node = double.ConvertToIntegerNative<int>(x * NodesPerUnit + (TableEdge * NodesPerUnit + 0.5));
        offset = x - ((double)node / NodesPerUnit - TableEdge);
        return LogCdfSeries.AsSpan(node * Terms, Terms);
    }

    private static double DirectLogCdf(double x) => x switch
    {
        < -TableEdge => -0.5 * x * x - Constants.LogSqrt2Pi - Math.Log(DirectRatio(x)),
        > 6 => -Cdf(-x),
        _ => Math.Log(Cdf(x)),
    };

    private static double DirectRatio(double x)
    {
        if (x >= -TableEdge)
        {
            return Density(x) / Cdf(x);
        }

        // Laplace's continued fraction; 24 levels reach full precision from 8 outwards.
        double fraction = -x;
        for (int level = 24; level >= 1; level--)
        {
            fraction = -x + level / fraction;
        }

        return fraction;
    }

    private static double[] BuildSeries()
    {
        int nodes = (int)(2 * TableEdge * NodesPerUnit) + 1;
        double[] table = new double[nodes * Terms];
        double[] ratio = new double[Terms];
        for (int node = 0; node < nodes; node++)
        {
            double x = (double)node / NodesPerUnit - TableEdge;
            table[node * Terms] = DirectLogCdf(x);
            ratio[0] = DirectRatio(x);
            for (int order = 0; order < Terms - 1; order++)
            {
                table[node * Terms + order + 1] = ratio[order] / (order + 1);

                // The ratio g obeys g' = -xg - g², which gives each coefficient from the ones before.
                double slope = x * ratio[order] + (order > 0 ? ratio[order - 1] : 0);
                for (int i = 0; i <= order; i++)
                {
                    slope += ratio[i] * ratio[order - i];
                }

                ratio[order + 1] = -slope / (order + 1);
            }
        }

        return table;
    }
}

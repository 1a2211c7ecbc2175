using System.Collections.Concurrent;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using UnCensor.Numerics;

namespace UnCensor.Outliers;

/// <summary>Dixon's test of the highest of 3 to 25 values, with its exact p-value under a normal model.</summary>
internal static class Dixon
{
    // A file's series mostly share a few sizes.
    private static readonly ConcurrentDictionary<(int, double), double> Criticals = [];

    /// <summary>The gap at the top as a share of the range. Null where that range is zero.</summary>
    public static double? Ratio(double[] sorted)
    {
        (int gap, int trimmed) = Shape(sorted.Length);
        double range = sorted[^1] - sorted[trimmed];
        return range > 0 && double.IsFinite(range) ? (sorted[^1] - sorted[^(1 + gap)]) / range : null;
    }

    /// <summary>The least that the ratio can have been before the results were rounded.</summary>
    public static double LeastRatio(Candidate[] sorted)
    {
        (int gap, int trimmed) = Shape(sorted.Length);
        double sureGap = sorted[^1].Least - sorted[^(1 + gap)].Most;
        return sureGap > 0 ? sureGap / (sorted[^1].Least - sorted[trimmed].Least) : 0;
    }

    /// <summary>The ratio that chance passes with this probability.</summary>
    public static double Critical(int count, double tail) =>
        Criticals.GetOrAdd((count, tail), _ => Brent.FindRoot(ratio => PValue(ratio, count) - tail, 0, 1, 1e-7));

    /// <summary>
    /// The one-sided p. It integrates over the two ends of the range the chance that the values between them keep clear
    /// of the gap.
    /// </summary>
    public static double PValue(double ratio, int count)
    {
        (int gap, int trimmed) = Shape(count);
        int between = count - trimmed - 2;
        double orders =
            SpecialFunctions.Factorial(count) / (SpecialFunctions.Factorial(trimmed) * SpecialFunctions.Factorial(between));
        return ratio == 0 ? 1 : Math.Clamp(orders * Quadrature.Over(GivenLow, -7, 5, panels: 6), 0, 1);

        double GivenLow(double low)
        {
            double belowLow = Gaussian.Cdf(low);
            return Math.Pow(belowLow, trimmed) * Gaussian.Density(low) * Quadrature.Over(GivenHigh, low, 9, panels: 5);

            double GivenHigh(double high)
            {
                double clear = Gaussian.Cdf(high - ratio * (high - low)) - belowLow;
                double oneInGap = gap == 1 ? 0 : between * (Gaussian.Cdf(high) - belowLow - clear);
                return Gaussian.Density(high) * Math.Pow(clear, between - 1) * (clear + oneInGap);
            }
        }
    }

    /// <summary>From eight values on, the ratio steps over neighbours that could mask the suspect.</summary>
    private static (int Gap, int Trimmed) Shape(int count) =>
        count switch { <= 7 => (1, 0), <= 10 => (1, 1), <= 13 => (2, 1), _ => (2, 2) };
}

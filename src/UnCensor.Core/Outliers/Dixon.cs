using MathNet.Numerics;
using UnCensor.Numerics;

namespace UnCensor.Outliers;

/// <summary>Dixon's test of the highest of 3 to 25 values, with its exact p-value under a normal model.</summary>
internal static class Dixon
{
    /// <summary>The gap at the top as a share of the range, and the one-sided p. Null where that range is zero.</summary>
    public static (double Ratio, double P)? Test(double[] sorted)
    {
        // From eight values on, the ratio steps over neighbours that could mask the suspect.
        (int gap, int trimmed) = sorted.Length switch { <= 7 => (1, 0), <= 10 => (1, 1), <= 13 => (2, 1), _ => (2, 2) };
        double range = sorted[^1] - sorted[trimmed], ratio = (sorted[^1] - sorted[^(1 + gap)]) / range;
        return range > 0 && double.IsFinite(range) ? (ratio, PValue(ratio, sorted.Length, gap, trimmed)) : null;
    }

    /// <summary>
    /// Integrates over the two ends of the range the chance that the values between them keep clear of the gap.
    /// </summary>
    private static double PValue(double ratio, int count, int gap, int trimmed)
    {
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
}

using UnCensor.Numerics;

namespace UnCensor.Proucl;

/// <summary>
/// Land's exact upper limit for a lognormal mean, by integrating his conditional distribution. No table is needed.
/// </summary>
internal static class LandLimit
{
    public static double Upper(double logMean, double logSd, int count, double tail)
    {
        double stride = logSd * Math.Sqrt(1.0 / count + logSd * logSd / (2 * (count - 1)));
        double above = RisingRoot.Of(shift => tail - ShareBelow(-shift, logSd, count), logSd * logSd / 2, stride);
        return Math.Exp(logMean + above);
    }

    /// <summary>The share of cos(u)ⁿ⁻²·exp(−c·sin u) that lies below the sample's own angle.</summary>
    /// <param name="gap">The mean of the logarithms, less the logarithm of the candidate mean.</param>
    /// <param name="logSd">Their standard deviation.</param>
    /// <param name="count">Their number, n.</param>
    private static double ShareBelow(double gap, double logSd, int count)
    {
        double radius = Math.Sqrt(gap * gap + logSd * logSd * (count - 1) / count);
        double c = count * radius / 2;
        double power = count - 2;
        double peak = Math.Asin(-2 * c / (power + Math.Sqrt(power * power + 4 * c * c)));
        double angle = Math.Asin(gap / radius);
        double width = 1 / Math.Sqrt(power / Math.Pow(Math.Cos(peak), 2) - c * Math.Sin(peak));
        double height = LogDensity(peak);
        double from = Math.Max(-Math.PI / 2, peak - 14 * width);
        double to = Math.Min(Math.PI / 2, peak + 14 * width);
        angle = Math.Clamp(angle, from, to);
        double below = Quadrature.Over(Density, from, angle, panels: 4);
        return below / (below + Quadrature.Over(Density, angle, to, panels: 4));

        double LogDensity(double u) => power * Math.Log(Math.Cos(u)) - c * Math.Sin(u);

        double Density(double u) => Math.Exp(LogDensity(u) - height);
    }
}

using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace UnCensor.Numerics;

/// <summary>
/// The tails of a gamma distribution, as logarithms, at a point given as the logarithm of its ratio to the mean.
/// Math.NET's version underflows where a detection limit lies far out. The tests hold this one to R's within 1e-9.
/// </summary>
internal static class IncompleteGamma
{
    private const double Negligible = 1e-15;

    /// <summary>Above this shape the series is too slow, and the cube root of the value is normal to six digits.</summary>
    private const double NearlyNormal = 1e5;

    /// <summary>The density of the logarithm: k·ln k − k − ln Γ(k) − k·(e^y − 1 − y).</summary>
    public static double LogDensity(double shape, double logRatio)
    {
        // For a large shape the first three terms cancel, and Stirling's series gives what is left.
        double atMean = shape < 30
            ? shape * (Math.Log(shape) - 1) - SpecialFunctions.GammaLn(shape)
            : Math.Log(shape / Constants.Pi2) / 2
                - Polynomial.Evaluate(1 / shape, 0, 1.0 / 12, 0, -1.0 / 360, 0, 1.0 / 1260, 0, -1.0 / 1680);
        return atMean - shape * (Exponential.LessOne(logRatio) - logRatio);
    }

    public static double LogLower(double shape, double logRatio) =>
        shape > NearlyNormal ? Gaussian.LogCdf(CubeRootScore(shape, logRatio))
        : IsBelowBulk(shape, logRatio) ? BySeries(shape, logRatio)
        : LogOfRest(ByFraction(shape, logRatio));

    public static double LogUpper(double shape, double logRatio) =>
        shape > NearlyNormal ? Gaussian.LogCdf(-CubeRootScore(shape, logRatio))
        : IsBelowBulk(shape, logRatio) ? LogOfRest(BySeries(shape, logRatio))
        : ByFraction(shape, logRatio);

    /// <summary>The logarithm of the ratio to the mean that has a probability below it.</summary>
    public static double Invert(double shape, double probability)
    {
        double Excess(double logRatio) => probability < 0.5
            ? LogLower(shape, logRatio) - Math.Log(probability)
            : Math.Log(1 - probability) - LogUpper(shape, logRatio);

        double stride = Math.Min(1, 1 / Math.Sqrt(shape)), low = -stride, high = stride;
        while (Excess(low) > 0)
        {
            (low, high) = (2 * low, low);
        }

        while (Excess(high) < 0)
        {
            (low, high) = (high, high + stride);
        }

        Brent.TryFindRoot(Excess, low, high, 1e-13 * stride, 200, out double root);
        return root;
    }

    /// <summary>The value of χ² that has a probability below it.</summary>
    public static double ChiSquareQuantile(double probability, double degrees) =>
        degrees * Math.Exp(Invert(degrees / 2, probability));

    /// <summary>P(χ² &gt; statistic).</summary>
    public static double ChiSquareTail(double statistic, double degrees) =>
        statistic > 0 ? Math.Exp(LogUpper(degrees / 2, Math.Log(statistic / degrees))) : 1;

    private static bool IsBelowBulk(double shape, double logRatio) => shape * Math.Exp(logRatio) < shape + 1;

    private static double LogOfRest(double logShare) => Math.Log(-Exponential.LessOne(Math.Min(0, logShare)));

    private static double CubeRootScore(double shape, double logRatio) =>
        3 * Math.Sqrt(shape) * (Exponential.LessOne(logRatio / 3) + 1 / (9 * shape));

    /// <summary>P = density/k · Σ xⁿ/((k + 1)…(k + n)).</summary>
    private static double BySeries(double shape, double logRatio)
    {
        double x = shape * Math.Exp(logRatio), sum = 1;
        for (double term = 1, divisor = shape + 1; term > Negligible * sum; divisor++)
        {
            sum += term *= x / divisor;
        }

        return LogDensity(shape, logRatio) + Math.Log(sum / shape);
    }

    /// <summary>Q = density over Legendre's continued fraction, which Lentz's method evaluates from the top.</summary>
    private static double ByFraction(double shape, double logRatio)
    {
        double x = shape * Math.Exp(logRatio), denominator = x + 1 - shape, fraction = denominator, upper =
            denominator, lower = 0;
        if (!double.IsFinite(x))
        {
            return double.NegativeInfinity;
        }

        for (double n = 1, change = 0; Math.Abs(change - 1) > Negligible && n < NearlyNormal; n++)
        {
            double numerator = n * (shape - n);
            denominator += 2;
            (upper, lower) = (denominator + numerator / upper, 1 / (denominator + numerator * lower));
            fraction *= change = upper * lower;
        }

        return LogDensity(shape, logRatio) - Math.Log(fraction);
    }
}

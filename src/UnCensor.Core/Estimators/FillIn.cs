using UnCensor.Numerics;

namespace UnCensor.Estimators;

/// <summary>What a fitted distribution expects of a value that is known only to lie below a limit.</summary>
/// <param name="Mean">The expected value. It never lies farther from the limit than the limit does from zero.</param>
/// <param name="Sd">The standard deviation of the values below the limit.</param>
/// <param name="Weight">
/// How much of one result the nondetect is worth: 1 up to the fitted median, falling to 0 far above it.
/// </param>
internal readonly record struct FillIn(double Mean, double Sd, double Weight)
{
    /// <summary>
    /// Below this σ the lognormal formulas lose their digits, and their first-order forms are exact enough.
    /// </summary>
    private const double TinySpread = 1e-4;

    /// <summary>Past this score, lying below the limit says nothing more.</summary>
    private const double FarScore = 1e3;

    /// <summary>From the truncated lognormal's moments: E[Xʳ | X &lt; L] = exp(rμ + r²σ²/2)·Φ(ξ − rσ)/Φ(ξ).</summary>
    public static FillIn Lognormal(double logLimit, double logMean, double logSd)
    {
        double score = ScoreOf(logLimit, logMean, logSd);
        if (logSd < TinySpread)
        {
            double ratio = Gaussian.Ratio(score), centre = Math.Exp(logMean - logSd * ratio);
            return new FillIn(centre, centre * logSd * SdBelow(score, ratio), WeightAt(score));
        }

        double below = Gaussian.LogCdf(score), shifted = Gaussian.LogCdf(score - logSd);
        double mean = Math.Exp(logMean + logSd * logSd / 2 + shifted - below);
        double squaredCv = Math.Exp(logSd * logSd + Gaussian.LogCdf(score - 2 * logSd) + below - 2 * shifted) - 1;
        return new FillIn(mean, mean * Math.Sqrt(Math.Max(0, squaredCv)), WeightAt(score));
    }

    /// <summary>From the truncated normal's moments: E[X | X &lt; L] = μ − σ·φ(ξ)/Φ(ξ).</summary>
    public static FillIn Normal(double limit, double mean, double sd)
    {
        double score = ScoreOf(limit, mean, sd), ratio = Gaussian.Ratio(score);
        double expected = Math.Min(limit, mean - sd * ratio), gap = limit - expected, spread = sd * SdBelow(score, ratio);
        return gap <= Math.Abs(limit)
            ? new FillIn(expected, spread, WeightAt(score))
            : new FillIn(limit - Math.Abs(limit), spread * Math.Abs(limit) / gap, WeightAt(score));
    }

    public FillIn Times(double factor) => this with { Mean = Mean * factor, Sd = Sd * factor };

    // A fit without spread has no limit below its mean.
    private static double ScoreOf(double limit, double mean, double sd) =>
        limit == mean ? 0 : Math.Min((limit - mean) / sd, FarScore);

    private static double SdBelow(double score, double ratio) =>
        Math.Sqrt(Math.Max(0, 1 - Gaussian.Curvature(score, ratio)));

    private static double WeightAt(double score) => Math.Min(1, 2 * Gaussian.Cdf(-score));
}

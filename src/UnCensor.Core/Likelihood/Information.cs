using UnCensor.Numerics;

namespace UnCensor.Likelihood;

/// <summary>Fisher's information about (μ, σ) in a whole sample, times σ². Its inverse is the covariance over σ².</summary>
internal readonly record struct Information(double MeanMean, double MeanSd, double SdSd)
{
    public bool IsPositiveDefinite => MeanMean > 0 && Determinant > 0;

    public double MeanVariance => SdSd / Determinant;

    public double Covariance => -MeanSd / Determinant;

    public double SdVariance => MeanMean / Determinant;

    private double Determinant => MeanMean * SdSd - MeanSd * MeanSd;

    /// <param name="sample">The data.</param>
    /// <param name="mean">Where to evaluate.</param>
    /// <param name="sd">Where to evaluate.</param>
    /// <param name="line">Tiku's straight line in place of φ/Φ; null for the exact information.</param>
    public static Information Observed(
        ScaledSample sample, double mean, double sd, (double Intercept, double Slope)? line = null)
    {
        double detects = sample.DetectCount, offset = (sample.Detected.Mean - mean) / sd, spread =
            sample.Detected.Spread / sd;
        double meanMean = detects, meanSd = 2 * detects * offset, sdSd =
            detects * (3 * (spread * spread + offset * offset) - 1);
        for (int j = 0; j < sample.Limits.Length; j++)
        {
            double count = sample.LimitCounts[j], score = Math.Min((sample.Limits[j] - mean) / sd, 1e100);
            double ratio = line is var (intercept, slope) ? intercept + slope * score : Gaussian.Ratio(score);
            double curvature = -line?.Slope ?? Gaussian.Curvature(score, ratio);
            meanMean += count * curvature;
            meanSd += count * (score * curvature - ratio);
            sdSd += count * score * (score * curvature - 2 * ratio);
        }

        return new Information(meanMean, meanSd, sdSd);
    }

    /// <summary>The expected information of a sample with at most one limit.</summary>
    public static Information Expected(ScaledSample sample, double mean, double sd)
    {
        double n = sample.Count;
        if (sample.NondetectCount == 0)
        {
            return new Information(n, 0, 2 * n);
        }

        double score = (sample.Limits[0] - mean) / sd, density = Gaussian.Density(score), above = Gaussian.Cdf(-score);
        double censoredPart = density * (score + Gaussian.Ratio(score)), cross = density + score * censoredPart;
        return new Information(n * (above + censoredPart), n * cross, n * (2 * above + score * cross));
    }

    /// <summary>The standard error of μ + σ²/2, the logarithm of the lognormal mean.</summary>
    public double LognormalMeanError(double sd) =>
        sd * Math.Sqrt(MeanVariance + 2 * Covariance * sd + SdVariance * sd * sd);
}

using System.Collections.Concurrent;
using MathNet.Numerics;
using UnCensor.Numerics;

namespace UnCensor.Background;

/// <summary>The K of mean ± K·s for a complete normal sample.</summary>
internal static class NormalFactors
{
    // A file's series mostly share a few sizes.
    private static readonly ConcurrentDictionary<(LimitRequirement, int, double), double> Known = [];

    /// <summary>The factor that meets the requirement with exactly this confidence.</summary>
    public static double Exact(LimitRequirement requirement, int count, double level) =>
        Known.GetOrAdd((requirement, count, level), _ => requirement switch
        {
            LimitRequirement.Tolerance { IsTwoSided: true } tolerance => Math.Exp(RisingRoot.Of(
                log => BetweenConfidence(Math.Exp(log), tolerance.Coverage, count) - level, start: 1, stride: 0.5)),
            LimitRequirement.Tolerance tolerance => RisingRoot.Of(
                factor => ToleranceConfidence(factor, Gaussian.Quantile(tolerance.Coverage), count) - level,
                start: 2,
                stride: 1),
            LimitRequirement.Prediction { Future: > 1 } prediction => RisingRoot.Of(
                factor => PredictionConfidence(factor, prediction, count) - level, start: 2, stride: 1),
            _ => Bonferroni(requirement.IsTwoSided ? 2 : 1, count, level),
        });

    /// <summary>The textbook's factor for all of the next results.</summary>
    public static double Bonferroni(int future, int count, double level) =>
        Student.Critical((1 - level) / future, count - 1) * Math.Sqrt(1 + 1.0 / count);

    /// <summary>
    /// The score that the highest of the sample's own values exceeds with at most this probability (Grubbs).
    /// </summary>
    public static double Simultaneous(int count, double tail)
    {
        double t = Student.Critical(tail / count, count - 2);
        return (count - 1) * t / Math.Sqrt(count * (count - 2 + t * t));
    }

    /// <summary>The upper confidence limit for the share above mean + factor·s.</summary>
    public static double ShareAbove(double factor, int count, double level) => Gaussian.Cdf(
        -RisingRoot.Of(
            score => level - ToleranceConfidence(Math.Clamp(factor, -1e3, 1e3), score, count), start: 0, stride: 1));

    /// <summary>The noncentral t distribution: E[Φ(√n·(K·w − z))].</summary>
    private static double ToleranceConfidence(double factor, double score, int count) =>
        OverSpread(count, w => Gaussian.Cdf(Math.Sqrt(count) * (factor * w - score)));

    /// <summary>
    /// The chance that mean ± K·s holds the coverage: that K·s reaches the half-width which a mean so far off needs.
    /// </summary>
    private static double BetweenConfidence(double factor, double coverage, int count)
    {
        double halfDegrees = (count - 1) / 2.0;
        return 2 * Quadrature.Over(u => Gaussian.Density(u) * Reaches(HalfWidth(u / Math.Sqrt(count))), 0, 7, panels: 3);

        double Reaches(double width) =>
            SpecialFunctions.GammaUpperRegularized(halfDegrees, halfDegrees * Math.Pow(width / factor, 2));

        double HalfWidth(double centre) => RisingRoot.Of(
            width => Gaussian.Cdf(centre + width) - Gaussian.Cdf(centre - width) - coverage, start: 2, stride: 1);
    }

    private static double PredictionConfidence(double factor, LimitRequirement.Prediction prediction, int count)
    {
        return OverSpread(count, w => Quadrature.Over(
            u => Gaussian.Density(u) * AllWithin(u / Math.Sqrt(count), factor * w), -7, 7, panels: 3));

        double AllWithin(double centre, double width) => prediction.IsTwoSided
            ? Math.Pow(Math.Max(0, Gaussian.Cdf(centre + width) - Gaussian.Cdf(centre - width)), prediction.Future)
            : Math.Exp(prediction.Future * Gaussian.LogCdf(centre + width));
    }

    /// <summary>The expectation over w = s/σ, integrated in ln w, where its density is smooth for any size.</summary>
    private static double OverSpread(int count, Func<double, double> function)
    {
        double degrees = count - 1;
        double width = 1 / Math.Sqrt(2 * degrees);
        double from = -8 * width - 24 / degrees;
        double to = Math.Log(1 + 9 * width);
        int panels = count < 10 ? 40 : 12;
        return Quadrature.Over(log => Density(log) * function(Math.Exp(log)), from, to, panels)
            / Quadrature.Over(Density, from, to, panels);

        double Density(double log) => Math.Exp(degrees * (log - Exponential.LessOne(2 * log) / 2));
    }
}

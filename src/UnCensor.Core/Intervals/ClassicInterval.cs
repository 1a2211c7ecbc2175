using UnCensor.Estimators;
using UnCensor.Likelihood;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Intervals;

/// <summary>The closed-form intervals of the methods' own sources.</summary>
internal static class ClassicInterval
{
    /// <summary>For the mean on the sample's own scale: Student's where the method has one, and otherwise Tiku's.</summary>
    public static Outcome<ConfidenceInterval> ForMean(ScaledSample sample, Fit fit, AnalysisOptions options)
    {
        if (fit.StudentBasis is var (standardError, degrees))
        {
            return Around(fit.Mean, Student.Critical(options.Tail, degrees) * standardError, options);
        }

        Information information = sample.HasOneLimit
            ? Information.Expected(sample, fit.Mean, fit.Sd)
            : Information.Observed(sample, fit.Mean, fit.Sd);
        double zSquared = Math.Pow(Gaussian.Quantile(options.Tail), 2), room = 1 - zSquared * information.SdVariance;
        if (!information.IsPositiveDefinite || room <= 0)
        {
            return Refusals.TooLittleInformation;
        }

        double shift = zSquared * information.Covariance / room;
        return Around(
            fit.Mean + fit.Sd * shift,
            fit.Sd * Math.Sqrt(shift * shift + zSquared * information.MeanVariance / room),
            options);
    }

    /// <summary>El-Shaarawi's (1989) limits about exp(μ + σ²/2).</summary>
    public static Outcome<ConfidenceInterval> ForLognormalMean(Fit fit, Information information, AnalysisOptions options) =>
        information.IsPositiveDefinite
        ? AroundLogarithm(
            fit.Mean + fit.Sd * fit.Sd / 2,
            -Gaussian.Quantile(options.Tail) * information.LognormalMeanError(fit.Sd),
            options)
        : Refusals.TooLittleInformation;

    /// <summary>The one-sided form of the inequality (Cantelli's) at each limit, as ProUCL applies it.</summary>
    public static ConfidenceInterval Chebyshev(Fit fit, AnalysisOptions options)
    {
        double halfWidth = Math.Sqrt(1 / options.Tail - 1) * fit.StudentBasis!.Value.StandardError;
        return new ConfidenceInterval(IntervalMethod.Chebyshev, options, fit.Mean - halfWidth, fit.Mean + halfWidth);
    }

    public static ConfidenceInterval Around(double centre, double halfWidth, AnalysisOptions options) =>
        new(IntervalMethod.Classic, options, centre - halfWidth, centre + halfWidth);

    private static ConfidenceInterval AroundLogarithm(double centre, double halfWidth, AnalysisOptions options) =>
        new(IntervalMethod.Classic, options, Math.Exp(centre - halfWidth), Math.Exp(centre + halfWidth));
}

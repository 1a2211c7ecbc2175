using UnCensor.Estimators;
using UnCensor.Likelihood;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Trends;

/// <summary>ln x = β₀ + β₁·t + σ·ε, by maximum likelihood, and the likelihood ratio test of β₁.</summary>
internal sealed record CensoredRegression(double Intercept, double Slope, double SlopeError, double Sigma, double ChiSquare)
{
    public double P => IncompleteGamma.ChiSquareTail(ChiSquare, 1);

    public double YearlyChange => 100 * Exponential.LessOne(Slope);

    /// <param name="logs">The logarithms of the results and limits.</param>
    public static Outcome<CensoredRegression> Of(Timeline logs)
    {
        ScaledSample pooled = Sample.From(logs.Results).Plain!;
        if (pooled.DetectCount < PointEstimate.LeastDetects)
        {
            return Refusals.TooFewDetects(pooled.DetectCount, pooled.Count);
        }

        if (logs.Times.Where((_, i) => !logs.Results[i].IsNondetect).Distinct().Count() < 2)
        {
            return Refusals.NoSlope;
        }

        Outcome<LikelihoodFit> level = LikelihoodFit.Of(pooled);
        if (level.IsRefused)
        {
            return level.Refusal;
        }

        // In these units the fit without a trend is (0, 0, 1), which is the start.
        (double mean, double sd, Moments time) = (level.Value.Mean, level.Value.Sd, Moments.Of(logs.Times));
        LineLikelihood likelihood = new(new Timeline(
            Array.ConvertAll(logs.Results, result => result with { Value = (result.Value - mean) / sd }),
            Array.ConvertAll(logs.Times, moment => (moment - time.Mean) / time.Spread)));
        if (likelihood.Maximize() is not { } peak)
        {
            return Refusals.NotConverged;
        }

        double perYear = sd / time.Spread, slope = peak.Slope * perYear;
        return new CensoredRegression(
            mean + sd * peak.Intercept - slope * time.Mean,
            slope,
            peak.SlopeError * perYear,
            sd * peak.Sigma,
            Math.Max(0, 2 * peak.Gain));
    }
}

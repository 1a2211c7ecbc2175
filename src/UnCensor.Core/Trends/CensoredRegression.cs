using UnCensor.Estimators;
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
        double[] measuredAt = [.. logs.Times.Where((_, i) => logs.Results[i].HasBothEnds)];
        if (measuredAt.Length < PointEstimate.LeastDetects)
        {
            return Refusals.TooFewDetects(measuredAt.Length, logs.Count);
        }

        if (measuredAt[0] == measuredAt[^1])
        {
            return Refusals.NoSlope;
        }

        // A day with a result above the range and one of no lower end says nothing.
        int[] known = [.. Enumerable.Range(0, logs.Count).Where(i => double.IsFinite(logs.Results[i].Place))];
        var value = Moments.Of(Array.ConvertAll(known, i => logs.Results[i].Place));
        var time = Moments.Of(logs.Times);
        if (value.Spread == 0)
        {
            return Refusals.NoSpread;
        }

        // In these units (0, 0, 1) is a good start.
        LineLikelihood likelihood = new(new Timeline(
            Array.ConvertAll(known, i => Standardized(logs.Results[i].Less(value.Mean), value.Spread)),
            Array.ConvertAll(known, i => (logs.Times[i] - time.Mean) / time.Spread)));
        LinePeak? level = likelihood.Maximize(isLevel: true);
        LinePeak? peak = likelihood.Maximize(isLevel: false);
        if (level is null || peak is null)
        {
            return Refusals.NotConverged;
        }

        double perYear = value.Spread / time.Spread;
        double slope = peak.Slope * perYear;
        return new CensoredRegression(
            value.Mean + value.Spread * peak.Intercept - slope * time.Mean,
            slope,
            peak.SlopeError * perYear,
            value.Spread * peak.Sigma,
            Math.Max(0, 2 * (peak.Height - level.Height)));
    }

    private static Reading Standardized(Reading centred, double spread) =>
        new(centred.Lower / spread, centred.Upper / spread);
}

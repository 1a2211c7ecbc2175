using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Estimators;

/// <summary>The least-squares line of the detects on their normal scores.</summary>
internal sealed record ProbabilityLine(double Intercept, double Slope, double Correlation)
{
    public Quantity[] Details =>
        [
            new("rSquared", "r squared", Correlation * Correlation),
            new("intercept", "Intercept", Intercept),
            new("slope", "Slope", Slope),
        ];

    public static Outcome<ProbabilityLine> Through(ScaledSample sample, double[] scores)
    {
        Moments x = Moments.Of(scores), y = sample.Detected;
        if (y.Spread == 0)
        {
            return Refusals.NoSpread;
        }

        double correlation = CorrelationOf(scores, x, sample.SortedDetects, y), slope = correlation * y.Spread / x.Spread;
        return new ProbabilityLine(y.Mean - slope * x.Mean, slope, correlation);
    }

    public static double CorrelationOf(ReadOnlySpan<double> scores, Moments x, ReadOnlySpan<double> detects, Moments y)
    {
        double products = 0;
        for (int i = 0; i < detects.Length; i++)
        {
            products += (scores[i] - x.Mean) * ((detects[i] - y.Mean) / y.Spread);
        }

        return products / (detects.Length * x.Spread);
    }

    public double At(double score) => Intercept + Slope * score;
}

using UnCensor.Estimators;
using UnCensor.Numerics;

namespace UnCensor.Distributions;

/// <summary>A distribution with its two parameters. Its values are in the data's units.</summary>
internal sealed record FittedDistribution(Distribution Family, double Location, double Spread)
{
    public double Mean => Family.Unlink(Location + Family.MeanOffset(Spread));

    /// <summary>Null for a model that allows values without a logarithm.</summary>
    public Fit? OfLogarithms =>
        Family.NeedsPositive ? new Fit(Location + Family.MeanDeviation(Spread), Family.SdOfDeviations(Spread)) : null;

    public double Cdf(double value) =>
        Math.Exp(Family.LogMass(double.NegativeInfinity, Family.Link(value) - Location, Spread));

    public double Quantile(double probability) => Family.Unlink(Location + Family.Quantile(probability, Spread));

    /// <summary>A value too small to hold becomes the smallest there is, and so keeps a logarithm.</summary>
    public double Draw(ref RandomStream random)
    {
        double value = Family.Unlink(Location + Family.Draw(Spread, ref random));
        return Family.NeedsPositive ? Math.Max(value, double.Epsilon) : value;
    }

    /// <summary>The standard normal value that has as much below it.</summary>
    public double NormalScore(double value)
    {
        double deviation = Family.Link(value) - Location;
        double logBelow = Family.LogCdf(deviation, Spread);
        return logBelow < -Math.Log(2) ? ScoreOfTail(logBelow) : -ScoreOfTail(Family.LogSurvival(deviation, Spread));

        static double ScoreOfTail(double logTail) =>
            logTail > -700 ? Gaussian.Quantile(Math.Exp(logTail)) : -Math.Sqrt(-2 * logTail);
    }
}

using UnCensor.Numerics;

namespace UnCensor.Distributions;

/// <summary>A model whose linked values are normal, with the location as their mean and the spread as their SD.</summary>
internal abstract class GaussianDistribution : Distribution
{
    public sealed override bool IsGaussian => true;

    public sealed override (double Least, double Most) LogSpreads => (-700, 700);

    public sealed override double LogCdf(double deviation, double spread) => Gaussian.LogCdf(deviation / spread);

    public sealed override double LogSurvival(double deviation, double spread) => Gaussian.LogCdf(-deviation / spread);

    public sealed override double Quantile(double probability, double spread) => spread * Gaussian.Quantile(probability);

    public sealed override double Draw(double spread, ref RandomStream random) => spread * random.NextNormal();

    public sealed override double MeanDeviation(double spread) => 0;

    public sealed override double SdOfDeviations(double spread) => spread;

    public sealed override ExactLikelihood Summarize(ReadOnlySpan<double> linked)
    {
        (int count, double mean, double rootMeanSquare) = Moments.Of(linked);
        return (location, spread) =>
        {
            (double offCentre, double scatter) = ((mean - location) / spread, rootMeanSquare / spread);
            return -count * (Math.Log(spread) + (offCentre * offCentre + scatter * scatter) / 2);
        };
    }

    public sealed override FittedDistribution FitComplete(ReadOnlySpan<double> linked)
    {
        var moments = Moments.Of(linked);
        return new FittedDistribution(this, moments.Mean, moments.Spread);
    }

    /// <summary>The expected value of a result that is known to lie between two linked bounds.</summary>
    public abstract double MeanBetween(FittedDistribution population, double lower, double upper);
}

using UnCensor.Estimators;
using UnCensor.Numerics;

namespace UnCensor.Distributions;

/// <summary>The log-likelihood of some exact values, up to a constant.</summary>
internal delegate double ExactLikelihood(double location, double spread);

/// <summary>
/// A model with a location and a spread. A value is first linked: taken as it is, or as its logarithm if the model needs
/// positive values. Its deviation is the linked value less the location, and has a distribution that depends on the
/// spread alone.
/// </summary>
internal abstract class Distribution
{
    public static IReadOnlyList<Distribution> All { get; } =
        [new NormalDistribution(), new LognormalDistribution(), new GammaDistribution()];

    public abstract Model Model { get; }

    /// <summary>On the command line, after two dashes.</summary>
    public virtual string Flag => Model.Name;

    public abstract bool NeedsPositive { get; }

    /// <summary>
    /// Whether the linked values are normal. Then 4.0's methods apply, and a faster path serves the likelihood.
    /// </summary>
    public virtual bool IsGaussian => false;

    /// <summary>The range in which a fit is sought.</summary>
    public abstract (double Least, double Most) LogSpreads { get; }

    public static Distribution Of(Model model) => All.First(distribution => distribution.Model == model);

    public double Link(double value) => !NeedsPositive ? value : value > 0 ? Math.Log(value) : double.NegativeInfinity;

    public double Unlink(double linked) => NeedsPositive ? Math.Exp(linked) : linked;

    public abstract double LogCdf(double deviation, double spread);

    public abstract double LogSurvival(double deviation, double spread);

    public abstract double Quantile(double probability, double spread);

    public abstract double Draw(double spread, ref RandomStream random);

    /// <summary>The linked mean, less the location.</summary>
    public abstract double MeanOffset(double spread);

    /// <summary>The mean of the deviations.</summary>
    public abstract double MeanDeviation(double spread);

    /// <summary>The standard deviation of the deviations.</summary>
    public abstract double SdOfDeviations(double spread);

    /// <summary>The standard deviation of the values themselves.</summary>
    public abstract double Sd(FittedDistribution population);

    /// <summary>Reduces linked values to what the likelihood needs of them.</summary>
    public abstract ExactLikelihood Summarize(ReadOnlySpan<double> linked);

    /// <summary>The fit to linked values that are all exact, or a close one.</summary>
    public abstract FittedDistribution FitComplete(ReadOnlySpan<double> linked);

    /// <summary>The mean and standard deviation to report for a fit to so many results.</summary>
    public virtual Fit Report(FittedDistribution population, int count) => new(population.Mean, Sd(population));

    /// <summary>ln P(lower &lt; deviation &lt; upper), from whichever tail keeps its digits.</summary>
    public double LogMass(double lower, double upper, double spread)
    {
        if (double.IsInfinity(lower) || double.IsInfinity(upper))
        {
            return double.IsFinite(upper) ? LogCdf(upper, spread) : double.IsFinite(lower) ? LogSurvival(lower, spread) : 0;
        }

        (double larger, double smaller) = lower > 0
            ? (LogSurvival(lower, spread), LogSurvival(upper, spread))
            : (LogCdf(upper, spread), LogCdf(lower, spread));
        return double.IsFinite(larger) ? larger + Math.Log(-Exponential.LessOne(smaller - larger)) : larger;
    }
}

using UnCensor.Estimators;
using UnCensor.Numerics;

namespace UnCensor.Distributions;

internal sealed class LognormalDistribution : GaussianDistribution
{
    public override Model Model => Model.Lognormal;

    public override string Flag => "log";

    public override bool NeedsPositive => true;

    public override double MeanOffset(double spread) => spread * spread / 2;

    public override double Sd(FittedDistribution population) =>
        population.Mean * Math.Sqrt(Exponential.LessOne(population.Spread * population.Spread));

    public override Fit Report(FittedDistribution population, int count)
    {
        var finney = Finney.BackTransform(population.Location, population.Spread, count);
        return new Fit(finney.Mean, finney.Sd);
    }

    /// <summary>Weighting a lognormal by its values moves its location up by σ².</summary>
    public override double MeanBetween(FittedDistribution population, double lower, double upper)
    {
        double location = population.Location;
        double weighted = location + population.Spread * population.Spread;
        return population.Mean
            * Math.Exp(LogMass(lower - weighted, upper - weighted, population.Spread)
                - LogMass(lower - location, upper - location, population.Spread));
    }
}

using UnCensor.Numerics;

namespace UnCensor.Distributions;

internal sealed class NormalDistribution : GaussianDistribution
{
    public override Model Model => Model.Normal;

    public override bool NeedsPositive => false;

    public override double MeanOffset(double spread) => 0;

    public override double Sd(FittedDistribution population) => population.Spread;

    /// <summary>The truncated normal's mean: μ + σ·(φ(a) − φ(b))/(Φ(b) − Φ(a)).</summary>
    public override double MeanBetween(FittedDistribution population, double lower, double upper)
    {
        double logMass = LogMass(lower - population.Location, upper - population.Location, population.Spread);
        return population.Location + population.Spread * (Pull(lower) - Pull(upper));

        double Pull(double bound) =>
            Gaussian.Density(0) * Math.Exp(-Math.Pow((bound - population.Location) / population.Spread, 2) / 2 - logMass);
    }
}

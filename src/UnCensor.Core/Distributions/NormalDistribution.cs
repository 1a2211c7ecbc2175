using UnCensor.Numerics;

namespace UnCensor.Distributions;

internal sealed class NormalDistribution : GaussianDistribution
{
    public override Model Model => Model.Normal;

    public override bool NeedsPositive => false;

    public override double MeanOffset(double spread) => 0;

    public override double Sd(Law law) => law.Spread;

    /// <summary>The truncated normal's mean: μ + σ·(φ(a) − φ(b))/(Φ(b) − Φ(a)).</summary>
    public override double MeanBetween(Law law, double lower, double upper)
    {
        double logMass = LogMass(lower - law.Location, upper - law.Location, law.Spread);
        return law.Location + law.Spread * (Pull(lower) - Pull(upper));

        double Pull(double bound) =>
            Gaussian.Density(0) * Math.Exp(-Math.Pow((bound - law.Location) / law.Spread, 2) / 2 - logMass);
    }
}

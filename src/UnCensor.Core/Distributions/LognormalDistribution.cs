using UnCensor.Estimators;
using UnCensor.Numerics;

namespace UnCensor.Distributions;

internal sealed class LognormalDistribution : GaussianDistribution
{
    public override Model Model => Model.Lognormal;

    public override string Flag => "log";

    public override bool NeedsPositive => true;

    public override double MeanOffset(double spread) => spread * spread / 2;

    public override double Sd(Law law) => law.Mean * Math.Sqrt(Exponential.LessOne(law.Spread * law.Spread));

    public override Fit Report(Law law, int count)
    {
        var finney = Finney.BackTransform(law.Location, law.Spread, count);
        return new Fit(finney.Mean, finney.Sd);
    }

    /// <summary>Weighting a lognormal by its values moves its location up by σ².</summary>
    public override double MeanBetween(Law law, double lower, double upper)
    {
        (double location, double weighted) = (law.Location, law.Location + law.Spread * law.Spread);
        return law.Mean
            * Math.Exp(LogMass(lower - weighted, upper - weighted, law.Spread)
                - LogMass(lower - location, upper - location, law.Spread));
    }
}

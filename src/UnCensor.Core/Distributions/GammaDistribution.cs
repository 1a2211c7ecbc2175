using MathNet.Numerics;
using UnCensor.Numerics;

namespace UnCensor.Distributions;

/// <summary>The location is the logarithm of the mean, and the spread the coefficient of variation, 1/√shape.</summary>
internal sealed class GammaDistribution : Distribution
{
    public override Model Model => Model.Gamma;

    public override bool NeedsPositive => true;

    /// <summary>Shapes from 0.0009 to 9 million.</summary>
    public override (double Least, double Most) LogSpreads => (-8, 3.5);

    public static double ShapeOf(double spread) => 1 / (spread * spread);

    /// <summary>
    /// The shape's maximum likelihood estimate from exact values: the root of ln k − ψ(k) = ln x̄ − mean(ln x).
    /// </summary>
    public static (double Shape, double LogOfMean) FitShape(ReadOnlySpan<double> logs)
    {
        (double logOfMean, double gap) = MeansOf(logs);
        double shape = RoughShape(gap);

        // Above a million the difference loses its digits, and the rough shape has them all.
        for (int step = 0; step < 4 && shape < 1e6; step++)
        {
            shape -= (Math.Log(shape) - SpecialFunctions.DiGamma(shape) - gap) / (1 / shape - Trigamma(shape));
        }

        return (shape, logOfMean);
    }

    /// <summary>The shape with its bias removed, k*.</summary>
    public static double CorrectedShape(double shape, int count) => (count - 3) * shape / count + 2.0 / (3 * count);

    public override double LogCdf(double deviation, double spread) => IncompleteGamma.LogLower(ShapeOf(spread), deviation);

    public override double LogSurvival(double deviation, double spread) =>
        IncompleteGamma.LogUpper(ShapeOf(spread), deviation);

    public override double Quantile(double probability, double spread) =>
        IncompleteGamma.Invert(ShapeOf(spread), probability);

    /// <summary>
    /// Marsaglia and Tsang's method. A shape below 1 is raised by 1, and the value scaled back by a power of a uniform.
    /// </summary>
    public override double Draw(double spread, ref RandomStream random)
    {
        double shape = ShapeOf(spread);
        double centre = shape + (shape < 1 ? 1 : 0) - 1.0 / 3;
        double width = 1 / Math.Sqrt(9 * centre);
        double scaledBack = shape < 1 ? Math.Log(1 - random.NextUniform()) / shape : 0;
        while (true)
        {
            double score = random.NextNormal();
            double root = 1 + width * score;
            double cube = root * root * root;
            double uniform = random.NextUniform();
            if (root > 0 && (uniform < 1 - 0.0331 * score * score * score * score
                || Math.Log(uniform) < score * score / 2 + centre * (1 - cube + Math.Log(cube))))
            {
                return Math.Log(centre * cube / shape) + scaledBack;
            }
        }
    }

    public override double MeanOffset(double spread) => 0;

    public override double MeanDeviation(double spread) => SpecialFunctions.DiGamma(ShapeOf(spread)) + 2 * Math.Log(spread);

    public override double SdOfDeviations(double spread) => Math.Sqrt(Trigamma(ShapeOf(spread)));

    public override double Sd(FittedDistribution population) => population.Mean * population.Spread;

    public override ExactLikelihood Summarize(ReadOnlySpan<double> linked)
    {
        (int count, (double logOfMean, double gap)) = (linked.Length, MeansOf(linked));
        return (location, spread) =>
            count == 0
                ? 0
                : count * (IncompleteGamma.LogDensity(ShapeOf(spread), logOfMean - location) - ShapeOf(spread) * gap);
    }

    public override FittedDistribution FitComplete(ReadOnlySpan<double> linked)
    {
        (double logOfMean, double gap) = MeansOf(linked);
        return new FittedDistribution(this, logOfMean, 1 / Math.Sqrt(RoughShape(gap)));
    }

    public override Estimators.Fit Report(FittedDistribution population, int count) => base.Report(population, count) with
    {
        Details =
        [
            new("shape", "Shape", ShapeOf(population.Spread)),
            new("scale", "Scale", population.Mean / ShapeOf(population.Spread)),
        ],
    };

    /// <summary>A closed form within 2% of the shape's maximum likelihood estimate.</summary>
    private static double RoughShape(double gap) => (3 - gap + Math.Sqrt((gap - 3) * (gap - 3) + 24 * gap)) / (12 * gap);

    /// <summary>By its recurrence, and then its asymptotic series.</summary>
    private static double Trigamma(double x)
    {
        double sum = 0;
        for (; x < 20; x++)
        {
            sum += 1 / (x * x);
        }

        return sum + Polynomial.Evaluate(1 / x, 0, 1, 1.0 / 2, 1.0 / 6, 0, -1.0 / 30, 0, 1.0 / 42);
    }

    /// <summary>The logarithm of the mean, and how far the mean of the logarithms lies below it.</summary>
    private static (double LogOfMean, double Gap) MeansOf(ReadOnlySpan<double> logs)
    {
        double highest = double.NegativeInfinity;
        double sum = 0;
        double sumOfLogs = 0;
        foreach (double log in logs)
        {
            highest = Math.Max(highest, log);
        }

        foreach (double log in logs)
        {
            sum += Math.Exp(log - highest);
            sumOfLogs += log - highest;
        }

        double belowHighest = Math.Log(sum / logs.Length);
        return (highest + belowHighest, Math.Max(0, belowHighest - sumOfLogs / logs.Length));
    }
}

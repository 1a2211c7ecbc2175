using UnCensor.Numerics;

namespace UnCensor.Ranks;

/// <summary>
/// A weighted log-rank statistic with its hypergeometric variance, which holds whatever the groups' limits.
/// </summary>
/// <param name="Scores">U for each group: positive where it lies higher.</param>
/// <param name="ChiSquare">U′V⁻U.</param>
/// <param name="Degrees">The rank of V; zero where no detect can be held against another group.</param>
internal sealed record RankStatistic(double[] Scores, double ChiSquare, int Degrees)
{
    /// <summary>For two groups: positive when the second lies higher.</summary>
    public double Z => Math.CopySign(Math.Sqrt(ChiSquare), Scores[1]) + 0.0;

    /// <param name="steps">From the largest detect down.</param>
    /// <param name="weights">One per step.</param>
    /// <param name="labels">The group of each result, from the lowest up.</param>
    /// <param name="groups">Their number.</param>
    public static RankStatistic Of(ReadOnlySpan<RankStep> steps, double[] weights, ReadOnlySpan<int> labels, int groups)
    {
        double[] scores = new double[groups];
        double[] atRisk = new double[groups];
        double[] covariance = new double[groups * groups];
        for (int j = steps.Length - 1, counted = 0; j >= 0; j--)
        {
            (int detects, double total, double weight) = (steps[j].Detects, steps[j].AtOrBelow, weights[j]);
            for (; counted < total; counted++)
            {
                atRisk[labels[counted]]++;
                scores[labels[counted]] += counted >= steps[j].Below ? weight : 0;
            }

            double spread = total > 1 ? weight * weight * detects * (total - detects) / (total - 1) : 0;
            for (int g = 0; g < groups; g++)
            {
                double share = atRisk[g] / total;
                scores[g] -= weight * detects * share;
                covariance[g * groups + g] += spread * share * (1 - share);
                for (int h = 0; h < g; h++)
                {
                    covariance[g * groups + h] -= spread * share * atRisk[h] / total;
                }
            }
        }

        return Reduce(scores, covariance);
    }

    public double AsymptoticP(Side side) => (Degrees, side) switch
    {
        (0, _) => 1,
        (_, Side.Two) => IncompleteGamma.ChiSquareTail(ChiSquare, Degrees),
        _ => Gaussian.Cdf(side == Side.Upper ? -Z : Z),
    };

    /// <summary>
    /// Elimination on the lower triangle that passes over empty pivots, which gives a generalized inverse.
    /// </summary>
    private static RankStatistic Reduce(double[] scores, double[] covariance)
    {
        int groups = scores.Length;
        int degrees = 0;
        double[] rest = [.. scores];
        double chiSquare = 0;
        double trace = 0;
        for (int g = 0; g < groups; g++)
        {
            trace += covariance[g * groups + g];
        }

        for (int g = 0; g < groups; g++)
        {
            double pivot = covariance[g * groups + g];
            if (pivot <= 1e-13 * trace)
            {
                continue;
            }

            chiSquare += rest[g] * rest[g] / pivot;
            degrees++;
            for (int h = g + 1; h < groups; h++)
            {
                double factor = covariance[h * groups + g] / pivot;
                rest[h] -= factor * rest[g];
                for (int k = g + 1; k <= h; k++)
                {
                    covariance[h * groups + k] -= factor * covariance[k * groups + g];
                }
            }
        }

        return new RankStatistic(scores, chiSquare, degrees);
    }
}

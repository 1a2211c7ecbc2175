using MathNet.Numerics;
using UnCensor.Numerics;
using UnCensor.Ranks;

namespace UnCensor.Trends;

/// <summary>The Mann-Kendall test, summed over the seasons if there are several.</summary>
internal sealed record KendallTest(long S, double Tau, double Variance, double Z, double AsymptoticP, PValue P)
{
    /// <summary>Up to here the exact distribution is worked out. Beyond it the normal one is as good.</summary>
    private const int MostPairsForExact = 5000;

    /// <summary>
    /// With repeated dates the orderings must be simulated, which is worth it only where few pairs count.
    /// </summary>
    private const int MostPairsToSimulate = 150;

    // Nondetects leave S so few values that the exact test is cautious. Counting half of the observed value's own chance
    // mends that, but with still fewer values it would overshoot.
    private const int LeastPairsForMidP = 12;
    private const int LeastStepsForMidP = 2;

    public static KendallTest Of(Timeline[] seasons, AnalysisOptions options, CancellationToken cancellation)
    {
        KendallScore[] scores = Array.ConvertAll(seasons, season => new KendallScore(season));
        long s = scores.Sum(score => score.ScoreOf(score.TimeRanks));
        double variance = scores.Sum(score => score.Variance), z =
            variance > 0 ? (s - Math.Sign(s)) / Math.Sqrt(variance) : 0;
        double asymptotic = 2 * Gaussian.Cdf(-Math.Abs(z));
        RankStep[] steps = [.. scores.SelectMany(score => score.Steps)];
        long ordered = steps.Sum(step => (long)step.Detects * step.Below);
        bool hasNondetects = steps.Sum(step => step.Detects) < seasons.Sum(season => season.Count);
        PMethod exactKind = hasNondetects && ordered >= LeastPairsForMidP && steps.Length >= LeastStepsForMidP
            ? PMethod.MidP
            : PMethod.Exact;
        PValue p = (scores.Any(score => score.HasTiedTimes), ordered) switch
        {
            (false, <= MostPairsForExact) => Exact(steps, (int)ordered, Math.Abs(s), exactKind, 1 - options.Level),
            (true, <= MostPairsToSimulate) => Simulated(scores, Math.Abs(s), options, cancellation),
            _ => new(asymptotic, PMethod.Asymptotic),
        };
        return new KendallTest(
            s, s / seasons.Sum(season => season.Count * (season.Count - 1.0) / 2), variance, z, asymptotic, p);
    }

    /// <summary>
    /// Each step's falling pairs are an independent Mann-Whitney count, whose generating function is the product of
    /// (1 − q^(below + i))/(1 − q^i) over its detects. Only the lower half is needed, since the distribution is symmetric.
    /// </summary>
    private static PValue Exact(RankStep[] steps, int ordered, long size, PMethod kind, double significance)
    {
        double[] chances = new double[ordered / 2 + 1];
        chances[0] = Math.Exp(-steps.Sum(step => SpecialFunctions.BinomialLn(step.AtOrBelow, step.Detects)));
        foreach (RankStep step in steps)
        {
            for (int i = 1; i <= step.Detects && step.Below > 0; i++)
            {
                for (int k = chances.Length - 1; k >= step.Below + i; k--)
                {
                    chances[k] -= chances[k - step.Below - i];
                }

                for (int k = i; k < chances.Length; k++)
                {
                    chances[k] += chances[k - i];
                }
            }
        }

        double bothTails = 0;
        double[] tails = Array.ConvertAll(
            chances, chance => Math.Min(1, (bothTails += 2 * chance) - (kind == PMethod.MidP ? chance : 0)));
        return new(size == 0 ? 1 : tails[(ordered - size) / 2], kind)
        {
            TrueSize = 2 * chances.Where((_, falling) => tails[falling] <= significance + 1e-12).Sum(),
        };
    }

    private static PValue Simulated(
        KendallScore[] scores, long size, AnalysisOptions options, CancellationToken cancellation)
    {
        int[][] times = Array.ConvertAll(scores, score => score.TimeRanks.Order().ToArray());
        double[] outcomes = new double[options.Simulations];
        RandomStream random = new(options.Seed, 0);
        for (int i = 0; i < outcomes.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            long sum = 0;
            for (int season = 0; season < scores.Length; season++)
            {
                random.Shuffle(scores[season].Steps.Length > 0 ? times[season] : []);
                sum += scores[season].ScoreOf(times[season]);
            }

            outcomes[i] = Math.Abs(sum);
        }

        return PValue.Among(size, outcomes, PMethod.Simulated, 1 - options.Level);
    }
}

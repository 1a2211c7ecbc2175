using MathNet.Numerics;
using UnCensor.Numerics;
using UnCensor.Ranks;

namespace UnCensor.Trends;

/// <summary>The Mann-Kendall test, summed over the seasons if there are several.</summary>
internal sealed class KendallTest
{
    /// <summary>Up to here the exact distribution is worked out. Beyond it the normal one is as good.</summary>
    private const int MostPairsForExact = 5000;

    /// <summary>
    /// With ranges or tied times the orderings must be simulated, which is worth it only where few pairs count.
    /// </summary>
    private const int MostPairsToSimulate = 150;

    // Nondetects leave S so few values that the exact test is cautious. Counting half of the observed value's own chance
    // mends that, but with still fewer values it would overshoot.
    private const int LeastPairsForMidP = 12;
    private const int LeastStepsForMidP = 2;

    private readonly double _significance;

    public KendallTest(History history, AnalysisOptions options, CancellationToken cancellation)
    {
        KendallScore[] scores = Array.ConvertAll(history.Seasons, season => new KendallScore(season));
        _significance = 1 - options.Level;
        S = scores.Sum(score => score.ScoreOf(score.Sequence()));
        Tau = S / history.Seasons.Sum(season => season.Count * (season.Count - 1.0) / 2);
        Variance = scores.Sum(score => score.Variance);
        OrderedPairs = scores.Sum(score => score.Order.Pairs);
        Independent = IfIndependent(history, scores, options, cancellation);
        Correlation = SerialCorrelation.Of(history, scores);
        P = Independent with { P = Correlation.Correct(Independent.P) };
    }

    public long S { get; }

    public double Tau { get; }

    /// <summary>For independent results, as are Z and its p-value.</summary>
    public double Variance { get; }

    public double Z => ZOf(S, Variance);

    public double AsymptoticP => NormalP(S, Variance);

    /// <summary>The pairs of results whose order is known.</summary>
    public long OrderedPairs { get; }

    /// <summary>The p-value if successive results were independent.</summary>
    public PValue Independent { get; }

    public SerialCorrelation Correlation { get; }

    /// <summary>The p-value to report, which allows for the correlation.</summary>
    public PValue P { get; }

    /// <summary>1 for a significant rise, -1 for a significant fall, and otherwise 0.</summary>
    public int Direction => P.P <= _significance ? Math.Sign(S) : 0;

    public int DirectionIfIndependent => Independent.P <= _significance ? Math.Sign(S) : 0;

    /// <summary>Whether these results would have been significant in any order at all.</summary>
    public bool CanReject => DirectionIfIndependent != 0
        || (Independent.TrueSize is { } size ? size > 0 : NormalP(OrderedPairs, Variance) <= _significance);

    /// <summary>With the continuity correction.</summary>
    public static double ZOf(long s, double variance) => variance > 0 ? (s - Math.Sign(s)) / Math.Sqrt(variance) : 0;

    public static double NormalP(long s, double variance) => 2 * Gaussian.Cdf(-Math.Abs(ZOf(s, variance)));

    private PValue IfIndependent(
        History history, KendallScore[] scores, AnalysisOptions options, CancellationToken cancellation)
    {
        Reading[] results = history.Whole.Results;
        bool hasRanges = Array.Exists(results, result => !result.IsDetect && !result.IsNondetect);
        if (hasRanges || Array.Exists(scores, score => score.HasTiedTimes))
        {
            return OrderedPairs <= MostPairsToSimulate
                ? Simulated(scores, Math.Abs(S), options, cancellation)
                : new PValue(AsymptoticP, PMethod.Asymptotic);
        }

        if (OrderedPairs > MostPairsForExact)
        {
            return new PValue(AsymptoticP, PMethod.Asymptotic);
        }

        Step[] steps = [.. history.Seasons.Zip(scores, StepsOf).SelectMany(ofSeason => ofSeason)];
        bool isMidP = Array.Exists(results, result => result.IsNondetect)
            && OrderedPairs >= LeastPairsForMidP
            && steps.Length >= LeastStepsForMidP;
        return Exact(steps, (int)OrderedPairs, Math.Abs(S), isMidP ? PMethod.MidP : PMethod.Exact, _significance);
    }

    /// <summary>From the largest detect down.</summary>
    private static IEnumerable<Step> StepsOf(Timeline season, KendallScore score) => score.Order.Below
        .Where((_, place) => season.Results[place].IsDetect)
        .CountBy(below => below)
        .Select(same => new Step(same.Value, same.Key))
        .OrderByDescending(step => step.Below);

    /// <summary>
    /// Each step's falling pairs are an independent Mann-Whitney count, whose generating function is the product of
    /// (1 − q^(below + i))/(1 − q^i) over its detects. The distribution is symmetric, so its lower half will do.
    /// </summary>
    private static PValue Exact(Step[] steps, int ordered, long size, PMethod kind, double significance)
    {
        double[] chances = new double[ordered / 2 + 1];
        chances[0] = Math.Exp(-steps.Sum(step => SpecialFunctions.BinomialLn(step.Below + step.Detects, step.Detects)));
        foreach (Step step in steps)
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
        int[][] sequences = Array.ConvertAll(scores, score => score.Sequence());
        double[] outcomes = new double[options.Simulations];
        RandomStream random = new(options.Seed, 0);
        for (int i = 0; i < outcomes.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            long sum = 0;
            for (int season = 0; season < scores.Length; season++)
            {
                if (scores[season].Order.Pairs > 0)
                {
                    random.Shuffle(sequences[season]);
                    sum += scores[season].ScoreOf(sequences[season]);
                }
            }

            outcomes[i] = Math.Abs(sum);
        }

        return PValue.Among(size, outcomes, PMethod.Simulated, 1 - options.Level);
    }

    /// <summary>The detects that share one value, and the number of results that are known to lie lower.</summary>
    private readonly record struct Step(int Detects, int Below);
}

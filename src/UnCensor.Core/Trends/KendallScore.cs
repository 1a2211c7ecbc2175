using UnCensor.Ranks;

namespace UnCensor.Trends;

/// <summary>Kendall's S for one timeline, with nondetects, and its exact variance over all orderings.</summary>
internal sealed class KendallScore
{
    public KendallScore(Timeline timeline)
    {
        Ranking ranking = new(timeline.Results);
        double[] distinct = [.. timeline.Times.Distinct().Order()];
        Steps = ranking.Steps;
        TimeRanks = Array.ConvertAll(ranking.Order, place => Array.BinarySearch(distinct, timeline.Times[place]));
        HasTiedTimes = distinct.Length < timeline.Count;

        Ranking inTime = new(Array.ConvertAll(timeline.Times, time => new Observation(time)));
        (double n, (double a, double aTriples), (double b, double bTriples)) =
            (timeline.Count, SumsOf(ranking), SumsOf(inTime));
        Variance = (n > 1 ? a * b / (2 * n * (n - 1)) : 0) + (n > 2 ? aTriples * bTriples / (n * (n - 1) * (n - 2)) : 0);
    }

    public RankStep[] Steps { get; }

    /// <summary>The rank of each result's time, from the lowest result up.</summary>
    public int[] TimeRanks { get; }

    public bool HasTiedTimes { get; }

    public double Variance { get; }

    /// <summary>The rising pairs less the falling ones, if the results had these times.</summary>
    public long ScoreOf(int[] timeRanks)
    {
        long score = 0;
        foreach (RankStep step in Steps)
        {
            foreach (int time in timeRanks.AsSpan(step.Below..step.AtOrBelow))
            {
                foreach (int ofLower in timeRanks.AsSpan(0, step.Below))
                {
                    score += Math.Sign(time - ofLower);
                }
            }
        }

        return score;
    }

    /// <summary>Σa² over the ordered pairs, and Σ(Σa)² less that. Gehan's score of a result is its Σa.</summary>
    private static (double Pairs, double Triples) SumsOf(Ranking ranking)
    {
        double pairs = 2 * ranking.Steps.Sum(step => (double)step.Detects * step.Below);
        return (pairs, ranking.Scores(ranking.Weights(RankTestKind.Gehan)).Sum(score => score * score) - pairs);
    }
}

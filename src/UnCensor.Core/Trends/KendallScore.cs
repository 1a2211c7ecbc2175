namespace UnCensor.Trends;

/// <summary>Kendall's S for one timeline, over the pairs whose order is known, and its exact variance.</summary>
internal sealed class KendallScore
{
    private readonly double[] _times;

    public KendallScore(Timeline timeline)
    {
        _times = timeline.Times;
        Order = new KnownOrder(timeline.Results);

        double n = timeline.Count;
        double valuePairs = 2.0 * Order.Pairs;
        double valueTriples = Order.Scores.Sum(score => score * score) - valuePairs;
        double timePairs = 0;
        double timeSquares = 0;
        for (int start = 0, end; start < _times.Length; start = end)
        {
            end = EndOfTie(start);
            double score = start - (n - end);
            timePairs += 2.0 * start * (end - start);
            timeSquares += score * score * (end - start);
            HasTiedTimes |= end - start > 1;
        }

        Variance = (n > 1 ? valuePairs * timePairs / (2 * n * (n - 1)) : 0)
            + (n > 2 ? valueTriples * (timeSquares - timePairs) / (n * (n - 1) * (n - 2)) : 0);
    }

    public KnownOrder Order { get; }

    public bool HasTiedTimes { get; }

    /// <summary>Over all orderings.</summary>
    public double Variance { get; }

    /// <summary>The places of the results as they came.</summary>
    public int[] Sequence() => [.. Enumerable.Range(0, _times.Length)];

    /// <summary>The rising pairs less the falling ones, if the results had come in this sequence.</summary>
    public long ScoreOf(int[] sequence)
    {
        // Two Fenwick trees count the earlier results by the ranks of their ends.
        int[] uppers = new int[Order.RankCount + 1];
        int[] lowers = new int[Order.RankCount + 1];
        long score = 0;
        for (int start = 0, end; start < sequence.Length; start = end)
        {
            end = EndOfTie(start);
            foreach (int result in sequence.AsSpan(start..end))
            {
                int rising = CountUnder(uppers, Order.Lowers[result]);
                int falling = start - CountUnder(lowers, Order.Uppers[result] + 1);
                score += rising - falling;
            }

            foreach (int result in sequence.AsSpan(start..end))
            {
                Add(uppers, Order.Uppers[result]);
                Add(lowers, Order.Lowers[result]);
            }
        }

        return score;
    }

    private static void Add(int[] tree, int rank)
    {
        for (int node = rank + 1; node < tree.Length; node += node & -node)
        {
            tree[node]++;
        }
    }

    private static int CountUnder(int[] tree, int rank)
    {
        int count = 0;
        for (int node = rank; node > 0; node -= node & -node)
        {
            count += tree[node];
        }

        return count;
    }

    private int EndOfTie(int start)
    {
        int end = start + 1;
        while (end < _times.Length && _times[end] == _times[start])
        {
            end++;
        }

        return end;
    }
}

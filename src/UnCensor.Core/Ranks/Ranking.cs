namespace UnCensor.Ranks;

/// <summary>
/// The detects that share one value. In ascending order they stand just before place <paramref name="AtOrBelow"/>.
/// </summary>
internal readonly record struct RankStep(int Detects, int AtOrBelow)
{
    /// <summary>The number of results that are known to lie lower.</summary>
    public int Below => AtOrBelow - Detects;
}

/// <summary>What is known of the order of results with nondetects. A nondetect lies below a detect at its limit.</summary>
internal sealed class Ranking
{
    public Ranking(IReadOnlyList<Observation> results)
    {
        double[] keys = new double[results.Count];
        Order = new int[keys.Length];
        for (int i = 0; i < keys.Length; i++)
        {
            (keys[i], Order[i]) = (results[i].IsNondetect ? Math.BitDecrement(results[i].Value) : results[i].Value, i);
        }

        Array.Sort(keys, Order);
        List<RankStep> steps = [];
        for (int end = keys.Length, start = end; end > 0; end = start)
        {
            while (start > 0 && keys[start - 1] == keys[end - 1] && !results[Order[start - 1]].IsNondetect)
            {
                start--;
            }

            if (start < end)
            {
                steps.Add(new RankStep(end - start, end));
            }
            else
            {
                start--;
            }
        }

        Steps = [.. steps];
    }

    /// <summary>The places of the results, from the lowest up.</summary>
    public int[] Order { get; }

    /// <summary>From the largest detect down.</summary>
    public RankStep[] Steps { get; }

    /// <summary>The weight of each step in a test.</summary>
    public double[] Weights(RankTestKind kind)
    {
        double[] weights = new double[Steps.Length];
        double shareAtOrBelow = 1;
        for (int j = 0; j < weights.Length; j++)
        {
            weights[j] = kind switch
            {
                RankTestKind.Peto => shareAtOrBelow,
                RankTestKind.Gehan => Steps[j].AtOrBelow,
                RankTestKind.TaroneWare => Math.Sqrt(Steps[j].AtOrBelow),
                _ => 1,
            };
            shareAtOrBelow *= (double)Steps[j].Below / Steps[j].AtOrBelow;
        }

        return weights;
    }

    /// <summary>Each result's score, from the lowest up. They add up to zero, and a group's to its U.</summary>
    public double[] Scores(double[] weights)
    {
        double[] scores = new double[Order.Length];
        double expected = 0;
        for (int j = 0; j < Steps.Length; j++)
        {
            expected += weights[j] * Steps[j].Detects / Steps[j].AtOrBelow;
            scores.AsSpan(Steps[j].Below..Steps[j].AtOrBelow).Fill(weights[j] - expected);
            scores.AsSpan((j + 1 < Steps.Length ? Steps[j + 1].AtOrBelow : 0)..Steps[j].Below).Fill(-expected);
        }

        return scores;
    }
}

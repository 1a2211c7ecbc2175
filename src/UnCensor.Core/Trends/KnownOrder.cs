namespace UnCensor.Trends;

/// <summary>
/// What is known of the order of some results. One lies below another if its upper rank is less than the other's lower
/// rank. So a nondetect lies below a detect at its limit, and "&gt;5" above a detect of 5.
/// </summary>
internal sealed class KnownOrder
{
    /// <summary>Values this close differ only by the rounding of a mean or of a change of unit, and are ties.</summary>
    private const double Rounding = 1e-13;

    public KnownOrder(Reading[] results)
    {
        Lowers = new int[results.Length];
        Uppers = new int[results.Length];
        RankCount = RankTheEnds(results);

        int[] uppersUnder = CountsUnder(Uppers);
        int[] lowersUnder = CountsUnder(Lowers);
        Below = Array.ConvertAll(Lowers, rank => uppersUnder[rank]);
        Scores = new double[results.Length];
        for (int i = 0; i < results.Length; i++)
        {
            int above = results.Length - lowersUnder[Uppers[i] + 1];
            Scores[i] = Below[i] - above;
            Pairs += Below[i];
        }
    }

    public int[] Lowers { get; }

    public int[] Uppers { get; }

    /// <summary>Every rank is less than this.</summary>
    public int RankCount { get; }

    /// <summary>For each result, the number that are known to lie lower.</summary>
    public int[] Below { get; }

    /// <summary>Gehan's: the number that are known to lie lower, less the number known to lie higher.</summary>
    public double[] Scores { get; }

    /// <summary>The pairs whose order is known.</summary>
    public long Pairs { get; }

    /// <summary>Each distinct value has three ranks: just under it, at it, and just over it.</summary>
    private int RankTheEnds(Reading[] results)
    {
        double[] values = new double[2 * results.Length];
        int[] owners = new int[values.Length];
        int count = 0;
        for (int i = 0; i < results.Length; i++)
        {
            if (!results[i].IsNondetect)
            {
                values[count] = results[i].Lower;
                owners[count++] = i;
            }

            if (!results[i].IsDetect)
            {
                values[count] = results[i].Upper;
                owners[count++] = ~i;
            }
        }

        Array.Sort(values, owners, 0, count);
        int rank = 1;
        for (int place = 0; place < count; place++)
        {
            if (place == 0 || values[place] > values[place - 1] + Rounding * Math.Abs(values[place - 1]))
            {
                rank += 3;
            }

            int owner = owners[place];
            if (owner < 0)
            {
                Uppers[~owner] = rank - 1;
            }
            else
            {
                Lowers[owner] = results[owner].IsAbove ? rank + 1 : rank;
            }
        }

        // This also makes a detect of a range that is no wider than the rounding.
        for (int i = 0; i < results.Length; i++)
        {
            Uppers[i] = Math.Max(Uppers[i], Lowers[i]);
        }

        return rank + 2;
    }

    private int[] CountsUnder(int[] ranks)
    {
        int[] under = new int[RankCount + 1];
        foreach (int rank in ranks)
        {
            under[rank + 1]++;
        }

        for (int rank = 1; rank < under.Length; rank++)
        {
            under[rank] += under[rank - 1];
        }

        return under;
    }
}

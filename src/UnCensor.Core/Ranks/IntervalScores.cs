namespace UnCensor.Ranks;

/// <summary>
/// Gehan's scores for results of any kind, in Mantel's form: the number of results known to lie lower, less the number
/// known to lie higher. They serve where ranges overlap other results, so that no single ranking exists.
/// </summary>
internal static class IntervalScores
{
    /// <summary>The least and the most of each result. A limit itself lies outside the result that it bounds.</summary>
    public static IEnumerable<(double Least, double Most)> EndsOf(Sample sample) =>
    [
        .. sample.Plain!.LimitOfEachNondetect().Select(limit => (double.NegativeInfinity, Math.BitDecrement(limit))),
        .. sample.Plain.SortedDetects.Select(value => (value, value)),
        .. sample.Ranges.Select(range => (Math.BitIncrement(range.Lower), Math.BitDecrement(range.Upper))),
    ];

    /// <summary>Whether a range overlaps a detect, or a range other than its equal.</summary>
    public static bool AreNeeded(IReadOnlyList<Sample> groups)
    {
        if (groups.All(group => group.Ranges.Count == 0))
        {
            return false;
        }

        (double Least, double Most)[] ends =
            [.. groups.SelectMany(EndsOf).Where(result => double.IsFinite(result.Least)).Distinct().Order()];
        return ends.Zip(ends.Skip(1)).Any(pair => pair.First.Most >= pair.Second.Least);
    }

    /// <summary>Each result's score and group, from the lowest score up.</summary>
    public static (double[] Scores, int[] Labels) Of(IReadOnlyList<Sample> groups)
    {
        (double Least, double Most)[] ends = [.. groups.SelectMany(EndsOf)];
        double[] uppers = [.. ends.Select(result => result.Most).Order()];
        double[] negatedLowers = [.. ends.Select(result => -result.Least).Order()];
        double[] scores = Array.ConvertAll(
            ends, result => (double)CountBelow(uppers, result.Least) - CountBelow(negatedLowers, -result.Most));
        int[] labels = [.. groups.SelectMany((group, label) => Enumerable.Repeat(label, group.Count + group.Ranges.Count))];
        Array.Sort(scores, labels);
        return (scores, labels);
    }

    /// <summary>With the variance over all relabellings.</summary>
    public static RankStatistic Statistic(double[] scores, int[] labels, int[] sizes)
    {
        double[] sums = new double[sizes.Length];
        for (int place = 0; place < scores.Length; place++)
        {
            sums[labels[place]] += scores[place];
        }

        double variance = scores.Sum(score => score * score) / (scores.Length - 1);
        double squares = sums.Zip(sizes, (sum, size) => sum * sum / Math.Max(1, size)).Sum();
        return variance > 0
            ? new RankStatistic(sums, squares / variance, sizes.Count(size => size > 0) - 1)
            : new RankStatistic(sums, 0, 0);
    }

    private static int CountBelow(double[] ascending, double value)
    {
        int low = 0;
        for (int high = ascending.Length; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = ascending[middle] < value ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}

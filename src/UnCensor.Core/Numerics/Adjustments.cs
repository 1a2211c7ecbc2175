namespace UnCensor.Numerics;

/// <summary>P-values that allow for the number of tests. They come back in the order given.</summary>
internal static class Adjustments
{
    /// <summary>Holm's: the smallest is multiplied by their number, the next by one less, and none may fall back.</summary>
    public static double[] Holm(IReadOnlyList<double> values)
    {
        double[] adjusted = new double[values.Count];
        double least = 0;
        foreach ((int rank, int place) in Ascending(values).Index())
        {
            adjusted[place] = least = Math.Max(least, Math.Min(1, values[place] * (values.Count - rank)));
        }

        return adjusted;
    }

    /// <summary>Benjamini and Hochberg's, which bounds the share of false ones among the discoveries.</summary>
    public static double[] FalseDiscovery(IReadOnlyList<double> values)
    {
        double[] adjusted = new double[values.Count];
        double most = 1;
        foreach ((int rank, int place) in Ascending(values).Index().Reverse())
        {
            adjusted[place] = most = Math.Min(most, values[place] * values.Count / (rank + 1));
        }

        return adjusted;
    }

    private static IEnumerable<int> Ascending(IReadOnlyList<double> values) =>
        Enumerable.Range(0, values.Count).OrderBy(place => values[place]);
}

namespace UnCensor.Outliers;

/// <summary>Counts the results that lie far off together, so that the tests can look for as many as there are.</summary>
internal static class DistantGroup
{
    /// <summary>At both ends. Of two equal halves only the upper one counts.</summary>
    public static int Size(Candidate[] sorted, double significance) =>
        AtHighEnd(sorted, sorted.Length / 2, significance)
        + AtHighEnd(Candidate.Mirror(sorted), (sorted.Length - 1) / 2, significance);

    /// <summary>The largest group beyond a gap that is wider than the range of the rest, if chance cannot explain it.</summary>
    private static int AtHighEnd(Candidate[] sorted, int most, double significance)
    {
        for (int size = most; size >= 2; size--)
        {
            Candidate nearest = sorted[^size];
            double top = sorted[^(size + 1)].Most;
            if (nearest.Least - top > (1 + 1e-9) * (top - sorted[0].Least))
            {
                var rest = Bulk.Of(sorted[..^size]);
                if (rest.Distance(nearest) > rest.Critical(SmallSample.ShareOfGroup * significance))
                {
                    return size;
                }
            }
        }

        return 0;
    }
}

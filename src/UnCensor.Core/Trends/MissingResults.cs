namespace UnCensor.Trends;

/// <summary>What results of unknown value or date could do to a test.</summary>
internal static class MissingResults
{
    /// <summary>A gap of more years than this, and twice as long as the rest of the record, suggests a slip.</summary>
    private const double StrayYears = 10;

    /// <summary>The days that are left without the few at either end whose dates lie far from the others.</summary>
    public static Range WithoutStrayDates(History history)
    {
        double[] times = history.Whole.Times;
        int n = times.Length;
        int most = Math.Max(1, n / 10);
        int first = 0;
        int last = n - 1;
        double core = times[n - 1 - most] - times[most];
        for (int count = most; count >= 1 && n >= 5; count--)
        {
            if (first == 0 && IsFar(times[count] - times[count - 1]))
            {
                first = count;
            }

            if (last == n - 1 && IsFar(times[n - count] - times[n - count - 1]))
            {
                last = n - count - 1;
            }
        }

        return first..(last + 1);

        bool IsFar(double gap) => gap > Math.Max(StrayYears, 2 * core);
    }

    /// <summary>
    /// Whether the test could reach another direction than the one given, if each missing result were the highest or the
    /// lowest of all, and the first or the last.
    /// </summary>
    public static bool CouldOverturn(int direction, History known, KendallTest test, int missing, double significance)
    {
        long others = known.Seasons.Max(season => season.Count);
        long shift = 0;
        double variance = test.Variance;
        for (int added = 0; added < missing; added++, others++)
        {
            shift += others;
            variance += others * (others + 2) / 3.0;
        }

        return DirectionOf(test.S - shift) != direction || DirectionOf(test.S + shift) != direction;

        int DirectionOf(long s) =>
            test.Correlation.Correct(KendallTest.NormalP(s, variance)) <= significance ? Math.Sign(s) : 0;
    }
}

namespace UnCensor.Trends;

/// <summary>What results of unknown value or date could do to a test.</summary>
internal static class MissingResults
{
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

namespace UnCensor.Ranks;

/// <summary>Asks Gehan's large-sample test how far the conclusion of a comparison can be trusted.</summary>
internal static class RankProbe
{
    /// <summary>Beyond so many groups with unknown results, only those with the most are tried as the odd one out.</summary>
    private const int MostTried = 20;

    /// <summary>The two-sided p of the groups that have results.</summary>
    public static double P(IEnumerable<Sample> groups)
    {
        Sample[] used = [.. groups.Where(group => group.Count + group.Ranges.Count > 0)];
        return used.Length < 2 ? 1 : RankTest.LargeSampleP(used);
    }

    /// <summary>Whether results of unknown value could make a difference significant, or undo one.</summary>
    /// <param name="groups">The known results.</param>
    /// <param name="unknown">The number of unknown results in each group.</param>
    /// <param name="significance">Two-sided.</param>
    public static bool CouldOverturn(IReadOnlyList<Sample> groups, int[] unknown, double significance)
    {
        bool isSignificant = P(groups) <= significance;
        IEnumerable<int> affected = Enumerable.Range(0, groups.Count).Where(group => unknown[group] > 0)
            .OrderByDescending(group => unknown[group]).Take(MostTried);
        return affected.Any(odd => Overturns(odd, double.MaxValue / 2) || Overturns(odd, double.MinValue / 2));

        // One group's unknown results go to one extreme, and those of the others to the opposite one.
        bool Overturns(int odd, double extreme)
        {
            double p = P(groups.Select((group, place) => With(group, unknown[place], place == odd ? extreme : -extreme)));
            return isSignificant ? p > significance : p <= significance;
        }
    }

    private static Sample With(Sample group, int count, double value) => count == 0
        ? group
        : Sample.From(
        [
            .. group.Plain!.SortedDetects.Select(detect => new Observation(detect)),
            .. group.Plain.LimitOfEachNondetect().Select(limit => new Observation(limit, IsNondetect: true)),
            .. Enumerable.Repeat(new Observation(value), count),
        ]).WithRanges(group.Ranges);
}

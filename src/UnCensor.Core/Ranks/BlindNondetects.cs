namespace UnCensor.Ranks;

/// <summary>Nondetects whose limit lies above every detect of a comparison. They could lie anywhere among the rest.</summary>
internal static class BlindNondetects
{
    /// <summary>So few results cannot speak for a group that is otherwise unseen.</summary>
    private const int FewSeen = 3;

    /// <summary>Each group without them, which may leave it empty.</summary>
    public static Sample[] Remove(IReadOnlyList<Sample> groups)
    {
        double highest = groups
            .SelectMany(group => group.Ranges.Select(range => range.Lower).Concat(group.Plain!.SortedDetects.TakeLast(1)))
            .DefaultIfEmpty(double.PositiveInfinity).Max();
        return [.. groups.Select(group => group.Limits.Any(limit => limit > highest) ? UpTo(highest, group) : group)];
    }

    /// <summary>The places of the groups that consist mostly of them, and have only a few other results.</summary>
    public static int[] MostlyUnseen(IReadOnlyList<Sample> groups)
    {
        int[] seen = Array.ConvertAll(Remove(groups), SizeOf);
        return [.. Enumerable.Range(0, groups.Count)
            .Where(place => seen[place] is > 0 and <= FewSeen && 2 * seen[place] < SizeOf(groups[place]))];
    }

    private static int SizeOf(Sample group) => group.Count + group.Ranges.Count;

    private static Sample UpTo(double highest, Sample group) => Sample.From(
    [
        .. group.Plain!.SortedDetects.Select(detect => new Observation(detect)),
        .. group.Plain.LimitOfEachNondetect().Where(limit => limit <= highest)
            .Select(limit => new Observation(limit, IsNondetect: true)),
    ]).WithRanges(group.Ranges);
}

namespace UnCensor.Outliers;

/// <summary>A result as the outlier tests see it.</summary>
/// <param name="Place">Among the observations, and after them the ranges.</param>
/// <param name="Value">The detect, the limit of a result above a range, or the middle between two limits.</param>
/// <param name="Least">The least that rounding or its lower limit allows it to be.</param>
/// <param name="Most">The most, unless it lies above a range.</param>
/// <param name="IsAbove">Whether it lies above a range.</param>
internal readonly record struct Candidate(int Place, double Value, double Least, double Most, bool IsAbove = false)
{
    /// <summary>
    /// The results that can be tested, ascending. A range that starts at zero or holds a detect has no known place.
    /// </summary>
    public static Candidate[] Of(IReadOnlyList<Observation> observations, IReadOnlyList<RangeResult> ranges)
    {
        double[] detects = [.. observations.Where(result => !result.IsNondetect).Select(result => result.Value).Order()];
        var resolution = Resolution.Of(detects.Concat(ranges.Where(range => range.IsAbove).Select(range => range.Lower)));
        List<Candidate> all = [];
        foreach ((int place, Observation result) in observations.Index().Where(entry => !entry.Item.IsNondetect))
        {
            (double least, double most) = resolution.Around(result.Value);
            all.Add(new Candidate(place, result.Value, least, most));
        }

        foreach ((int index, RangeResult range) in ranges.Index())
        {
            int place = observations.Count + index;
            if (range.IsAbove)
            {
                (double least, double most) = resolution.Around(range.Lower);
                all.Add(new Candidate(place, range.Lower, least, most, IsAbove: true));
            }
            else if (range.Lower != 0 && !HoldsAny(range, detects))
            {
                all.Add(new Candidate(place, range.Lower / 2 + range.Upper / 2, range.Lower, range.Upper));
            }
        }

        return [.. all.OrderBy(one => one.Value).ThenBy(one => one.IsAbove).ThenBy(one => one.Least)];
    }

    /// <summary>The same results with their signs turned, so that the low end can be tested as the high one.</summary>
    public static Candidate[] Mirror(Candidate[] ascending) =>
    [
        .. Enumerable.Reverse(ascending).Select(one => one with { Value = -one.Value, Least = -one.Most, Most = -one.Least }),
    ];

    public Candidate Logarithm() =>
        this with { Value = Math.Log(Value), Least = Math.Log(Least), Most = Math.Log(Most) };

    private static bool HoldsAny(RangeResult range, double[] ascending)
    {
        int found = Array.BinarySearch(ascending, Math.BitIncrement(range.Lower));
        int next = found < 0 ? ~found : found;
        return next < ascending.Length && ascending[next] < range.Upper;
    }
}

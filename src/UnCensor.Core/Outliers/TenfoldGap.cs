namespace UnCensor.Outliers;

/// <summary>
/// Finds gross outliers where the ordinary results are nondetects, or too few for a test of the detects to have power.
/// </summary>
internal static class TenfoldGap
{
    public const int LeastDetectsForTest = 5;

    /// <summary>A hair over ten, so that a ratio of just ten falls the same way in every unit.</summary>
    private const double Ratio = 10 + 1e-9;

    /// <summary>
    /// The results above the lowest tenfold gap that leaves two thirds of all results below it, the highest first. A
    /// nondetect whose limit reaches into the gap does not close it, but does not count as below it either.
    /// </summary>
    public static Suspect[] Above(IReadOnlyList<Observation> observations, IReadOnlyList<RangeResult> ranges)
    {
        List<(int Place, double Least)> measured = [];
        List<double> ceilings = [];
        foreach ((int place, Observation result) in observations.Index())
        {
            ceilings.Add(result.Value);
            if (!result.IsNondetect)
            {
                measured.Add((place, result.Value));
            }
        }

        foreach ((int index, RangeResult range) in ranges.Index())
        {
            ceilings.Add(range.Upper);
            measured.Add((observations.Count + index, range.Lower));
        }

        ceilings.Sort();
        measured = [.. measured.OrderBy(result => result.Least)];
        bool isMostlyNondetects = 2 * measured.Count <= ceilings.Count;
        int mostBelow = isMostlyNondetects ? measured.Count : Math.Min(measured.Count, LeastDetectsForTest);
        for (int below = 0; below < mostBelow; below++)
        {
            double twoThirds = ceilings[^(ceilings.Count / 3 + 1)];
            double next = below == 0 ? twoThirds : Math.Max(twoThirds, measured[below - 1].Least);
            if (next > 0 && measured[below].Least > Ratio * next)
            {
                return [.. measured.Skip(below).Reverse().Select(result => Flag(result.Place, result.Least / next))];
            }
        }

        return [];
    }

    private static Suspect Flag(int place, double multiple) =>
        new(place, IsHigh: true, multiple, IsOutlier: true) { IsAboveGap = true, IsUntested = true };
}

namespace UnCensor.Outliers;

/// <summary>Dixon's test at both ends, and a search for the groups of outliers that hide from it.</summary>
internal static class SmallSample
{
    /// <summary>
    /// Each group is tested at this share of the significance. Together they add about a fifth to the false flags.
    /// </summary>
    public const double ShareOfGroup = 1.0 / 16;

    public static List<Suspect> Suspects(Candidate[] sorted, int most, double significance)
    {
        (int high, int low) = HiddenGroups(sorted, most, ShareOfGroup * significance);
        return
        [
            .. AtEnd(sorted, isHigh: true, high, low, significance / 2),
            .. AtEnd(Candidate.Mirror(sorted), isHigh: false, low, high, significance / 2),
        ];
    }

    /// <summary>
    /// Sets aside two or more of the highest and lowest results in every way. Where even the nearest of them lies too
    /// far from the rest, they are all outliers.
    /// </summary>
    private static (int High, int Low) HiddenGroups(Candidate[] sorted, int most, double tail)
    {
        (int High, int Low) found = (0, 0);
        for (int size = 2; size <= most && 2 * size <= sorted.Length; size++)
        {
            // Of two equal halves only the upper one is suspect.
            int mostLow = 2 * size < sorted.Length ? size : 0;
            for (int low = 0; low <= mostLow; low++)
            {
                int high = size - low;
                var rest = Bulk.Of(sorted[low..^high]);
                Candidate[] aside = [.. sorted[..low], .. sorted[^high..]];
                if (aside.Min(rest.Distance) > rest.Critical(tail))
                {
                    found = (Math.Max(found.High, high), Math.Max(found.Low, low));
                }
            }
        }

        return found;
    }

    /// <summary>The last result with Dixon's ratio, and the others of its group with their distance from the rest.</summary>
    private static IEnumerable<Suspect> AtEnd(Candidate[] sorted, bool isHigh, int group, int atOtherEnd, double tail)
    {
        double? ratio = Dixon.Ratio(Array.ConvertAll(sorted, result => result.Value));
        if (ratio is not null)
        {
            bool isOutlier = group > 0 || Dixon.LeastRatio(sorted) > Dixon.Critical(sorted.Length, tail);
            yield return new Suspect(sorted[^1].Place, isHigh, ratio.Value, isOutlier) { IsDixons = true };
        }

        for (int fromEnd = ratio is null ? 1 : 2; fromEnd <= group; fromEnd++)
        {
            Candidate member = sorted[^fromEnd];
            double distance = Bulk.Of(sorted[atOtherEnd..^group]).Distance(member);
            yield return new Suspect(member.Place, isHigh, distance, IsOutlier: true);
        }
    }
}

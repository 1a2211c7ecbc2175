using UnCensor.Data.Cells;

namespace UnCensor.Data;

/// <summary>Finds the series that may be part of another, and were kept apart by a unit, a spelling or a missing name.</summary>
internal sealed class Relatives(IReadOnlyList<Series> all)
{
    /// <summary>Shorter names, such as NO2 and NO3, differ by one letter without any slip.</summary>
    private const int ShortestMisspelt = 4;

    /// <summary>A slip of the finger touches a row or two.</summary>
    private const int MostMisspelt = 2;

    private readonly ILookup<(string, string?, string), Series> _byName =
        all.ToLookup(series => (Text.Skeleton(series.Name), series.Basis, series.GroupName));

    private readonly ILookup<string, Series> _strays =
        all.Where(series => series.Name == Series.WithoutAnalyte || series.EntryCount <= MostMisspelt)
            .ToLookup(series => series.GroupName);

    public IEnumerable<Series> Of(Series series) => _byName[(Text.Skeleton(series.Name), series.Basis, series.GroupName)]
        .Union(_strays[series.GroupName].Where(stray => stray.Name == Series.WithoutAnalyte || IsMisspelling(stray, series)))
        .Where(other => other != series && (other.Unit is null || series.Unit is null || OtherUnits.AreConvertible(series, other)));

    // Nitrate and nitrite differ by a letter too, but they come in like numbers.
    private static bool IsMisspelling(Series stray, Series series)
    {
        string one = Text.Skeleton(stray.Name);
        string other = Text.Skeleton(series.Name);
        if (2 * stray.EntryCount >= series.EntryCount || other.Length < ShortestMisspelt || other.Any(char.IsDigit))
        {
            return false;
        }

        int same = one.AsSpan().CommonPrefixLength(other);
        string restOfOne = one[Math.Min(one.Length, same + 1)..];
        string restOfOther = other[Math.Min(other.Length, same + 1)..];
        return one != other && (restOfOne == restOfOther || one[same..] == restOfOther || restOfOne == other[same..]);
    }
}

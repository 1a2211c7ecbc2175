using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Groups;

namespace UnCensor.App.Commands;

/// <summary>Results of one site and day, which show the scatter of sampling and analysis but not that of the site.</summary>
internal static class SameDayRepeats
{
    /// <summary>The job's groups with the middle result of each site and day; null if there are no repeats.</summary>
    public static Group[]? CountedOnce(Job job)
    {
        // Bare years are read as the first of January, and name no day.
        if (job.Data is not { DateProblem: null } data
            || !job.Series.SelectMany(series => series.Dates).Any(date => date?.DayOfYear > 1))
        {
            return null;
        }

        Entry[][] kept = [.. job.Series.Select(series => OnePerVisit(series, data.SiteColumn))];
        return kept.Sum(entries => entries.Length) == job.Series.Sum(series => series.EntryCount)
            ? null
            : [.. job.Series.Zip(kept, (series, entries) => new Group(series.GroupName, SampleOf(entries)))];
    }

    private static Entry[] OnePerVisit(Series series, string? siteColumn)
    {
        string[]? sites = siteColumn is null ? null : series.TextsIn(siteColumn);
        ILookup<(DateOnly? Date, string? Site), Entry> visits = Enumerable.Range(0, series.EntryCount)
            .ToLookup(place => (series.Dates[place], sites?[place].ToUpperInvariant()), series.EntryAt);
        return [.. visits.SelectMany(visit => visit.Key.Date is null ? visit : Middle(visit))];
    }

    /// <summary>Of two in the middle the higher, so that a detect is not lost to its undetected duplicate.</summary>
    private static IEnumerable<Entry> Middle(IEnumerable<Entry> visit) =>
        visit.OrderBy(entry => (entry.Lower, entry.Upper)).Skip(visit.Count() / 2).Take(1);

    private static Sample SampleOf(Entry[] entries)
    {
        ILookup<bool, Entry> byIsRange = entries.ToLookup(entry => double.IsFinite(entry.Lower) && entry.Lower < entry.Upper);
        return Sample.From([.. byIsRange[false].Select(entry => new Observation(entry.Upper, entry.Lower < entry.Upper))])
            .WithRanges(byIsRange[true].Select(entry => new RangeResult(entry.Lower, entry.Upper)));
    }
}

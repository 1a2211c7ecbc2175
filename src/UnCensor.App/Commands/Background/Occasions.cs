using UnCensor.Data;

namespace UnCensor.App.Commands;

/// <summary>Counts a background's independent results: those of one site and day are one.</summary>
internal static class Occasions
{
    /// <summary>A result without a date counts by itself.</summary>
    public static int In(Series series, string? siteColumn)
    {
        IReadOnlyList<DateOnly?> dates = series.Dates;
        int undated = dates.Count(date => date is null);
        int days = dates.OfType<DateOnly>().Distinct().Count();
        if (siteColumn is null || undated + days == dates.Count)
        {
            return undated + days;
        }

        return undated + dates.Zip(series.TextsIn(siteColumn)).Where(visit => visit.First is not null).Distinct().Count();
    }
}

using UnCensor.Data.Selection;

namespace UnCensor.Data;

/// <summary>Tells the skipped rows that hold a result of unknown size from those that hold none.</summary>
public static class LostResults
{
    /// <summary>The results that were reported, but could not be read or lack their limit.</summary>
    public static int CountIn(Series series) => series.Skipped.Count(IsLost);

    private static bool IsLost(SkippedRow row) => row.Range is null && (row.IsUnreadable || row.Reason
        is SkipReason.NoLimit or SkipReason.LimitInOtherUnit or SkipReason.Above or SkipReason.Between
        or SkipReason.NotQuantified or SkipReason.FlagEmpty or SkipReason.OutOfRange
        or SkipReason.SpreadsheetError or SkipReason.Uncalculated);
}

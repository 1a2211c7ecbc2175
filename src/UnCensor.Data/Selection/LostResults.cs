namespace UnCensor.Data.Selection;

/// <summary>Tells the real results that could not be used from the rows that hold none, or were left out on purpose.</summary>
public static class LostResults
{
    public static bool Includes(SkippedRow row) => row.Range is null
        && (row.IsUnreadable
            || row.Reason is SkipReason.Above or SkipReason.Between or SkipReason.NoDate or SkipReason.NotQuantified
                or SkipReason.FlagEmpty or SkipReason.OutOfRange or SkipReason.SpreadsheetError or SkipReason.Uncalculated);
}

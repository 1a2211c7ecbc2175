using UnCensor.Data.Selection;

namespace UnCensor.Data;

/// <summary>The rows that are left out, where dates are required, for want of one.</summary>
public static class UndatedResults
{
    public static int CountIn(Series series) => series.Skipped.Count(row => row.Reason == SkipReason.NoDate);
}

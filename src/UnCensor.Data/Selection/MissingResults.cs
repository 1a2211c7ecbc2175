using UnCensor.Data.Cells;

namespace UnCensor.Data.Selection;

/// <summary>Finds the results that a laboratory reported and a series does not hold.</summary>
public static class MissingResults
{
    /// <summary>The rows that hold a result of unknown value. Empty cells, blanks and exclusions are not among them.</summary>
    public static IEnumerable<SkippedRow> UnknownIn(Series series) => series.Skipped.Where(row =>
        row.IsUnreadable || row.Reason is SkipReason.NotQuantified or SkipReason.FlagEmpty or SkipReason.OutOfRange
            or SkipReason.SpreadsheetError or SkipReason.Uncalculated);

    public static bool IsSameAnalyteInOtherUnit(Series series, Series other) =>
        series.Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase)
        && string.Equals(series.Basis, other.Basis, StringComparison.OrdinalIgnoreCase)
        && !string.Equals(series.Unit, other.Unit, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether --unit would bring the two together.</summary>
    public static bool Converts(Series series, Series other) =>
        series.Unit is not null && other.Unit is not null && Units.Shift(other.Unit, series.Unit) is not null;
}

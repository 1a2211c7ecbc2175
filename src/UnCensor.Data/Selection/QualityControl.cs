using System.Text.RegularExpressions;
using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Selection;

/// <summary>Spots the rows that are blanks, spikes or duplicates, and not samples of the site.</summary>
internal static partial class QualityControl
{
    /// <summary>For each row of the grid, the filter that would leave it out, if it is one; null when no column shows any.</summary>
    public static RowFilter?[]? Of(Table table)
    {
        RowFilter?[]? rows = null;
        foreach (Column column in table.Columns.Where(column =>
            column.Filled > 0 && (NamesKinds(column) || (column.HoldsText && !IsProse(column) && column.Values.Any(IsSpelledOut)))))
        {
            CellCache<RowFilter?> filters = new(text =>
                IsSpelledOut(table.Preamble.Describe(column.Title, text) ?? text) || (NamesKinds(column) && Code().IsMatch(text))
                ? new RowFilter(column.Title, text, Excludes: true)
                : null);
            for (int row = table.Heading.FirstDataRow; row < table.Grid.RowCount; row++)
            {
                if (filters[table.Grid[row, column.Index]] is { } filter)
                {
                    (rows ??= new RowFilter?[table.Grid.RowCount])[row] ??= filter;
                }
            }
        }

        return rows;
    }

    private static bool NamesKinds(Column column) =>
        ((string[])["type", "qc", "qaqc", "medium", "purpose", "probenart"]).Any(column.Name.Has);

    private static bool IsProse(Column column) =>
        ((string[])["comment", "comments", "description", "txt", "method", "url"]).Any(column.Name.Has);

    private static bool IsSpelledOut(string text) => text.Length is > 2 and < 80 && Words().IsMatch(Text.Fold(text));

    [GeneratedRegex(@"(?<![a-z])(?:blanks?|blanc|blanco|blindwert|blindprobe|spiked?|surrogate|duplicate|dup|replicate|calibration|quality control)(?![a-z])")]
    private static partial Regex Words();

    [GeneratedRegex("^(?:[TFEMLR]B|MSD?|LCSD?|SUR|FD|OAQ|WSQ|WGQ)$")]
    private static partial Regex Code();
}

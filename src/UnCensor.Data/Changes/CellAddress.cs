using System.Globalization;
using UnCensor.Data.Cells;

namespace UnCensor.Data.Changes;

/// <summary>A row, numbered as the user's editor shows it, and perhaps one cell of it.</summary>
/// <param name="Row">From 1.</param>
/// <param name="Column">A column's name or, in a list with several values a line, the value's place from 1.</param>
public readonly record struct CellAddress(int Row, string? Column = null)
{
    /// <summary>Reads ROW or ROW:COLUMN.</summary>
    public static CellAddress Parse(string text)
    {
        string[] parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        return int.TryParse(parts[0], NumberStyles.None, CultureInfo.InvariantCulture, out int row) && row > 0
            && parts[^1].Length > 0
            ? new CellAddress(row, parts.ElementAtOrDefault(1))
            : throw new InputException(
                $"{InputException.Quote(text)} is neither a row, such as 41, nor a cell, such as 41:Lead.");
    }

    /// <summary>Whether it is the other, or the whole row that holds it.</summary>
    public bool Overlaps(CellAddress other) =>
        Row == other.Row && (Column is null || other.Column is null || Text.Comparer.Equals(Column, other.Column));

    public override string ToString() => Column is null ? Figures.Count(Row) : $"{Figures.Count(Row)}:{Column}";
}

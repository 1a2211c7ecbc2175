using System.Globalization;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Changes;

/// <summary>An edit that was made, with what the file itself says there; null in an added row.</summary>
public sealed record EditMade(int Row, string Column, string? Was, string Now);

/// <summary>Finds the cells that addresses name, and edits them.</summary>
internal static class TableCells
{
    /// <summary>The places in the grid; none if the address names no row of data.</summary>
    public static int[] RowsAt(this Table table, CellAddress address)
    {
        int[] rows = [.. table.Grid.RowsOnLine(address.Row).Where(row => row >= table.Heading.FirstDataRow)];
        return table.PlaceInLine(address) is { } place ? [.. rows.Where((_, index) => index + 1 == place)] : rows;
    }

    /// <summary>Null for a whole row.</summary>
    public static Column? ColumnAt(this Table table, CellAddress address) =>
        table.Names.Count == 1 && (address.Column is null || table.PlaceInLine(address) is not null) ? table.Columns[0]
        : address.Column is { } name ? table.Find(name)
        : null;

    public static int? PlaceInLine(this Table table, CellAddress address) =>
        table.Names.Count == 1 && int.TryParse(address.Column, CultureInfo.InvariantCulture, out int place) ? place : null;

    public static InputException NoSuchRow(this Table table, CellAddress address) => new(
        $"{table.Source.Name} has no data at row {address}. Its data are in rows "
            + $"{table.Grid.Line(table.Heading.FirstDataRow)} to {table.LastLine}.");

    public static (Table Table, EditMade[] Made) Edit(this Table table, IReadOnlyList<Annotation> edits)
    {
        if (edits.Count == 0)
        {
            return (table, []);
        }

        int[] addedLines = [.. edits.Select(edit => edit.At.Row).Where(line => line > table.LastLine).Distinct().Order()];
        OrderedDictionary<(int Row, int Column), EditMade> cells = [];
        foreach ((CellAddress at, string text) in edits)
        {
            Column column = table.ColumnAt(at)
                ?? throw new InputException($"An edit names its column, as in {at}:{table.Names[^1]}={text}.");
            int row = at.Row > table.LastLine
                ? table.Grid.RowCount + Array.IndexOf(addedLines, at.Row)
                : table.RowsAt(at) switch
                {
                    [] => throw table.NoSuchRow(at),
                    [int only] => only,
                    _ => throw new InputException(
                        $"Row {at} holds several values. Name one by its place, as in {at.Row}:2={text}."),
                };
            cells[(row, column.Index)] =
                new(at.Row, column.Title, at.Row > table.LastLine ? null : table.Grid.TextAt(row, column.Index), text);
        }

        Grid grid = table.Grid.Edited(
            cells.ToDictionary(cell => cell.Key, cell => cell.Value.Now), addedLines, table.Width);
        return (new Table(table, grid), [.. cells.Values.Where(made => made.Was != made.Now).OrderBy(made => made.Row)]);
    }
}

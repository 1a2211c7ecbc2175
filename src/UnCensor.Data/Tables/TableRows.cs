namespace UnCensor.Data.Tables;

/// <summary>A row below the header, with a cell for each column.</summary>
/// <param name="Line">Its number, as the user's editor shows it.</param>
public sealed record TableRow(int Line, IReadOnlyList<string> Cells);

/// <summary>A table's cells, for showing.</summary>
public static class TableRows
{
    public static bool HasHeadings(this Table table) => table.Heading.Row is not null;

    public static TableRow[] FirstRows(this Table table, int count) =>
        [.. table.DataRows.Take(count).Select(row => RowAt(table, row))];

    private static TableRow RowAt(Table table, int row) => new(
        table.Grid.Line(row),
        [.. Enumerable.Range(0, table.Names.Count).Select(column => table.Grid.TextAt(row, column))]);
}

using UnCensor.Data.Tables;

namespace UnCensor.Data.Changes;

/// <summary>
/// What the changed rows held when they were changed. With it, the changes find their rows again in a later version of the
/// file, and never fall on another result in silence.
/// </summary>
/// <param name="ByRow">Each row's filled cells, by column. An added row has none.</param>
public sealed record RowContents(IReadOnlyDictionary<string, IReadOnlyDictionary<string, string>> ByRow)
{
    public static RowContents Of(DataSet data) => new(
        data.Options.Changes.Addresses.Select(address => RowOf(data.FileTable, address)).Distinct().OrderBy(row => row.Row)
            .ToDictionary(
                row => row.ToString(), row => (IReadOnlyDictionary<string, string>)ContentOf(data.FileTable, row)));

    /// <summary>
    /// The changes under the rows that their results have now, and a note on each that moved or was dropped.
    /// </summary>
    /// <exception cref="InputException">A change has no stored content.</exception>
    public (DataChanges Changes, string[] Notes) Relocate(DataChanges changes, Table table)
    {
        List<string> notes = [];
        Dictionary<string, int?> lines = [];
        int lastLine = table.LastLine;
        foreach (CellAddress address in changes.Addresses.OrderBy(address => address.Row)
            .Where(address => !lines.ContainsKey(KeyOf(address))))
        {
            IReadOnlyDictionary<string, string> content = ByRow.GetValueOrDefault(KeyOf(address))
                ?? throw new InputException(
                    $"Row {address} is changed or excluded, but what it held is not stored under \"rows\".");
            lines[KeyOf(address)] = content.Count == 0 ? ++lastLine : Find(table, address, content, notes);
        }

        return (
            changes.Moved(address => lines[KeyOf(address)] is { } line ? address with { Row = line } : null), [.. notes]);
    }

    private static CellAddress RowOf(Table table, CellAddress address) =>
        table.PlaceInLine(address) is null ? new(address.Row) : address;

    private static Dictionary<string, string> ContentOf(Table table, CellAddress row) => table.Names
        .Select((name, column) =>
            (name, string.Join(' ', table.RowsAt(row).Select(place => table.Grid.TextAt(place, column)))))
        .Where(cell => cell.Item2.Length > 0).ToDictionary();

    private static int? Find(
        Table table, CellAddress address, IReadOnlyDictionary<string, string> content, List<string> notes)
    {
        Dictionary<string, string> now = ContentOf(table, RowOf(table, address));
        if (content.All(cell => now.GetValueOrDefault(cell.Key) == cell.Value))
        {
            return address.Row;
        }

        // A bare value is too little to know a result by.
        (int Column, string Text)[] cells =
            [.. content.Select(cell => (table.Names.ToList().IndexOf(cell.Key), cell.Value))];
        int[] found = content.Count < 2 || cells.Any(cell => cell.Column < 0)
            ? []
            : [.. table.DataRows.Where(row =>
                Array.TrueForAll(cells, cell => table.Grid.TextAt(row, cell.Column) == cell.Text)).Take(2)];
        string what =
            $"The result that was excluded or edited in row {address.Row} ({string.Join(", ", content.Values.Take(8))})";
        notes.Add(found switch
        {
            [int only] => $"{what} is now in row {table.Grid.Line(only)}, and the change went with it.",
            [] => $"{what} is no longer in the file as it was, so that change was NOT made. Check it.",
            _ => $"{what} has moved, and several rows are like it, so that change was NOT made. Check it.",
        });
        return found is [int row] ? table.Grid.Line(row) : null;
    }

    private string KeyOf(CellAddress address) =>
        ByRow.ContainsKey(address.ToString()) ? address.ToString() : Figures.Count(address.Row);
}

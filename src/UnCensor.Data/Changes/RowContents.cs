using UnCensor.Data.Tables;

namespace UnCensor.Data.Changes;

/// <summary>
/// What the changed rows held when they were changed. With it, the changes find their rows again in a later version of the
/// file, and never fall on another result in silence.
/// </summary>
/// <param name="ByRow">By the row's number or, in a list with several values a line, by the value's address.</param>
public sealed record RowContents(IReadOnlyDictionary<string, StoredRow> ByRow)
{
    public static RowContents Of(DataSet data)
    {
        Table table = data.FileTable;
        RowMatcher matcher = new(table, data.Options);
        return new RowContents(
            data.Options.Changes.Addresses
                .Select(address => table.PlaceInLine(address) is null ? new CellAddress(address.Row) : address)
                .Distinct().OrderBy(row => row.Row)
                .ToDictionary(row => row.ToString(), row => Store(table, matcher, row)));
    }

    /// <summary>
    /// The changes under the rows that their results have now, and notes on those that moved. A change that finds no row
    /// joins <see cref="DataChanges.Lost"/>, and one from there that finds its row is made again.
    /// </summary>
    /// <exception cref="InputException">A change has no stored content.</exception>
    public (DataChanges Changes, string[] Notes) Relocate(ReadOptions options, Table table)
    {
        DataChanges changes = options.Changes;
        LostChange[] stored =
        [
            .. changes.Exclusions.Select(exclusion => WithRow(ChangeKind.Exclusion, exclusion.At, exclusion.Text)),
            .. changes.Edits.Select(edit => WithRow(ChangeKind.Edit, edit.At, edit.Text)),
            .. changes.Deletions.Select(address => WithRow(ChangeKind.Deletion, address, "")),
        ];
        return new Relocation(table, options).Place(stored, changes.Lost);
    }

    private static StoredRow Store(Table table, RowMatcher matcher, CellAddress address)
    {
        int[] rows = table.RowsAt(address);
        if (rows.Length == 0)
        {
            return new StoredRow(new Dictionary<string, string>());
        }

        if (table.Names.Count == 1)
        {
            string values = string.Join(' ', rows.Select(row => table.Grid.TextAt(row, 0)));
            return new StoredRow(new Dictionary<string, string> { [table.Names[0]] = values });
        }

        StoredRow stored = new(matcher.CellsOf(rows[0]));
        return stored with { Alike = matcher.RowsLike(stored).Length };
    }

    private LostChange WithRow(ChangeKind kind, CellAddress address, string text)
    {
        StoredRow row = ByRow.GetValueOrDefault(address.ToString())
            ?? ByRow.GetValueOrDefault(Figures.Count(address.Row))
            ?? throw new InputException(
                $"Row {address} is changed or excluded, but what it held is not stored under \"rows\".");
        return new LostChange(kind, address, text, row);
    }
}

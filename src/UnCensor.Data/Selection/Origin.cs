using UnCensor.Data.Changes;
using UnCensor.Data.Dates;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Selection;

/// <summary>Leads from a series' observations back to their cells.</summary>
internal sealed class Origin(Table table, Layout layout, Draft draft, Calendar calendar)
{
    public int RowOf(int observation) => table.Grid.RowAt(draft.Observations[observation].Row);

    public Column ColumnOf(int observation) => draft.ColumnOf(observation);

    public DateOnly? DateOf(int observation) =>
        calendar.Problem is null ? calendar.At(RowOf(observation), ColumnOf(observation).Index) : null;

    public string[] TextsIn(string column)
    {
        int index = table.Find(column).Index;
        return [.. Enumerable.Range(0, draft.Observations.Count)
            .Select(observation => table.Grid.TextAt(RowOf(observation), index))];
    }

    /// <summary>The unit that the file gives an observation, before any conversion.</summary>
    public string? WrittenUnitOf(int observation) =>
        draft.Result.Unit is { } units && table.Grid.TextAt(RowOf(observation), units.Index) is { Length: > 0 } unit
            ? unit
            : ColumnOf(observation).Name.Unit;

    public CellAddress AddressOf(int observation)
    {
        int line = draft.Observations[observation].Row;
        int before = draft.Observations[..observation].Count(earlier => earlier.Row == line);
        IEnumerable<int> used = table.Grid.RowsOnLine(line).Except(draft.Skipped.Select(row => row.GridRow).OfType<int>());
        return AddressOf(line, used.ElementAtOrDefault(before), ColumnOf(observation).Title);
    }

    public CellAddress AddressOf(SkippedRow row) =>
        AddressOf(row.Row, row.GridRow ?? table.Grid.RowAt(row.Row), row.Column);

    private CellAddress AddressOf(int line, int gridRow, string column) =>
        table.Grid.RowsOnLine(line).ToArray() is [int first, _, ..]
            ? new(line, Figures.Count(gridRow - first + 1))
            : new(line, layout.AllResults.Count > 1 ? column : null);
}

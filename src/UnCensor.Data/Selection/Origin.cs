using UnCensor.Data.Dates;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Selection;

/// <summary>Leads from a series' observations back to their cells.</summary>
internal sealed class Origin(Table table, Draft draft, Calendar calendar)
{
    public int RowOf(int observation) => table.Grid.RowAt(draft.Observations[observation].Row);

    public Column ColumnOf(int observation) => draft.ColumnOf(observation);

    public DateOnly? DateOf(int observation) => calendar.Problem is null ? calendar.At(RowOf(observation), ColumnOf(observation).Index) : null;

    public string[] TextsIn(string column)
    {
        int index = table.Find(column).Index;
        return [.. Enumerable.Range(0, draft.Observations.Count).Select(observation => table.Grid.TextAt(RowOf(observation), index))];
    }
}

using UnCensor.Data.Building;
using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>A result's cell that may not mean what was read.</summary>
internal sealed record SuspectCell(SeriesDraft SeriesDraft, int Line, Column Column, string Text)
{
    public Setting Deletion => new("--delete", $"{Line}:{Column.Title}");

    public static IEnumerable<SuspectCell> In(Table table, SeriesDraft draft, Func<Observation, bool> test) =>
        from item in draft.Observations.Index()
        where test(item.Item)
        let column = draft.ColumnOf(item.Index)
        select new SuspectCell(draft, item.Item.Row, column, table.Grid.TextAt(table.Grid.RowAt(item.Item.Row), column.Index));

    /// <summary>Reads another text in its place, or in another column of its row.</summary>
    public Setting Edit(string text, Column? column = null) => new("--edit", $"{Line}:{(column ?? Column).Title}={text}");
}

using UnCensor.Data.Dates;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Changes;

/// <summary>A cell that bears on a result: its own, or its flag, limit, unit, analyte, date or group.</summary>
public sealed record RowField(string Column, string Text, bool IsDate)
{
    /// <summary>
    /// Whether it says what this one result is, and so would be wrong in another: the value, its flags or its date.
    /// </summary>
    public bool IsOwn { get; private init; }

    /// <summary>The result's own cell comes first.</summary>
    internal static RowField[] At(CellAddress address, Table table, Layout layout, ReadOptions options, Column? dates)
    {
        ResultColumn result =
            layout.AllResults.FirstOrDefault(result => result.Values == table.ColumnAt(address)) ?? layout.Results[0];
        IEnumerable<Column?> columns =
        [
            result.Values,
            .. result.Flags,
            .. result.Limits.Take(1).SelectMany(limit => (Column?[])[limit.Values, limit.Unit, limit.Type]),
            result.Unit, dates, layout.Analyte,
            .. options.By.Concat(options.Where.Select(filter => filter.Column)).Select(table.TryFind),
            .. layout.Bases, .. table.Columns.Where(column => column.Name.NamesSite),
        ];
        int row = table.RowsAt(address)[0];
        return [.. columns.OfType<Column>().Distinct()
            .Select(column => new RowField(column.Title, table.Grid.TextAt(row, column.Index), column == dates)
            {
                IsOwn = column == result.Values || result.Flags.Contains(column) || column == dates,
            })];
    }

    /// <summary>Whether a new text is one that this cell can hold. The result itself is judged by reading it.</summary>
    public bool Accepts(string text) => !IsDate || text == Text || text.Length == 0 || DateText.Parse(text).IsReadable;
}

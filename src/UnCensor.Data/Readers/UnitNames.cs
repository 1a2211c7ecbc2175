using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Readers;

/// <summary>A unit as the series will carry it, and the power of ten that takes a written value there.</summary>
internal sealed record WrittenUnit(string? Name, string Key, int Shift)
{
    public bool IsConverted { get; init; }
}

/// <summary>Gives one object for each way a unit is written. Each thread needs its own.</summary>
/// <param name="wanted">The unit to convert to.</param>
internal sealed class UnitNames(Table table, string? wanted)
{
    private readonly Dictionary<string, WrittenUnit> _known = [];

    public WrittenUnit this[string text] =>
        _known.TryGetValue(text, out WrittenUnit? unit) ? unit : _known[text] = Read(text);

    /// <summary>From the column's name, the row of units or the file's comments.</summary>
    public string? InHeading(Column column)
    {
        string inRow =
            table.Heading.UnitRow is { } row ? table.Grid.TextAt(row, column.Index).Trim('(', ')', '[', ']') : "";
        return column.Name.Unit
            ?? (Marks.IsBlank(inRow) || inRow == column.Title ? table.Preamble.UnitOf(column.Title) : inRow);
    }

    private WrittenUnit Read(string text) => text switch
    {
        "" => new WrittenUnit(null, "", 0),
        _ when wanted is not null && Units.Conversion(text, wanted) is var (target, shift) =>
            new WrittenUnit(target, Units.Key(target), shift) { IsConverted = true },
        _ => new WrittenUnit(text, Units.Key(text), 0),
    };
}

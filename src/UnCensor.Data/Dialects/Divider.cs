using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Dialects;

/// <summary>A column of species, foods or pretreatments, whose results are never pooled.</summary>
internal sealed record Divider(string Names)
{
    /// <summary>The part of a code that matters: two makes of filter both give "filtered".</summary>
    public Func<string, string> BasisOf { get; init; } = code => code;

    public Func<Table, bool> AppliesTo { get; init; } = _ => true;

    /// <summary>Every row is looked at, since a sample of them would miss a rare species.</summary>
    public bool Divides(Table table)
    {
        if (table.Known(Names) is not { } column || !AppliesTo(table))
        {
            return false;
        }

        CellCache<string> bases = new(text => Marks.IsBlank(text) ? "" : BasisOf(text));
        return table.DataRows.Select(row => bases[table.Grid[row, column.Index]])
            .Where(basis => basis.Length > 0).Distinct(Text.Comparer).Skip(1).Any();
    }
}

using UnCensor.Data.Dates;
using UnCensor.Data.Dialects;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Selection;

/// <summary>Holds back the results that the user's options rule out, each with its reason.</summary>
internal sealed class RowScreen(Table table, ReadOptions options, Calendar calendar)
{
    public QualityMark?[]? QualityMarks { get; } = QualityControl.Of(table);

    /// <summary>No row needs a second look.</summary>
    public bool PassesAll => QualityMarks is null && !NeedsDates;

    private bool NeedsDates => options.Dates.HasPeriod || options.Dates.AreRequired;

    public string? WhyLeftOut(int row, Column column)
    {
        if (options.Controls == ControlRule.Drop && QualityMarks?[row]?.Kind == SampleKind.Control)
        {
            return SkipReason.Control;
        }

        return NeedsDates && calendar.At(row, column.Index) is null ? SkipReason.NoDate : null;
    }
}

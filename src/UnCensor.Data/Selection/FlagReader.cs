using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;

namespace UnCensor.Data.Selection;

/// <summary>Reads one flag column: qualifiers, conditions, or true and false in the sense that its name or the user gives them.</summary>
internal sealed class FlagReader
{
    private readonly IReadOnlyList<string> _nondetectTexts;
    private readonly bool? _trueIsNondetect;
    private readonly bool _writesFalse;

    public FlagReader(Column column, IReadOnlyList<string> nondetectTexts)
    {
        (Column, _nondetectTexts) = (column, nondetectTexts);
        int truths = column.Values.Count(value => Marks.Truth(value) is not null);
        if (truths > 0 && (2 * truths > column.Values.Count || column.Name.TrueIsNondetect is not null))
        {
            _trueIsNondetect = nondetectTexts.Select(Marks.Truth).FirstOrDefault(truth => truth is not null) ?? column.Name.TrueIsNondetect;
            _writesFalse = column.Values.Any(value => Marks.Truth(value) == false);

            // A lone X or N among empty cells is a qualifier, and gets the warning of any unknown code.
            if (_trueIsNondetect is null && nondetectTexts.Count == 0
                && (truths > 1 || column.Values is [not ("X" or "N" or "T" or "F" or "Y")]))
            {
                Question = $"Column {column} holds {InputException.List(column.Values)}, "
                    + "and its name does not say which marks a nondetect. Say it with --nondetect, or give --flag none.";
            }
        }

        Meanings = new CellCache<Mark>(Read);
    }

    public Column Column { get; }

    public CellCache<Mark> Meanings { get; }

    /// <summary>Set when the column's sense is unclear.</summary>
    public string? Question { get; }

    private Mark Read(string text)
    {
        if (_nondetectTexts.Contains(text, Text.Comparer))
        {
            return Mark.Nondetect;
        }

        if (_trueIsNondetect is not { } sense)
        {
            return Marks.Of(text);
        }

        return Marks.Truth(text) is { } truth ? (truth == sense ? Mark.Nondetect : Mark.Detect)
            : !Marks.IsBlank(text) ? Marks.Of(text)
            : sense ? Mark.Detect
            : _writesFalse || !Column.HoldsText ? Mark.Unstated
            : Mark.Nondetect;
    }
}

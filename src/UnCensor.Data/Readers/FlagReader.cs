using UnCensor.Data.Cells;
using UnCensor.Data.Dialects;
using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;

namespace UnCensor.Data.Readers;

/// <summary>
/// Reads one flag column: qualifiers, conditions, or true and false in the sense that its name or the user gives them.
/// </summary>
internal sealed class FlagReader
{
    private readonly IReadOnlyList<string> _nondetectTexts;
    private readonly CodeList? _codes;
    private readonly Func<string, Mark>? _weighed;
    private readonly bool? _trueIsNondetect;
    private readonly bool _writesFalse;

    /// <param name="column">The flags.</param>
    /// <param name="nondetectTexts">The user's own codes.</param>
    /// <param name="codes">Those of the file's format, if it is known.</param>
    /// <param name="weighed">What the cells showed the texts to mean.</param>
    public FlagReader(
        Column column, IReadOnlyList<string> nondetectTexts, CodeList? codes, Func<string, Mark>? weighed = null)
    {
        _weighed = weighed;
        (Column, _nondetectTexts, _codes) = (column, nondetectTexts, codes);
        int truths = column.Values.Count(value => Marks.Truth(value) is not null);
        if (codes is null && weighed is null && truths > 0
            && (2 * truths > column.Values.Count || column.Name.TrueIsNondetect is not null))
        {
            _trueIsNondetect = nondetectTexts.Select(Marks.Truth).FirstOrDefault(truth => truth is not null)
                ?? column.Name.TrueIsNondetect;
            _writesFalse = column.Values.Any(value => Marks.Truth(value) == false);

            // A lone X or N among empty cells is a qualifier, and gets the warning of any unknown code.
            if (_trueIsNondetect is null && nondetectTexts.Count == 0
                && (truths > 1 || column.Values is [not ("X" or "N" or "T" or "F" or "Y")]))
            {
                Question = $"Column {column} holds {InputException.List(column.Values)}, "
                    + $"and its name does not say which marks a nondetect. {ReadingHints.NameMark}";
            }
        }

        Meanings = new CellCache<Meaning>(Read);
    }

    public Column Column { get; }

    public CellCache<Meaning> Meanings { get; }

    /// <summary>Set when the column's sense is unclear.</summary>
    public string? Question { get; }

    /// <summary>For a column that only says whether a result may be used.</summary>
    public static FlagReader OfStatus(Column column, CodeList? codes) =>
        new(
            column,
            [],
            codes ?? new CodeList { Otherwise = text => Marks.Truth(text) == false ? Mark.Superseded : Mark.Detect });

    public Meaning Read(string text) => _nondetectTexts.Contains(text, Text.Comparer)
        ? new Meaning(Mark.Nondetect)
        : _codes?.Read(text) ?? new Meaning(_weighed?.Invoke(text) ?? MarkOf(text), IsSign: Marks.IsLessThan(text));

    private Mark MarkOf(string text)
    {
        if (_trueIsNondetect is not { } sense)
        {
            return Column.MarkOf(text);
        }

        return Marks.Truth(text) is { } truth ? (truth == sense ? Mark.Nondetect : Mark.Detect)
            : !Marks.IsBlank(text) ? Column.MarkOf(text)
            : sense ? Mark.Detect
            : _writesFalse || !Column.HoldsText ? Mark.Unstated
            : Mark.Nondetect;
    }
}

using System.Collections;
using UnCensor.Data;
using UnCensor.Data.Changes;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Formats;
using UnCensor.Tui.State;

namespace UnCensor.Tui;

/// <summary>The lines of View Data, each made only when it is shown, so that a million scroll like twenty.</summary>
internal sealed class ValueList : IReadOnlyList<TextLine>
{
    private const int HeadingLines = 2;
    private const int WidthWithoutDates = 45;
    private const int WidthWithDates = 57;

    private readonly Series _written;
    private readonly IReadOnlyList<Observation> _analysed;
    private readonly SkippedRow[] _leftOut;
    private readonly string _title;
    private readonly bool _showsDates;
    private readonly bool _showsWritten;
    private readonly Block[] _warnings;
    private readonly int _unsettled;

    /// <summary>The places of the series' entries. Those beyond them stand for the rows left out.</summary>
    private readonly int[] _order;

    /// <param name="file">Its series in hand is listed.</param>
    /// <param name="showsDates">Where there is room for them, and for each result as it is written.</param>
    public ValueList(LoadedFile file, bool showsDates)
    {
        (_written, _analysed) = (file.AsWritten, file.Series.Observations);
        _showsDates = showsDates && _written.FirstDate is not null;
        _showsWritten = showsDates;
        _title = file.IsSorted ? "Data, sorted" : "Data, in the order of the file";
        _warnings = [.. file.Warnings];
        _unsettled = file.LostChanges.Count;
        _leftOut = [.. _written.Skipped.Where(row => row.Range is null && !row.IsDeleted)];
        _order = [.. file.Order(), .. Enumerable.Range(_written.EntryCount, _leftOut.Length)];
        if (_leftOut.Length > 0 && !file.IsSorted)
        {
            _order = [.. _order.OrderBy(RowOf)];
        }
    }

    public int Count => HeadingLines + _order.Length;

    public TextLine this[int index] => index switch
    {
        0 when _unsettled > 0 =>
            new TextLine($"Warning: {Figures.Count(_unsettled, "unsettled change")} (E, then U). {_title}", Emphasis.Alert),
        0 => new TextLine(SafeText.Of(_title), Emphasis.Heading),
        1 => new TextLine(
            WithWritten($"{"Row",8} {"Value",14} {"Ln",10}{(_showsDates ? "  Date" : "")}", "As written")),
        _ => LeftOutAt(_order[index - HeadingLines]) is { } row
            ? new TextLine(
                SafeText.Of($"{row.Row,8} {row.Text,14}  {(row.ExcludedFor is null ? "left out: " : "")}{row.Reason}"),
                Emphasis.Alert)
            : new TextLine(Line(_order[index - HeadingLines])),
    };

    /// <summary>Where the result on a line stands in the file; null if there are no lines.</summary>
    public CellAddress? AddressAt(int line) => line >= _order.Length ? null
        : LeftOutAt(_order[line]) is { } row ? _written.AddressOf(row)
        : _written.AddressOf(_order[line]);

    /// <summary>The first line of a row; -1 if it has none.</summary>
    public int LineOf(int row) => Array.FindIndex(_order, place => RowOf(place) == row);

    public Page ToPage() =>
        new(
            _ => this,
            () => new Report(
                _title, [.. _warnings, new Verbatim(string.Join('\n', this.Skip(1).Select(line => line.Text)))]),
            HelpTopics.ViewData)
        {
            FixedLines = HeadingLines,
        };

    public IEnumerator<TextLine> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private SkippedRow? LeftOutAt(int place) => place < _written.EntryCount ? null : _leftOut[place - _written.EntryCount];

    private int RowOf(int place) => LeftOutAt(place)?.Row ?? _written.EntryAt(place).Row;

    private string Line(int place)
    {
        Entry entry = _written.EntryAt(place);
        string logarithm = entry.Write(value => value > 0 ? Figures.Show(Math.Log(value)) : "none");
        string date =
            _showsDates ? $"  {(_written.Dates.ElementAtOrDefault(place) is { } day ? Spellings.Of(day) : ""),-10}" : "";
        string line = $"{entry.Row,8} {entry,14} {logarithm,10}{date}{(IsNondetect(place) ? "  nondetect" : "")}";
        return _showsWritten ? WithWritten(line, _written.WrittenAt(place).ToString()) : line;
    }

    private string WithWritten(string line, string written) => _showsWritten && written.Length > 0
        ? $"{line.PadRight(_showsDates ? WidthWithDates : WidthWithoutDates)}  {SafeText.Of(written)}"
        : line;

    private bool IsNondetect(int place) =>
        place < Math.Min(_written.Observations.Count, _analysed.Count) && _analysed[place].IsNondetect;
}

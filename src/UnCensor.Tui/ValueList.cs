using System.Collections;
using UnCensor.Data;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Formats;
using UnCensor.Tui.State;

namespace UnCensor.Tui;

/// <summary>The lines of View Data, each made only when it is shown, so that a million scroll like twenty.</summary>
internal sealed class ValueList(Series written, IReadOnlyList<Observation> analysed, int[] order, string title)
    : IReadOnlyList<TextLine>
{
    private const int HeadingLines = 2;

    public int Count => HeadingLines + order.Length;

    public TextLine this[int index] => index switch
    {
        0 => new TextLine(SafeText.Of(title), Emphasis.Heading),
        1 => new TextLine($"{"Row",8} {"Value",14} {"Ln",10}"),
        _ => new TextLine(Line(order[index - HeadingLines])),
    };

    public static ValueList Of(LoadedFile file) => new(
        file.AsWritten,
        file.Series.Observations,
        file.Order(),
        file.IsSorted ? "Data, sorted" : "Data, in the order of the file");

    public Page ToPage() =>
        new(_ => this, () => new Report(title, [new Verbatim(string.Join('\n', this.Skip(1).Select(line => line.Text)))]),
            HelpTopics.ViewData)
        { FixedLines = HeadingLines };

    public IEnumerator<TextLine> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private string Line(int place)
    {
        Entry entry = written.EntryAt(place);
        string logarithm = entry.Write(value => value > 0 ? Figures.Show(Math.Log(value)) : "none");
        return $"{entry.Row,8} {entry,14} {logarithm,10}{(place < analysed.Count && analysed[place].IsNondetect ? "  nondetect" : "")}";
    }
}

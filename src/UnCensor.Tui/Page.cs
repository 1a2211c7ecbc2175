using UnCensor.Reports.Documents;
using UnCensor.Reports.Formats;

namespace UnCensor.Tui;

/// <summary>What the main window shows.</summary>
/// <param name="Lines">Called again whenever the window changes size.</param>
/// <param name="Printable">What F9 prints.</param>
internal sealed record Page(Func<TextLayout, IReadOnlyList<TextLine>> Lines, Func<Report> Printable, HelpTopic Help)
{
    /// <summary>The number of lines at the top that stay in place while the rest scrolls.</summary>
    public int FixedLines { get; init; }

    public static Page Of(Report report, HelpTopic help) => new(layout => [.. layout.Lines(report)], () => report, help);
}

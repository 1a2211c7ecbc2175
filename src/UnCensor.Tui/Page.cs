using Terminal.Gui.Input;
using UnCensor.App.Requests;
using UnCensor.App.Runs;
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

    /// <summary>The result that the page shows, if it shows one.</summary>
    public Run? Run { get; init; }

    /// <summary>Whether the arrows move a bar from line to line.</summary>
    public bool HasCursor { get; init; }

    /// <summary>
    /// Takes a key and the place of the bar below the fixed lines, and gives what the key does there, if anything.
    /// </summary>
    public Func<Key, int, Action?>? ActionFor { get; init; }

    /// <summary>Names the page's own keys, in place of the usual ones.</summary>
    public string? Keys { get; init; }

    public static Page Of(Report report, HelpTopic help) => new(layout => [.. layout.Lines(report)], () => report, help);

    /// <summary>The same page with a further letter, which the line of keys names first.</summary>
    public Page WithKey(char letter, string label, Action action) => this with
    {
        Keys = $"{letter} {label}  {Keys ?? "F1 Help  F9 Print  Esc Back  F E O M Menus"}",
        ActionFor = (key, line) => Shell.LetterOf(key) == letter ? action : ActionFor?.Invoke(key, line),
    };
}

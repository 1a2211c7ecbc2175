using UnCensor.App.Requests;
using UnCensor.Reports.Documents;

namespace UnCensor.Tui;

// Help on the jobs around an analysis, and on the commands that ask for their own options.
internal static partial class HelpTopics
{
    public static HelpTopic Typing { get; } = new(
        "Type or Paste Values",
        """
        Type a value a line, with < before the limit of a nondetect, or paste a column or a table from a spreadsheet.
        It is read as a file would be. Return on an empty last line, or F2, ends it.
        Esc goes back, and keeps the text for the next time.
        """,
        "A paste straight into the main window works too. File > Save Analysis stores the values.");

    public static HelpTopic Exclude => new(
        "Exclude a result",
        """
        An excluded result stays in the list, and takes no part in any figure.
        Reports name it with your reason, and give the answer with and without it. X brings it back.
        """,
        "Being high is no reason: the highest result may be the hot spot. A broken bottle or a failed check is one.");

    public static HelpTopic Standards => new(
        "Standards by Analyte",
        """
        A file of standards has the columns analyte, standard and, if you like, unit. A column of the data gives each
        row's standard. Typed ones outrank both. Each is converted to its series' unit.
        """,
        """
        A number alone is a maximum. Write a minimum as >=5, and a range as 6.5..8.5.
        In a file, a column named direction may say minimum or maximum instead.
        """,
        """
        The table then gives each verdict: meets, exceeds, or undecided with the reason.
        Notes name the analytes with no standard, and the standards that match nothing.
        When you load other data, the standards are removed unless you keep them.
        """);

    public static HelpTopic SaveAnalysis => new(
        "Saved analyses",
        """
        A .uncensor file holds the command, the options, the standards and your changes to the data,
        and names the data file. File > Load or "uncensor run" repeats it on that file as it is then.
        """,
        """
        Each exclusion and edit is stored with what its row held, and finds that row by its values,
        however the file has been sorted or saved since. One that finds no row is kept as an unsettled change.
        """);

    public static HelpTopic Unsettled => new(
        "Unsettled Changes",
        """
        An unsettled change is a stored exclusion, edit or deletion whose row has changed, is gone,
        or cannot be told from another. It is not made, and a warning heads every result and export.
        It stays in the analysis when you save, and is made again if its row comes back.
        """,
        """
        Put it on a row if the result is still in the file in another form.
        Drop it if the laboratory has corrected or withdrawn the result. Then save the analysis.
        """);
}

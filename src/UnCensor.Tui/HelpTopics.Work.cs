using UnCensor.App.Backgrounds;
using UnCensor.App.Comparing;
using UnCensor.App.Outliers;
using UnCensor.App.Trends;
using UnCensor.App.Ucls;
using UnCensor.Reports.Documents;

namespace UnCensor.Tui;

// Help on the jobs around an analysis, and on the commands that ask for their own options.
internal static partial class HelpTopics
{
    public static HelpTopic Typing { get; } = new(
        "Type or Paste Values",
        "Type a value a line, with < before the limit of a nondetect, or paste a column or a table from a "
            + "spreadsheet. It is read as "
            + "a file would be. Return on an empty last line, or F2, ends it. Esc goes back, and keeps "
            + "the text for the next time.",
        "A paste straight into the main window works too. File > Save Analysis stores the values.");

    public static HelpTopic Exclude => new(
        "Exclude a result",
        "An excluded result stays in the list, and takes no part in any figure. Reports name it with your "
            + "reason, and give the answer "
            + "with and without it. X brings it back.",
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
        "A .uncensor file holds the command, the options, the standards and your changes to the "
            + "data, and names the data file. "
            + "File > Load or \"uncensor run\" repeats it on that file as it is then.",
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

    public static HelpTopic Ucl => new(
        "ProUCL Table",
        "Every upper confidence limit that EPA's ProUCL lists, its tests of fit, and the limit "
            + "that its rules would suggest. "
            + "UnCensor's default stands beside it, with how often each covers the true mean.",
        UclView.Note);

    public static HelpTopic Background => new(
        "Background Limits",
        """
        How high can a result be and still belong to background? The tolerance limit (UTL) lies above a share of it,
        such as 95%. The prediction limit (UPL) lies above the next results. Oxygen gets lower limits, and pH both
        sides. With a reference group, the other groups' results beyond its limit are listed.
        """,
        BackgroundView.Note);

    public static HelpTopic Outliers => new(
        "Outliers",
        """
        Flags the results that stand apart, and shows the mean and its upper limit without them.
        Choose log for skewed data. Nothing is deleted. X excludes a flagged result, or brings one back.
        """,
        """
        A possible outlier stands apart among the values but not among their logarithms, so skewness may explain it.
        A result above a range, such as >2419.6, counts at its limit, and stays a possible outlier if it is not flagged.
        """,
        """
        Results flagged jointly hide each other from Dixon's test, and stand apart together. Nondetects are not tested,
        and one step of the last digit is never an outlier.
        """,
        OutlierView.Note);

    public static HelpTopic Ranks => new(
        "Compare by Ranks",
        "Do the wells differ, or does one lie above background? Pick the column that names them. With a "
            + "reference group, each is held "
            + "against it, and the side upper asks only whether they lie higher.",
        RankReport.Note);

    public static HelpTopic Trend => new HelpTopic(
        "Trend",
        """
        Is a series rising or falling? It needs a column of dates or years. Give month or quarter as the seasons
        if the results swing with them. With log, the change is in percent a year.
        The answer says when the seasons disagree, and when the latest results break from the trend.
        """,
        TrendView.Note).Before(TrendVerdicts);

    private static HelpTopic TrendVerdicts => new("The verdicts",
    [
        new Facts(
        [
            new("rising, falling", "p is significant. \"In some seasons\": the seasons differ, but none goes the other way."),
            new("no evidence", "p is not significant. That is no proof that there is no trend."),
            new("possibly", "p would be significant if successive results were independent."),
            new("cannot tell", "No order of these results would be significant."),
            new("no detects, all equal", "Nor would any of these. The same holds for all above range."),
            new("seasons disagree", "They share no trend."),
            new("latest", "Higher, lower, rising or falling: the latest results break from the earlier ones."),
            new("undecided", "Results that could not be used, or a stray date far from the rest, could change the verdict."),
        ]),
    ]);
}

using UnCensor.App.Requests;
using UnCensor.App.Sections;
using UnCensor.App.Wording;
using UnCensor.Estimators;
using UnCensor.Reports.Documents;

namespace UnCensor.Tui;

/// <summary>The help texts. Those of the methods live with the methods.</summary>
internal static partial class HelpTopics
{
    private const string FormKeys = "Tab and the arrows move between fields, Return accepts, and Esc goes back.";

    public static HelpTopic Main => new("UnCensor",
    [
        new Paragraph(
            "UnCensor estimates a mean and its confidence limits from results that include nondetects. "
                + "Load a file, and the answer appears. The Method menu offers other methods."),
        new Facts(
        [
            new("F E O M", "Open a menu. Then a first letter, or the arrows and Return, chooses. The mouse works too."),
            new("↑ ↓ PgUp PgDn", "Scroll."),
            new("Esc", "One step back. It never leaves the program."),
            new("F1", "Help on whatever is highlighted or open."),
            new("F9", "Print what the main window holds, whole."),
            new("F10", "The status, with an offer to leave."),
            new("Alt-X", "Leave. So do Ctrl+C and, on a Mac, Option-X."),
        ]),
    ]);

    public static HelpTopic Message => new(
        "Messages",
        """
        A message says what could not be done and why. Nothing you had loaded or entered is lost.
        Return or Esc closes it.
        """);

    public static HelpTopic Working { get; } =
        new("Working", "Simulations and large files take a moment. Esc cancels, and leaves everything as it was.");

    public static HelpTopic Status { get; } =
        new("Status", "The file and the options in force. Y leaves the program; N or Esc goes back.");

    public static HelpTopic FileMenu => new("The File menu", "Brings data in, and takes data and reports out.");

    public static HelpTopic EditMenu =>
        new(
            "The Edit menu",
            "Shows and edits the data, picks the series, and corrects how the file was read. It never changes the file.");

    public static HelpTopic OptionsMenu =>
        new("The Options menu", "Each item shows its state. After a change, the latest result is worked out again.");

    public static HelpTopic MethodMenu =>
        new(
            "The Method menu",
            "Runs on the series in hand, or on a typed summary. If in doubt, choose Fill-In, the default.");

    public static HelpTopic Load => new("Load",
        """
        Opens a .dat list, a CSV, TSV or USGS RDB table, or an Excel workbook, as the laboratory sent it.
        Type part of a name to narrow the list, or type a whole path. The entries that start with "sample:" are built in.
        """,
        """
        A saved analysis (.uncensor) opens with its result. Loading the same file again keeps its filters, edits and
        exclusions. Other data get the standards in use only if you say so. Sites with repeated results open by site.
        """,
        """
        A file whose reading is in doubt opens in Check Reading first. If a load fails, the data you had stay loaded, and
        Check Reading, Reading Options or Table Format can settle what was unclear.
        """);

    public static HelpTopic Save => new("Save",
        """
        Writes the series in hand, in the order that View Data shows. Results keep their "<" or ">".
        In a file of bare numbers the values are saved as they were, whatever limit you typed.
        """,
        "It asks before replacing a file, and a failure leaves the old file whole.");

    public static HelpTopic Export => new("Export Report",
        """
        html is one page to print or hand in: a summary, each series with its plots and warnings, the rows left out,
        the methods, the data, and what is needed to repeat it. xlsx is a workbook of the same.
        text is what the screen shows; csv and json are for other programs.
        """,
        "It can hold the latest result, or the default answer for every series.", FormKeys);

    public static HelpTopic Quit =>
        new(
            "Quit",
            "Leaves the program, as Alt-X does from anywhere. It asks first only if work is unsaved or a task is running.");

    public static HelpTopic ViewData => new("View Data",
        """
        The series in hand: each value's row in the file, its natural logarithm, and whether it is a nondetect.
        In a file of bare numbers, that follows the last limit you typed.
        """,
        """
        The arrows, PgUp, PgDn, Home and End move the bar. C or Return changes its result, A adds one like it,
        D deletes it, X excludes it or brings it back, and U undoes. Esc goes back.
        """,
        "The file is never touched. Reports list every edit, and File > Save Analysis keeps them.");

    public static HelpTopic Sort => new(
        "Sort Data",
        """
        Orders the values from the smallest up, for View Data and Save; choose it again for the order of the file.
        No method depends on the order.
        """);

    public static HelpTopic ChooseSeries => new("Choose Series",
        """
        A series is one analyte in one unit, for one group.
        The methods work on the series in hand, which the top line names. Type any words to search the list.
        """);

    public static HelpTopic Filter => new("Filter and Group",
        """
        Keeps or leaves out rows by what a column says, such as one well, or the blanks.
        Type to narrow the list, and mark several texts with Tab. Filters on different columns all apply.
        """,
        "Grouping makes a series of each site or survey. The same list removes a filter or a grouping.");

    public static HelpTopic Pooling => new(
        "Pool Sites",
        """
        A file whose sites have repeated results opens with a series for each site, since clean sites can hide one that
        fails. This item pools them, or takes them apart again. Pool only sites that stand for one area or water body.
        """,
        "A file with one result for each location, such as a soil survey, opens as a whole.");

    public static HelpTopic Inspect => new("How It Was Read",
        """
        What was detected: the header, the columns of results, flags, limits and units, the counts of each series,
        and every row left out with its reason. Look at it once for each new kind of file.
        """,
        "Check Reading changes a column's role. Reading Options and Table Format override any of it.");

    public static HelpTopic ReadingOptions => new("Reading Options",
        """
        Overrides which columns hold the results, the flags, the limits, the analytes and the units.
        An empty field is detected, and what was found stands beside it. "none" uses no column.
        """,
        "Recensoring brings several limits to one, which three of the methods need. It costs the detects below that limit.",
        FormKeys);

    public static HelpTopic Samples { get; } = new(
        "Dates and Duplicates",
        """
        From and To keep a period, with both days. A year or a month will do.
        Rows without a readable date are then listed and left out.
        """,
        """
        Blanks and spikes say nothing about the site, and drop leaves them out. A duplicate is a second result for one
        sample: first keeps the original, and mean and max combine the detects, so the mean of 150 and >200 is >175.
        Whatever is dropped is listed under How It Was Read.
        """,
        "If the dates do not show whether the day or the month comes first, say it here.");

    public static HelpTopic Model { get; } = new(
        "Model",
        """
        The distribution that a method assumes.
        With auto, a named method is normal and the default answer assumes none for the detects.
        """,
        """
        log is the same as the Log Option. Any further model works with MaxLikelihood and Regression.
        Advise tests the fit of each.
        """);

    public static HelpTopic TableFormat => new(
        "Table Format",
        """
        Overrides how the file is split into rows and columns, and how its numbers and letters are read.
        An empty field is detected.
        """,
        FormKeys);

    public static HelpTopic Log => new("Log Option",
        """
        On: the methods fit a normal distribution to the logarithms. Use it when the data trail off to the right,
        as concentrations mostly do. Type the limit as it is, never its logarithm.
        """,
        """
        Off: a named method uses the normal model.
        Helsel's method, the delta-lognormal, Kaplan-Meier and the default answer ignore the option.
        """,
        MethodNotes.BackTransform);

    public static HelpTopic SourceData => new("Source Data",
        """
        Raw Data works on the loaded file. Summary Data asks for the limit, the mean and variance of the detects,
        and two counts: use it to check a published figure.
        Regression, Helsel's method, Winsorization and Kaplan-Meier need raw data.
        """);

    public static HelpTopic Debug => new(
        "Debug Option",
        """
        Adds pages of intermediate values below each result, for checking it by hand.
        PgDn reaches them, and F9 prints them too.
        """);

    public static HelpTopic Printer => new("Printer Option",
        """
        Where F9 prints. file appends to a text file. system uses CUPS on Linux and macOS, and the spooler on Windows.
        parallel writes to a device such as /dev/lp0 or LPT1.
        serial uses a port such as /dev/ttyS0 or COM1, with 8 data bits, no parity, one stop bit and XON/XOFF.
        """,
        """
        The choice is remembered. A printer that does not answer gives a message within seconds.
        The Windows spooler may ask you something first, so it is waited for until you press Esc.
        """,
        FormKeys);

    public static HelpTopic Interval => new("Interval",
    [
        new Paragraph("Side two gives an interval; upper gives the one-sided limit (UCL) that most rules ask for. "
            + "auto is upper for the default answer, and two for the other methods."),
        new Facts([.. Enum.GetValues<IntervalMethod>()
            .Select(method => KeyValuePair.Create(Names.Of(method), MethodNotes.Of(method)))]),
    ]);

    public static HelpTopic Arithmetic => new("Arithmetic",
        """
        published follows the literature and agrees with R.
        v4 repeats the numbers of UnCensor 4.0, errors included, for one limit: use it only to check an old report.
        Where the two differ, the result says so.
        """);

    public static HelpTopic ObservationLimit => new(
        "Observation Limit",
        """
        A series with more observations than this is refused, never cut short.
        UnCensor 4.0 allowed 1000. The limit is remembered.
        """);

    public static HelpTopic Scores => new("Normal Scores",
        """
        Where Regression and Helsel's method plot the value of rank i among n, with one limit:
        Blom at (i - 3/8)/(n + 1/4), Van der Waerden at i/(n + 1). Blom's is the usual choice.
        With several limits both use Helsel and Cohn's positions.
        """);

    public static HelpTopic Standard => new(
        "Regulatory Standard",
        """
        A number alone is a maximum. Write a minimum as >=5, and a range as 6.5..8.5.
        It is in the data's unit, and serves every series that Standards by Analyte gives none.
        """,
        """
        The verdict is on the mean. It meets a maximum if its upper confidence limit does, and a minimum if its lower
        limit does. Otherwise the verdict is exceeds, or undecided with the reason. It is never meets while something
        left out could overturn it. The single results outside the standard are counted beside it.
        """);

    public static HelpTopic RawEntry => new("Detection Limit",
        """
        In a file of bare numbers, every value at or below the limit is a nondetect.
        In a file that marks its nondetects, the limit goes to those that lack one.
        """,
        "Type it in the data's unit, also under the log option. It is remembered for this analyte.", FormKeys);

    public static HelpTopic SummaryEntry => new("Summary Data",
        """
        The mean and variance describe the detects alone; the variance has the divisor one less than their number.
        Where the labels say Ln, give those of the detects' natural logarithms. The limit is never transformed.
        """,
        FormKeys);

    public static HelpTopic GleitEntry => new HelpTopic("Gleit's controls",
        """
        The iteration starts from the two seeds and stops when a step is smaller than the accuracy.
        The defaults converge. If the iteration limit comes first, you get a message and no estimate.
        """).Before(RawEntry);

    public static HelpTopic Result => new("The result",
        "The first lines are the answer: the mean, and the limit to report. Read the warnings below them.",
        """
        Censored Values describes what was measured: the mean and variance of the detects alone, the limit and the counts.
        UnCensored Values is the estimate for the whole population, nondetects included.
        Under the log option, report the Back Transformed Values.
        """,
        "A classic interval in the panel is there to compare with older reports.");

    public static HelpTopic AllMethods => new("All Methods",
        """
        Every method on the series in hand, with the reason where one does not apply.
        If they agree, the choice hardly matters; if not, prefer the default answer.
        Five of them share the calibrated interval, which depends on the model alone.
        """);

    public static HelpTopic AllSeries => new("Table of All Series",
        """
        One row for every series of the file. ND is the share of nondetects,
        and the numbers under Notes point to the remarks below the table.
        A series that cannot be estimated gets its reason, and the rest go on.
        """,
        "With several analytes, a limit typed for one of them is not used here; Reading Options takes one for all.");

    public static HelpTopic Advise => new("Advise",
        """
        Checks the normal and lognormal models, tries every method on samples simulated like yours,
        and gives the recommended answer.
        """,
        "That is the default answer, unless Options > Interval asks for a kind that rests on a model. Then: "
            + MethodNotes.ByModel);

    public static HelpTopic Plots => new("Plots",
        """
        On a probability plot, detects (o) that follow the line mean that the model fits.
        A nondetect (v) is drawn at its limit, and lies somewhere below.
        """,
        """
        The distribution function shows the share of the data at or below each value, beside the fitted curve.
        Two plots set means and their intervals side by side. Box plots show each group's quartiles and detection limits.
        """);

    public static HelpTopic Of(Estimator estimator) =>
        new(estimator.Title, estimator.Traits.WhatItDoes, estimator.Traits.WhenToUse, estimator.Traits.Reference);
}

using UnCensor.App.Runs;
using UnCensor.App.Sections;
using UnCensor.App.Wording;
using UnCensor.Data;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Verdicts;

/// <summary>The verdicts of many series together.</summary>
internal static class VerdictSummary
{
    public const string Legend =
        "Verdict: whether the mean meets the standard, which is in the series' own unit. "
            + "Out counts the single results outside it.";

    /// <summary>What stands above a table, the worst first; nothing without standards.</summary>
    public static IEnumerable<Block> Headline(IReadOnlyList<Verdict> verdicts, Job job)
    {
        Series[] notApplied = [.. job.Series.Where(series => job.Standards?.IsNotApplied(series) == true)];
        if (verdicts.Count + notApplied.Length == 0)
        {
            return job.Standards is null ? [] : [new Callout("Warning", "No standard applies to any analyte. See the notes.")];
        }

        List<string> lines = [];
        ILookup<VerdictKind, Verdict> byKind = verdicts.ToLookup(verdict => verdict.Kind);
        Verdict[] failing = [.. byKind[VerdictKind.Exceeds]];
        Name("Exceeds", failing.Where(verdict => verdict is { Footing: Footing.Usual, IsTooLow: false }));
        Name("Too low", failing.Where(verdict => verdict is { Footing: Footing.Usual, IsTooLow: true }));
        Verdict[] byLimit = [.. failing.Where(verdict => verdict.Footing == Footing.LimitAlone)];
        Name("Exceeds by the confidence limit alone", byLimit.Where(verdict => !verdict.IsTooLow));
        Name("Too low by the confidence limit alone", byLimit.Where(verdict => verdict.IsTooLow));
        Name("Undecided", byKind[VerdictKind.Undecided]);
        if (notApplied.Length > 0)
        {
            lines.Add($"Not judged, as the standard's unit does not fit: {ByAnalyte(notApplied)}.");
        }

        Name("Meets only after exclusions or edits", verdicts.Where(verdict => verdict.Footing == Footing.Changes));
        Verdict[] meeting = [.. byKind[VerdictKind.Meets].Where(verdict => verdict.Footing != Footing.Changes)];
        if (meeting.Length > 0)
        {
            int withOutside = meeting.Count(verdict => verdict.DetectsOutside > 0);
            int withoutLimit = meeting.Count(verdict => verdict.Footing == Footing.ResultsAlone);
            lines.Add($"Meets: {meeting.Length} series"
                + (withOutside > 0 ? $"; {withOutside} with single results outside the standard" : "")
                + (withoutLimit > 0 ? $"; {withoutLimit} by the results alone, without a confidence limit." : "."));
        }

        if (job.Series.Count - verdicts.Count - notApplied.Length is > 0 and int lacking)
        {
            lines.Add($"No standard: {lacking} series.");
        }

        return [new Answer("The means against their standards", lines)];

        void Name(string heading, IEnumerable<Verdict> some)
        {
            if (some.Select(verdict => verdict.Series).ToArray() is [_, ..] series)
            {
                lines.Add($"{heading}: {ByAnalyte(series)}.");
            }
        }
    }

    /// <summary>For a command whose own table is about something else.</summary>
    public static IEnumerable<Block> Section(IReadOnlyList<Verdict> verdicts, Job job)
    {
        if (verdicts.Count == 0)
        {
            return [];
        }

        Footnotes notes = new();
        string level = Names.Level(job.Options.Level);
        Listing table = new(
            ["Series", $">{level} LCL", $">{level} UCL", ">Standard", ">Out", "Verdict", "Notes"],
            [.. verdicts.Select(verdict => (string[])
            [
                verdict.Series.Label,
                Phrases.Beside(verdict.Limits.Lower, 0),
                Phrases.Beside(verdict.Limits.Upper, 0),
                .. Cells(verdict),
                notes.Cite(verdict.Series.Label, null, new[] { verdict.Footnote, verdict.Warning }.OfType<string>()),
            ])]);
        return
        [
            new Heading("Standards", Anchor: "standards"),
            .. Headline(verdicts, job),
            table.WithoutEmptyColumns(),
            new Paragraph($"The limits are the default's, one-sided, for the mean of the whole period. {Legend}"),
            .. notes.Blocks,
        ];
    }

    /// <summary>Under the headings Standard, Out and Verdict.</summary>
    public static string[] Cells(Verdict verdict) =>
        [verdict.Criterion.Show(), verdict.DetectsOutside is { } outside ? Figures.Count(outside) : "", verdict.Label];

    /// <summary>"Lead (ug/L) at MW-1 and MW-2; Zinc (ug/L) at MW-2". Many sites of one analyte never hide another.</summary>
    private static string ByAnalyte(Series[] series) => string.Join(
        "; ",
        series.GroupBy(one => one.Quantity, one => one.GroupName.Replace("(blank)", "(no name)", StringComparison.Ordinal))
            .Select(groups => groups.First().Length == 0 ? groups.Key : $"{groups.Key} at {Phrases.List([.. groups])}"));
}

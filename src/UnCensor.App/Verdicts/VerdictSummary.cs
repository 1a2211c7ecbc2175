using UnCensor.App.Common;
using UnCensor.App.Runs;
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
        if (verdicts.Count == 0)
        {
            return job.Standards is null ? [] : [new Callout("Warning", "No standard applies to any analyte. See the notes.")];
        }

        ILookup<VerdictKind, Verdict> byKind = verdicts.ToLookup(verdict => verdict.Kind);
        List<string> lines = [.. new[] { VerdictKind.Exceeds, VerdictKind.Undecided }.Where(byKind.Contains)
            .Select(kind => $"{kind}, {Phrases.Series([.. byKind[kind].Select(verdict => verdict.Series.Label)])}.")];
        if (byKind.Contains(VerdictKind.Meets))
        {
            int withOutside = byKind[VerdictKind.Meets].Count(verdict => verdict.DetectsOutside > 0);
            lines.Add($"Meets, {byKind[VerdictKind.Meets].Count()} series"
                + (withOutside > 0 ? $", {withOutside} of them with single results outside the standard." : "."));
        }

        if (job.Series.Count > verdicts.Count)
        {
            lines.Add($"No standard, {job.Series.Count - verdicts.Count} series.");
        }

        return [new Answer("The means against their standards", lines)];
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
        [verdict.Criterion.Show(), verdict.DetectsOutside is { } outside ? Figures.Count(outside) : "", verdict.Word];
}

using UnCensor.Reports.Documents;
using UnCensor.Reports.Runs;

namespace UnCensor.Reports.Composers;

/// <summary>A row per result, with its remarks as footnotes.</summary>
internal static class SummaryTable
{
    /// <param name="anchorOf">The section that a row links to. The reasons are given there, and otherwise in the footnotes.</param>
    public static IEnumerable<Block> Of(
        Request request, IReadOnlyList<Finding> findings, Func<Finding, string>? anchorOf = null, bool namesSeries = true)
    {
        Footnotes notes = new();
        Listing table = new(
            ["Series", ">n", ">ND", "Method", ">Mean", ">SD", ">Lower", ">Upper", "Interval", "Standard", "Notes"],
            [.. findings.Select(finding => Row(finding, request, notes, namesSeries, withRemarks: anchorOf is null))],
            anchorOf is null ? null : [.. findings.Select(anchorOf)]);
        return [table.WithoutEmptyColumns(), new Paragraph(Legend(request, findings, namesSeries)), .. notes.Blocks];
    }

    private static string[] Row(Finding finding, Request request, Footnotes notes, bool namesSeries, bool withRemarks)
    {
        Estimate? estimate = finding.Result.Estimate;
        ConfidenceInterval? interval = finding.ConfidenceInterval;
        double spread = estimate?.Sd ?? 0;
        return
        [
            namesSeries ? finding.Series.Label : "",
            namesSeries ? Figures.Count(finding.Series.ReportedCount) : "",
            namesSeries ? Figures.Percent(finding.Series.ReportedCensoredShare) : "",
            Phrases.Method(finding.Result),
            Phrases.Beside(estimate?.Mean, spread),
            Phrases.Beside(estimate?.Sd, spread),
            Phrases.Beside(interval?.Lower, spread),
            Phrases.Beside(interval?.Upper, spread),
            request.AllMethods && interval is not null ? Names.Of(interval.Method) : "",
            finding.Verdict?.Short ?? "",
            withRemarks ? notes.Cite(
                finding.Error is null ? null : $"{finding.Error} {Phrases.Bounds(finding)}".TrimEnd(), finding.Warnings)
                : finding.Error is not null ? "no estimate"
                : finding.Warnings.Count > 0 ? Figures.Count(finding.Warnings.Count, "warning") : "",
        ];
    }

    private static string Legend(Request request, IReadOnlyList<Finding> findings, bool namesSeries)
    {
        string[] methods =
            [.. findings.Select(finding => finding.Result.Estimate?.Interval?.Method).OfType<IntervalMethod>().Distinct().Select(Names.Of)];
        return string.Concat(
            namesSeries ? "ND is the share of nondetects. " : "",
            methods.Length > 0
                ? $"Limits: the {Names.Interval(request.Options.Level, request.Options.Side)} for the mean ({string.Join(", ", methods)}). "
                : "",
            request.Options.Arithmetic == Arithmetic.V4 ? "The arithmetic is that of UnCensor 4.0. " : "",
            request.Standard is { } standard
                ? $"Standard: whether the upper limit is below {Figures.Plain(standard)}, in each series' own unit."
                : "").TrimEnd();
    }
}

using UnCensor.Data;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Plots;
using UnCensor.Reports.Runs;

namespace UnCensor.Reports.Composers;

/// <summary>One result gets the panels, and several a table.</summary>
internal static class EstimateReport
{
    /// <summary>Past this, the pictures would make the page too large for a browser.</summary>
    private const int MostSeriesWithPlots = 500;

    public static Report Of(EstimateRun run, bool inFull)
    {
        Request request = run.Request;
        Finding[][] bySeries = [.. run.Findings.GroupBy(finding => finding.Series).Select(same => same.ToArray())];
        List<Block> blocks = [.. Appendices.Choices(request)];
        if (inFull)
        {
            var anchors = request.Series.Index().ToDictionary(entry => entry.Item, entry => $"series-{entry.Index + 1}");
            blocks.AddRange(
                [new Heading("Summary", Anchor: "summary"), .. SummaryTable.Of(request, run.Findings, finding => anchors[finding.Series])]);
            blocks.AddRange(
                bySeries.Length > MostSeriesWithPlots
                    ? [new Paragraph($"Plots are drawn for reports of up to {MostSeriesWithPlots} series.")]
                    : []);
            foreach (Finding[] findings in bySeries)
            {
                blocks.AddRange(
                    [new Heading(findings[0].Series.Label, Anchor: anchors[findings[0].Series]),
                        .. Section(request, findings, named: true)]);
                blocks.AddRange(
                    bySeries.Length <= MostSeriesWithPlots
                        ? SeriesPlots.Of(findings, request.Standard).Select(plot => new Figure(plot))
                        : []);
            }
        }
        else if (bySeries is [var only])
        {
            blocks.AddRange(Section(request, only, named: false));
        }
        else
        {
            blocks.AddRange([.. SummaryTable.Of(request, run.Findings), .. Reasons(run.Findings)]);
            blocks.AddRange(DebugPages(run.Findings, finding => new Heading($"{finding.Series.Label}: {Phrases.Title(finding.Result)}")));
        }

        blocks.AddRange(Appendices.RowsLeftOut(request, inFull));
        blocks.AddRange(inFull ? [.. Appendices.Methods(run.Findings), .. Appendices.Repeat(run)] : []);
        string method = request.AllMethods ? "All Methods" : run.Findings is [var single] && !inFull
            ? Phrases.Title(single.Result)
            : "Results";
        return new Report($"{method}: {Subject(request)}", blocks);
    }

    /// <summary>The series where there is one, and otherwise the file.</summary>
    public static string Subject(Request request) =>
        request.Series is [var only] && (request.Data is null || request.Data.Series.Count > 1 || only.Name != Series.Unnamed)
            ? only.Label
            : request.Data!.Table.Source.ShortName;

    private static IEnumerable<Block> Section(Request request, Finding[] findings, bool named)
    {
        Series series = findings[0].Series;
        List<Block> blocks = series.Description is null ? [] : [new Paragraph(series.Description)];
        if (findings is [var only])
        {
            blocks.AddRange(named && only.Result.Estimate is not null ? [new Heading(Phrases.Title(only.Result), IsMinor: true)] : []);
            return [.. blocks, .. ResultPanels.Of(only), .. ResultPanels.DebugPages(only)];
        }

        blocks.Add(new Paragraph($"{Figures.Count(series.ReportedCount, "observation")}; nondetects {Phrases.Censored(series)}"
            + (series.Sample.NondetectCount > 0 ? $" at {Phrases.Limits(series.Sample)}" : "")
            + $"; {Names.Of(request.Options.Model ?? Model.Normal)} model."));
        blocks.AddRange(SummaryTable.Of(request, findings, namesSeries: false));
        blocks.AddRange(!named && IntervalPlots.OfMethods(findings, request.Standard) is { } plot ? [new Figure(plot)] : []);
        return blocks.Concat(DebugPages(findings, finding => new Heading(Phrases.Title(finding.Result), IsMinor: named)));
    }

    private static IEnumerable<Block> DebugPages(IEnumerable<Finding> findings, Func<Finding, Heading> headingOf) =>
        findings.Where(finding => finding.Result.Estimate?.DebugPages.Count > 0)
            .SelectMany(finding => ResultPanels.DebugPages(finding).Prepend(headingOf(finding)));

    private static Block[] Reasons(IEnumerable<Finding> findings)
    {
        KeyValuePair<string, string>[] reasons = [.. findings.Where(finding => finding.Result.Recommendation is not null)
            .Select(finding => KeyValuePair.Create(finding.Series.Label, string.Join(' ', finding.Result.Recommendation!.Reasons)))];
        return reasons.Length == 0 ? [] : [new Heading("Why these methods"), new Facts(reasons)];
    }
}

using UnCensor.App.Common;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Estimating;

/// <summary>A row per result, with its remarks as footnotes.</summary>
internal sealed class SummaryTable(Job job, IReadOnlyList<Finding> findings)
{
    private readonly bool _isDefault = findings.All(finding => finding.IsDefault || finding.Result.Estimator is null);

    public Footnotes Notes { get; } = new();

    /// <summary>False where every row is of one series, which the reader has just been told about.</summary>
    public bool NamesSeries { get; init; } = true;

    /// <summary>False where the warnings follow in full.</summary>
    public bool CitesNotes { get; init; } = true;

    /// <summary>The section that a row links to.</summary>
    public Func<Finding, string>? AnchorOf { get; init; }

    // A table of every method has no room for it.
    private bool ShowsHighest => NamesSeries && !job.AllMethods;

    public Block[] Compose()
    {
        AnalysisOptions options = job.Options;
        string level = Names.Level(options.Level);
        (string lower, string upper) = options.Side == Side.Two ? (">Lower", ">Upper") : ($">{level} LCL", $">{level} UCL");
        Listing table = new(
            [
                "Series",
                ">n",
                ">ND",
                ">Highest",
                "Method",
                ">Mean",
                ">SD",
                lower,
                upper,
                "Interval",
                ">Standard",
                "Verdict",
                "Notes",
            ],
            [.. findings.Select(Row)],
            AnchorOf is null ? null : [.. findings.Select(AnchorOf)]);
        return [table.WithoutEmptyColumns(), new Paragraph(Legend()), .. Notes.Blocks];
    }

    private static string Highest(Finding finding)
    {
        Sample sample = finding.Series.Sample;
        double? detect = sample.Plain?.LargestDetect, above =
            sample.Ranges.Where(range => range.IsAbove).Max(range => (double?)range.Lower);
        return finding.UsesRanges && above is { } top && !(detect > top) ? $">{Phrases.Measured(top)}"
            : detect is { } highest ? Phrases.Measured(highest)
            : "";
    }

    private string[] Row(Finding finding)
    {
        (Series series, Estimate? estimate, ConfidenceInterval? interval) =
            (finding.Series, finding.Result.Estimate, finding.ConfidenceInterval);
        double spread = estimate?.Sd ?? 0;
        return
        [
            NamesSeries ? series.Label : "",
            NamesSeries ? Figures.Count(series.ReportedCount + finding.RangeCount) : "",
            NamesSeries ? Phrases.CensoredShare(series, finding.RangeCount) : "",
            ShowsHighest ? Highest(finding) : "",
            _isDefault ? "" : Phrases.Method(finding.Result),
            (estimate?.IsLowerBound == true ? ">" : "") + Phrases.Beside(estimate?.Mean, spread),
            _isDefault ? "" : Phrases.Beside(finding.Sd, spread),
            Phrases.Beside(interval?.Lower, spread),
            Phrases.Beside(interval?.Upper, spread),
            job.AllMethods && interval is not null ? Names.Of(interval.Method) : "",
            NamesSeries && finding.Verdict is { } verdict ? Phrases.Measured(verdict.Standard) : "",
            finding.Verdict?.Short ?? (job.Standards is null ? "" : "no standard"),
            !CitesNotes ? "" : Notes.Cite(
                NamesSeries ? series.Label : null,
                finding.Error is null ? null : $"{finding.Error} {Phrases.Bounds(finding)}".TrimEnd(),
                finding.Warnings),
        ];
    }

    private string Legend()
    {
        string[] methods =
            [.. findings.Select(finding => finding.Result.Estimate?.Interval?.Method).OfType<IntervalMethod>().Distinct()
                .Select(Names.Of)];
        string sides = job.Options.Side == Side.Two ? "two-sided " : "";
        return string.Concat(
            NamesSeries ? "ND is the share of nondetects. " : "",
            ShowsHighest ? "Highest is the highest detect. " : "",
            methods.Length > 0
                ? $"Limits: the {sides}{Names.Interval(job.Options.Level, job.Options.Side)} for the mean "
                    + $"({string.Join(", ", methods)}). "
                : "",
            job.Options.Arithmetic == Arithmetic.V4 ? "The arithmetic is that of UnCensor 4.0. " : "",
            findings.FirstOrDefault(finding => finding.Verdict is not null)?.Verdict switch
            {
                null => "",
                _ when NamesSeries =>
                    "Verdict: whether the upper limit is below the standard, which is in the series' own unit.",
                var verdict => $"Verdict: whether the upper limit is below {Figures.Plain(verdict.Standard)}.",
            }).TrimEnd();
    }
}

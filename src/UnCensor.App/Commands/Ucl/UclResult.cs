using UnCensor.App.Runs;
using UnCensor.App.Verdicts;
using UnCensor.Data;
using UnCensor.Proucl;

namespace UnCensor.App.Commands;

/// <summary>ProUCL's table for one series, and the default answer beside it.</summary>
internal sealed class UclResult : SeriesResult
{
    private readonly UclAnswer _answer;

    public UclResult(Series series, Job job, CancellationToken cancellation)
        : base(series)
    {
        Default = new Finding(job, series, job.Options, cancellation);
        AnalysisResult<UclAnswer> found = series.Refusal is { } refusal
            ? new(refusal)
            : Analysis.ListProuclLimits(series.Sample, job.Options, cancellation);
        _answer = found.Answer!;
        Refusal = found.Refusal;
        if (!found.IsRefused)
        {
            Limits = found.Answer.Rows.ToDictionary(row => row.Kind, row => row.Limit);
            Warnings = [.. series.Warnings.Union(Default.Warnings), .. found.Cautions.Select(caution => caution.Text)];
            if (SuggestedUpper is not null && Default.Verdict is { Criterion.Minimum: null })
            {
                ProuclVerdict = Judge.Of(job, series, job.Options with { Interval = IntervalMethod.Proucl }, null, cancellation);
            }
        }
    }

    /// <summary>Only where there is no refusal.</summary>
    public UclTable Table => _answer.Table;

    public Dictionary<UclKind, Computed> Limits { get; } = [];

    public Finding Default { get; }

    public double? DefaultUpper => Default.ConfidenceInterval?.Upper;

    /// <summary>By ProUCL's suggested limit, which can be held only against a maximum.</summary>
    public Verdict? ProuclVerdict { get; }

    /// <summary>None where the table leaves results out, since any of its limits may then be wrong.</summary>
    public IReadOnlyList<UclKind> Suggested => LeavesResultsOut ? [] : Table.Suggested;

    public string? WhyNoSuggestion => LeavesResultsOut
        ? "ProUCL's rules give no limit, since they cannot use results above a range or between two limits"
        : Table.WhyNoSuggestion?.Message;

    public double? SuggestedUpper => Suggested is [var first, ..] ? Limits[first].Value : null;

    private bool LeavesResultsOut => Series.RangeWarnings.Count > 0;
}

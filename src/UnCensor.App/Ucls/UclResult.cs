using UnCensor.App.Estimating;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Proucl;

namespace UnCensor.App.Ucls;

/// <summary>ProUCL's table for one series, and the default answer beside it.</summary>
internal sealed class UclResult : SeriesResult
{
    public UclResult(Series series, Job job, CancellationToken cancellation)
        : base(series)
    {
        Default = new Finding(series, job.Options, job.StandardOf(series), cancellation);
        Outcome<UclTable> table = series.Refusal ?? UclTable.Of(series.Sample, job.Options, cancellation);
        (Table, Refusal) = (table.Value!, table.Refusal);
        if (!table.IsRefused)
        {
            Limits = Table.Kinds.ToDictionary(kind => kind, Table.Limit);
            Warnings = [.. series.Warnings.Union(Default.Warnings), .. Table.Warnings.Select(caution => caution.Text)];
        }
    }

    /// <summary>Only where there is no refusal.</summary>
    public UclTable Table { get; }

    public Dictionary<UclKind, Computed> Limits { get; } = [];

    public Finding Default { get; }

    public double? DefaultUpper => Default.ConfidenceInterval?.Upper;

    public double? SuggestedUpper => Table.Suggested is [var first, ..] ? Limits[first].Value : null;
}

using System.Text.Json.Nodes;
using UnCensor.Advice;
using UnCensor.App.Common;
using UnCensor.App.Requests;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Groups;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Formats;

namespace UnCensor.App.Comparing;

/// <summary>The groups of one analyte, tested for equal means.</summary>
public sealed class CompareRun : Run
{
    private CompareRun(Job job, ComparisonResult result)
        : base(job)
    {
        Result = result;
        Warnings = [.. job.Series.SelectMany(series => series.Warnings).Concat(result.Warnings).Distinct()];
        if (result is { Model: Model.Normal, Comparison.Pooled: { } pooled } && job.Series.All(series => series.Sample.IsPositive)
            && Plausibility.WeightBelowZero(pooled.Mean, pooled.Sd) > Plausibility.RealWeightBelowZero)
        {
            Warnings = [.. Warnings,
                "The pooled normal fit puts real weight below zero, where no concentration can lie. "
                + "The lognormal model (--log) probably suits these data better."];
        }
    }

    public static Verb Verb { get; } = new(
        "compare",
        "Test whether the groups' means differ.",
        [OptionTable.Scale, OptionTable.Fit, OptionTable.Level, OptionTable.Side, OptionTable.Simulations, OptionTable.Seed],
        (job, _, cancellation) => Of(job, cancellation));

    public ComparisonResult Result { get; }

    public IReadOnlyList<string> Warnings { get; }

    public string? Error => Result.Refusal is { } refusal ? Remedies.Explain(refusal) : null;

    public override bool HasAnswer => Result.Comparison is not null;

    private protected override IEnumerable<(Series?, string)> Remarks => RemarksOn(null, Warnings, Error);

    public static CompareRun Of(Job job, CancellationToken cancellation = default)
    {
        if (job.Request.Reading.By.Count == 0)
        {
            throw new InputException(
                $"compare needs --by COLUMN, to say what the groups are. Columns to choose from: {InputException.List(job.Data!.GroupingColumns)}.");
        }

        string[] quantities = [.. job.Series.Select(series => series.Quantity).Distinct(StringComparer.OrdinalIgnoreCase)];
        if (quantities.Length > 1)
        {
            throw new InputException(
                $"A comparison is of one analyte in one unit, and the file has {InputException.List(quantities)}. "
                    + "Pick one with --column or --where, or convert with --unit.");
        }

        return new CompareRun(job,
            job.Series.FirstOrDefault(series => series.Refusal is not null) is { Refusal: { } refusal } refused
            ? new ComparisonResult(
                job.Options.Model ?? Model.Normal, refusal with { Message = $"Group {refused.GroupName}: {refusal.Message}" }, [])
            : Analysis.Compare(
                [.. job.Series.Select(series => new Group(series.GroupName, series.Sample))], job.Options, cancellation));
    }

    public override Report Compose(bool inFull = false) => ComparisonReport.Of(this, inFull);

    internal override Sheet ToSheet() => ComparisonJson.Table(this);

    internal override JsonObject ToJson() => CommonJson.Envelope(this, ComparisonJson.Of(this));
}

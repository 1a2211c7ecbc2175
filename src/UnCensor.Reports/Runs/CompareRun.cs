using System.Text.Json.Nodes;
using UnCensor.Advice;
using UnCensor.Data;
using UnCensor.Groups;
using UnCensor.Reports.Composers;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Formats;

namespace UnCensor.Reports.Runs;

/// <summary>The groups of one analyte, tested for equal means.</summary>
public sealed class CompareRun : Run
{
    private CompareRun(Request request, ComparisonResult result)
        : base(request)
    {
        Result = result;
        Warnings = [.. request.Series.SelectMany(series => series.Warnings).Concat(result.Warnings).Distinct()];
        if (result is { Model: Model.Normal, Comparison.Pooled: { } pooled } && request.Series.All(series => series.Sample.IsPositive)
            && Plausibility.WeightBelowZero(pooled.Mean, pooled.Sd) > Plausibility.RealWeightBelowZero)
        {
            Warnings = [.. Warnings,
                "The pooled normal fit puts real weight below zero, where no concentration can lie. "
                + "The lognormal model (--log) probably suits these data better."];
        }
    }

    public ComparisonResult Result { get; }

    public IReadOnlyList<string> Warnings { get; }

    public string? Error => Result.Refusal is { } refusal ? Remedies.Explain(refusal) : null;

    public override bool HasAnswer => Result.Comparison is not null;

    internal override string Verb => "compare";

    internal override IEnumerable<string> CsvColumns => ComparisonJson.Columns;

    internal override IReadOnlyList<Func<JsonObject>> Rows => ComparisonJson.Rows(this);

    private protected override IEnumerable<(Series?, string)> Remarks => RemarksOn(null, Warnings, Error);

    public static CompareRun Of(Request request, CancellationToken cancellation = default)
    {
        string[] quantities = [.. request.Series.Select(series => series.Quantity).Distinct(StringComparer.OrdinalIgnoreCase)];
        if (quantities.Length > 1)
        {
            throw new InputException(
                $"A comparison is of one analyte in one unit, and the file has {InputException.List(quantities)}. "
                    + "Pick one with --column or --where, or convert with --unit.");
        }

        return new CompareRun(request,
            request.Series.FirstOrDefault(series => series.Refusal is not null) is { Refusal: { } refusal } refused
            ? new ComparisonResult(
                request.Options.Model ?? Model.Normal, refusal with { Message = $"Group {refused.GroupName}: {refusal.Message}" }, [])
            : Analysis.Compare(
                [.. request.Series.Select(series => new Group(series.GroupName, series.Sample))], request.Options, cancellation));
    }

    public override Report Compose(bool inFull = false) => ComparisonReport.Of(this, inFull);

    internal override JsonObject ToJson() => CommonJson.Envelope(this, ComparisonJson.Of(this));
}

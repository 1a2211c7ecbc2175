using System.Text.Json.Nodes;
using UnCensor.Data;
using UnCensor.Estimators;
using UnCensor.Reports.Composers;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Formats;

namespace UnCensor.Reports.Runs;

/// <summary>Every series estimated by one method, or by all of them.</summary>
public sealed class EstimateRun : Run
{
    private EstimateRun(Request request, Finding[] findings)
        : base(request) => Findings = findings;

    public IReadOnlyList<Finding> Findings { get; }

    public override bool HasAnswer => Findings.Any(finding => finding.Result.Estimate is not null);

    internal override string Verb => "estimate";

    internal override IEnumerable<string> CsvColumns => FindingJson.Columns(Request);

    internal override IReadOnlyList<Func<JsonObject>> Rows =>
        [.. Findings.Select(finding => (Func<JsonObject>)(() => FindingJson.Row(finding, Request.Options)))];

    private protected override IEnumerable<(Series?, string)> Remarks =>
        Findings.SelectMany(finding => RemarksOn(finding.Series, finding.Warnings, finding.Error));

    public static EstimateRun Of(Request request, Tally? tally = null, CancellationToken cancellation = default)
    {
        AnalysisOptions[] methods = request.AllMethods
            ? [.. Estimator.All.Select(estimator => request.Options with { Estimator = estimator })]
            : [request.Options];
        tally ??= new();
        Finding[][] findings = tally.Map(
            request.Series,
            series => Array.ConvertAll(methods, options => new Finding(series, options, request.Standard, cancellation)),
            cancellation,
            done => EstimateReport.Unfinished(request, [.. done.SelectMany(ofSeries => ofSeries)]));
        return new EstimateRun(request, [.. findings.SelectMany(ofSeries => ofSeries)]);
    }

    public override Report Compose(bool inFull = false) => EstimateReport.Of(this, inFull);

    internal override JsonObject ToJson() =>
        CommonJson.Envelope(this, new JsonObject { ["results"] = CommonJson.Array(Findings, finding => FindingJson.Of(finding, Request.Options)) });
}

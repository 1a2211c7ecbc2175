using System.Text.Json.Nodes;
using UnCensor.Advice;
using UnCensor.Data;
using UnCensor.Reports.Composers;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Formats;

namespace UnCensor.Reports.Runs;

/// <param name="Trial">Null where the data allow no recommendation.</param>
public sealed record SeriesAdvice(Finding Finding, MethodTrial? Trial);

/// <summary>For every series: the model check, the trial of the methods, and the recommended estimate.</summary>
public sealed class AdviceRun : Run
{
    private AdviceRun(Request request, SeriesAdvice[] advice)
        : base(request) => Advice = advice;

    public IReadOnlyList<SeriesAdvice> Advice { get; }

    public override bool HasAnswer => Advice.Any(advice => advice.Finding.Result.Estimate is not null);

    internal override string Verb => "advise";

    internal override IEnumerable<string> CsvColumns => FindingJson.Columns(Request);

    internal override IReadOnlyList<Func<JsonObject>> Rows =>
        [.. Advice.Select(advice => (Func<JsonObject>)(() => FindingJson.Row(advice.Finding, Request.Options)))];

    private protected override IEnumerable<(Series?, string)> Remarks =>
        Advice.SelectMany(advice => RemarksOn(advice.Finding.Series, advice.Finding.Warnings, advice.Finding.Error));

    public static AdviceRun Of(Request request, Tally? tally = null, CancellationToken cancellation = default)
    {
        request = request with { Options = request.Options with { Estimator = null }, AllMethods = false };
        return new AdviceRun(request, (tally ?? new()).Map(request.Series, Advise, cancellation));

        SeriesAdvice Advise(Series series)
        {
            Finding finding = new(series, request.Options, request.Standard, cancellation);
            return new(finding, finding.Result.Recommendation is { } choice
                ? Analysis.TryMethods(series.Sample, choice.Model, request.Options, cancellation)
                : null);
        }
    }

    public override Report Compose(bool inFull = false) => AdviceReport.Of(this, inFull);

    internal override JsonObject ToJson() => CommonJson.Envelope(this, new JsonObject
    {
        ["results"] = CommonJson.Array(Advice, advice => FindingJson.Of(advice.Finding, Request.Options, advice.Trial)),
    });
}

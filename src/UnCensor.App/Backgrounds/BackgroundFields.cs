using System.Text.Json.Nodes;
using UnCensor.App.Common;
using UnCensor.App.Runs;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Backgrounds;

/// <summary>Background limits under the names that scripts know.</summary>
internal static class BackgroundFields
{
    public static Field<BackgroundResult>[] All(Job job) =>
    [
        new("model", result => Names.Of(result.Limits.Model) ?? "nonparametric"),
        new("method", result => result.Limits.Estimator?.Name),
        new("level", _ => job.Options.Level),
        new("coverage", _ => job.Request.Background.Coverage),
        new("future", _ => job.Request.Background.Future),
        new("percentile", result => result.Limits.Percentile.Value),
        new("percentileIsLimit", result => result.Limits.PercentileIsLimit),
        .. Enum.GetValues<LimitKind>().SelectMany(Of),
        new("exceedance.standard", result => result.Exceedance?.Standard),
        new("exceedance.fraction", result => result.Exceedance?.Fraction),
        new("exceedance.upper", result => result.Exceedance?.Upper),
        new("exceedance.above", result => result.Exceedance?.Above),
        new("exceedance.undecided", result => result.Exceedance?.Undecided),
        new("others.limit", result => result.Others is null ? null : Names.Of(job.Request.Against)),
        new("others.n", result => result.ComparedCount),
        new("others.above", result => result.Exceeding?.Length),
        new("others.undecided", result => result.UndecidedCount),
        new("others.rows", result => Datum.Of((result.Exceeding ?? []).Select(excess => (double)excess.Entry.Row))),
    ];

    public static JsonObject Of(Excess excess) => new()
    {
        ["group"] = excess.Series.GroupName,
        ["row"] = excess.Entry.Row,
        ["date"] = CommonJson.Of(excess.Date),
        ["value"] = excess.Entry.Lower,
        ["text"] = excess.Entry.ToString(),
    };

    private static Field<BackgroundResult>[] Of(LimitKind kind)
    {
        string name = Names.Of(kind);
        return
        [
            new($"{name}.upper", result => result[kind].Upper.Value),
            new($"{name}.confidence", result => result[kind].Confidence),
            new($"{name}.method", result => Names.Of(result[kind].Method)),
            new($"{name}.factor", result => result[kind].Factor),
            new($"{name}.rank", result => result[kind].Rank),
            new($"{name}.isLimit", result => result[kind].IsNondetect),
            new($"{name}.sizeNeeded", result => result[kind].SizeNeeded),
            new($"{name}.error", result => result[kind].Upper.Refusal?.Message),
        ];
    }
}

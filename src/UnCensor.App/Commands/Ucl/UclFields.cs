using System.Text.Json.Nodes;
using UnCensor.App.Exports;
using UnCensor.App.Runs;
using UnCensor.App.Verdicts;
using UnCensor.Proucl;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Commands;

/// <summary>ProUCL's table under the names that scripts know.</summary>
internal static class UclFields
{
    public static Field<UclResult>[] All(Job job) =>
    [
        new("level", _ => job.Options.Level),
        new("mean", result => result.Table.Moments.Mean),
        new("sd", result => result.Table.Moments.Sd),
        new("se", result => result.Table.Moments.StandardError),
        new("logMean", result => result.Table.OfLogarithms?.Mean),
        new("logSd", result => result.Table.OfLogarithms?.Sd),
        .. Enum.GetValues<UclKind>().Select(kind =>
            new Field<UclResult>($"ucls.{UclNames.Key(kind)}", result => result.Limits.GetValueOrDefault(kind).Value)),
        new("gammaRos.mean", result => result.Table.GammaRos?.Mean),
        new("gammaRos.sd", result => result.Table.GammaRos?.Sd),
        new("gammaRos.k", result => result.Table.GammaRos?.Shape),
        new("gammaRos.kStar", result => result.Table.GammaRos?.CorrectedShape),
        new("gammaRos.approximateGamma", result => result.Table.GammaRos?.Limits.Approximate.Value),
        new("gammaRos.adjustedGamma", result => result.Table.GammaRos?.Limits.Adjusted.Value),
        .. OfNormality("fit.normal", fits => fits.Normal, DetectFits.NormalSignificance),
        .. OfNormality("fit.lognormal", fits => fits.Lognormal, DetectFits.LognormalSignificance),
        new("fit.gamma.andersonDarling", result => result.Table.Fits?.Gamma?.AndersonDarling),
        new("fit.gamma.andersonDarlingCritical", result => result.Table.Fits?.Gamma?.AndersonDarlingCritical),
        new("fit.gamma.kolmogorovSmirnov", result => result.Table.Fits?.Gamma?.KolmogorovSmirnov),
        new("fit.gamma.kolmogorovSmirnovCritical", result => result.Table.Fits?.Gamma?.KolmogorovSmirnovCritical),
        new("fit.gamma.fits", result => result.Table.Fits?.Gamma?.Fits),
        new("suggested", result => Datum.Of(result.Suggested.Select(UclNames.Key))),
        new("suggestedUpper", result => result.SuggestedUpper),
        new("default.mean", result => result.Default.Mean),
        new("default.upper", result => result.DefaultUpper),
        .. VerdictFields.First<UclResult>(result => result.Default.Verdict),
    ];

    /// <summary>Why each absent figure is absent.</summary>
    public static JsonObject Missing(UclResult result) => new(
        result.Limits.Select(limit => (Name: UclNames.Key(limit.Key), Why: limit.Value.Refusal?.Message))
            .Append((Name: "suggested", Why: result.WhyNoSuggestion))
            .Where(figure => figure.Why is not null)
            .Select(figure => KeyValuePair.Create(figure.Name, (JsonNode?)figure.Why)));

    private static Field<UclResult>[] OfNormality(string path, Func<DetectFits, NormalityTests?> pick, double significance)
    {
        return
        [
            new($"{path}.shapiroWilk", result => Tests(result)?.ShapiroWilk),
            new($"{path}.p", result => Tests(result)?.P),
            new($"{path}.lilliefors", result => Tests(result)?.Lilliefors),
            new($"{path}.lillieforsCritical", result => Tests(result)?.LillieforsCritical(significance)),
            new($"{path}.fits", result => Tests(result)?.Fits(significance)),
        ];

        NormalityTests? Tests(UclResult result) => result.Table.Fits is { } fits ? pick(fits) : null;
    }
}

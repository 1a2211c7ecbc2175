using System.Text.Json.Nodes;
using UnCensor.Advice;
using UnCensor.App.Exports;
using UnCensor.App.Runs;
using UnCensor.App.Verdicts;
using UnCensor.App.Wording;

namespace UnCensor.App.Commands;

/// <summary>One result of estimate or advise, as JSON.</summary>
internal static class FindingJson
{
    /// <summary>The whole result. Its model checks and other limits take far longer than the answer itself.</summary>
    public static JsonObject Of(Finding finding, Run run, MethodTrial? trial = null)
    {
        JsonObject json = Answer(finding, run);
        JsonParts.AddDates(json, finding.Series);
        if (finding.Result.Estimate is { } estimate)
        {
            json["classicInterval"] = JsonParts.Of(finding.ClassicInterval);
            (json["geometricMean"], json["geometricInterval"]) =
                (JsonParts.Number(finding.GeometricMean), JsonParts.Of(finding.GeometricInterval));
            json["details"] = Of(estimate.Details);
            AddIfAny(json, "debug", run.Job.Options.Debug ? JsonParts.Array(estimate.DebugPages.Select(Of)) : null);
        }

        if (finding.Result.Recommendation is { } choice)
        {
            json["choice"] = Of(choice, trial is null ? choice.Checks : finding.AllChecks);
            json["alternatives"] = JsonParts.Array(finding.Alternatives.Select(Of));
        }

        AddIfAny(json, "trial", trial is null ? null : Of(trial));
        AddIfAny(json, "bounds", Phrases.BoundsOf(finding) is { } bounds ? Of(bounds) : null);
        return json;
    }

    private static JsonObject Answer(Finding finding, Run run)
    {
        (JsonObject json, Result result) = (JsonParts.Of(finding.Series), finding.Result);
        json["n"] = finding.Series.ReportedCount + finding.RangeCount;
        json["method"] = result.Estimator?.Name;
        json["model"] = Names.Of(result.Model);
        json["arithmetic"] = Names.Of(run.Job.Options.Arithmetic);
        if (result.Estimate is { } estimate)
        {
            (json["mean"], json["sd"], json["variance"]) =
                (finding.Mean, finding.Sd, finding.Sd is { } sd ? Figures.Variance(sd) : null);
            (json["logMean"], json["logSd"]) = (estimate.LogMean, estimate.LogSd);
            (json["interval"], json["logInterval"]) =
                (JsonParts.Of(estimate.Interval), JsonParts.Of(estimate.LogInterval));
        }

        VerdictFields.AddTo(json, finding.Verdict);
        json["warnings"] = JsonParts.Texts(run.WarningsForScripts(finding.Series, finding.Warnings));
        json["error"] = finding.Error;
        AddIfAny(json, "errorKind", result.Refusal is { } refusal ? Names.Of(refusal.Kind) : null);
        return json;
    }

    private static JsonObject Of(MethodTrial trial) => new()
    {
        ["model"] = Names.Of(trial.Model),
        ["trueMean"] = trial.Refusal is null ? trial.TrueMean : null,
        ["samples"] = trial.Samples,
        ["methods"] = JsonParts.Array(trial.Errors.Select(error => new JsonObject
        {
            ["method"] = error.Estimator?.Name ?? "half-limit",
            ["bias"] = JsonParts.Number(error.Bias),
            ["rmse"] = JsonParts.Number(error.RootMeanSquare),
            ["samples"] = error.Samples,
        })),
        ["error"] = trial.Refusal?.Message,
    };

    private static void AddIfAny(JsonObject json, string name, JsonNode? value)
    {
        if (value is not null)
        {
            json[name] = value;
        }
    }

    private static JsonObject Of(IEnumerable<Quantity> quantities) =>
        new(quantities.Select(quantity => KeyValuePair.Create(quantity.Key, JsonParts.Number(quantity.Value))));

    private static JsonObject Of(DebugPage page) => new()
    {
        ["title"] = page.Title,
        ["values"] = Of(page.Quantities),
        ["columns"] = JsonParts.Texts(page.Columns),
        ["rows"] = JsonParts.Array(page.Rows.Select(row => JsonParts.Array(row.Select(JsonParts.Number)))),
    };

    private static JsonObject Of(Recommendation choice, IEnumerable<ModelCheck> checks) => new()
    {
        ["method"] = choice.Estimator.Name,
        ["model"] = Names.Of(choice.Model),
        ["checks"] = JsonParts.Array(checks.Select(check => new JsonObject
        {
            ["model"] = Names.Of(check.Model),
            ["correlation"] = JsonParts.Number(check.Correlation),
            ["p"] = check.PValue,
            ["fits"] = check.Fits,
        })),
        ["reasons"] = JsonParts.Texts(choice.Reasons),
    };

    private static JsonObject Of(Alternative other) => new()
    {
        ["method"] = Names.Of(other.Interval.Method),
        ["model"] = other.Model is { } model ? Names.Of(model) : "nonparametric",
        ["estimator"] = other.Estimator.Name,
        ["mean"] = other.Mean,
        ["lower"] = other.Interval.Lower,
        ["upper"] = other.Interval.Upper,
    };

    private static JsonObject Of(SampleBounds bounds) => new()
    {
        ["detectionRate"] = bounds.DetectionRate,
        ["largestDetect"] = bounds.LargestDetect,
        ["meanAtZero"] = bounds.MeanAtZero,
        ["meanAtLimits"] = JsonParts.Number(bounds.MeanAtLimits),
    };
}

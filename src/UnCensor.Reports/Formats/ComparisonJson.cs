using System.Text.Json.Nodes;
using UnCensor.Groups;
using UnCensor.Reports.Composers;
using UnCensor.Reports.Runs;

namespace UnCensor.Reports.Formats;

/// <summary>A comparison as JSON, and as a row per group for CSV.</summary>
internal static class ComparisonJson
{
    public static IEnumerable<string> Columns =>
        ["series", "unit", "model", "name", "n", "censored", "logMean", "mean", "interval.level", "interval.lower", "interval.upper", "lrt",
            "df", "pChiSquare", "p", "sd", "warnings", "error"];

    public static JsonObject Of(CompareRun run)
    {
        JsonObject json = Test(run, []);
        if (run.Result.Comparison is { } test)
        {
            json["groups"] = CommonJson.Array(test.Groups.Select(mean => Of(mean.Group.Name, mean.Group.Sample, mean)));
            json["excluded"] = CommonJson.Texts(test.Excluded.Select(group => group.Name));
            json["pairs"] = CommonJson.Array(test.Pairs.Select(pair => new JsonObject
            {
                ["first"] = pair.First.Name,
                ["second"] = pair.Second.Name,
                ["difference"] = CommonJson.Number(pair.Difference),
                ["p"] = pair.P,
                ["pHolm"] = pair.AdjustedP,
            }));
            json["pooled"] = Of(test.Pooled, run.Result.Model == Model.Lognormal);
            json["conclusion"] = ComparisonReport.Conclusion(test, run.Request.Options.Level);
        }

        return json;
    }

    public static Func<JsonObject>[] Rows(CompareRun run)
    {
        Dictionary<Sample, GroupMean> means = (run.Result.Comparison?.Groups ?? []).ToDictionary(mean => mean.Group.Sample);
        return [.. run.Request.Series.Select(series =>
            (Func<JsonObject>)(() => Test(run, Of(series.GroupName, series.Sample, means.GetValueOrDefault(series.Sample)))))];
    }

    private static JsonObject Test(CompareRun run, JsonObject json)
    {
        Comparison? test = run.Result.Comparison;
        (json["series"], json["unit"]) = (run.Request.Series[0].Name, run.Request.Series[0].Unit);
        (json["model"], json["fit"]) = (Names.Of(run.Result.Model), Names.Of(run.Request.Options.GroupFit));
        (json["lrt"], json["df"], json["pChiSquare"]) = (test?.Statistic, test?.DegreesOfFreedom, test?.ChiSquareP);
        (json["p"], json["simulations"], json["sd"]) = (test?.P, test?.Simulations, test?.Sd);
        (json["warnings"], json["error"]) = (CommonJson.Texts(run.Warnings), run.Error);
        return json;
    }

    private static JsonObject Of(string name, Sample sample, GroupMean? mean) => new()
    {
        ["name"] = name,
        ["n"] = sample.Count,
        ["censored"] = sample.NondetectCount,
        ["logMean"] = mean?.LogMean,
        ["mean"] = mean?.Mean,
        ["interval"] = CommonJson.Of(mean?.Interval),
    };

    private static JsonObject Of(PooledMean pooled, bool logged) => new()
    {
        [logged ? "logMean" : "mean"] = pooled.Location,
        [logged ? "logSd" : "sd"] = pooled.Sd,
        [logged ? "logMeanSe" : "meanSe"] = CommonJson.Number(pooled.LocationError),
        [logged ? "logSdSe" : "sdSe"] = CommonJson.Number(pooled.SdError),
        ["mean"] = pooled.Mean,
        ["interval"] = CommonJson.Of(pooled.Interval),
    };
}

using UnCensor.App.Exports;
using UnCensor.App.Runs;
using UnCensor.App.Verdicts;
using UnCensor.App.Wording;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Commands;

/// <summary>One result of estimate or advise, as a row of a table.</summary>
internal static class FindingFields
{
    public static Field<Finding>[] For(Run run) =>
    [
        .. Fields.OfSeries<Finding>(run.Job, finding => finding.Series, finding => finding.RangeCount),
        new("method", finding => finding.Result.Estimator?.Name),
        new("model", finding => Names.Of(finding.Result.Model)),
        new("mean", finding => finding.Mean),
        new("sd", finding => finding.Sd),
        new("variance", finding => finding.Sd is { } sd ? Figures.Variance(sd) : null),
        Of("logMean", estimate => estimate.LogMean),
        Of("logSd", estimate => estimate.LogSd),
        Of("interval.method", estimate => Names.Of(estimate.Interval?.Method)),
        new("interval.level", finding => finding.ConfidenceInterval?.Level),
        Of("interval.side", estimate => Names.Of(estimate.Interval?.Side)),
        Of("interval.lower", estimate => estimate.Interval?.Lower),
        Of("interval.upper", estimate => estimate.Interval?.Upper),
        Of("logInterval.lower", estimate => estimate.LogInterval?.Lower),
        Of("logInterval.upper", estimate => estimate.LogInterval?.Upper),
        .. VerdictFields.First<Finding>(finding => finding.Verdict),
        new("choice.reasons", finding => Datum.Of(finding.Result.Recommendation?.Reasons ?? [])),
        new("warnings", finding => Datum.Of(run.WarningsForScripts(finding.Series, finding.Warnings))),
        new("error", finding => finding.Error),
        new("detected.max", finding => finding.Series.Sample.Plain?.LargestDetect),
        Of("interval.model", estimate => Names.Of(estimate.Interval?.Model)),
        new("above", finding => finding.Series.Sample.AboveCount),
        new("between", finding => finding.Series.Sample.BetweenCount),
        new("geometricMean", finding => finding.GeometricMean),
        .. VerdictFields.Rest<Finding>(finding => finding.Verdict),
    ];

    private static Field<Finding> Of(string path, Func<Estimate, Datum> figure) =>
        new(path, finding => finding.Result.Estimate is { } estimate ? figure(estimate) : default);
}

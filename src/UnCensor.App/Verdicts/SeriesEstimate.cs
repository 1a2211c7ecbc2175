using UnCensor.Data;

namespace UnCensor.App.Verdicts;

/// <summary>Estimates a series, as far as the way it was read allows.</summary>
internal static class SeriesEstimate
{
    public static Result Of(Series series, AnalysisOptions options, CancellationToken cancellation)
    {
        bool usesRanges = Estimation.UsesRanges(options.Estimator, options);
        if ((series.Refusal ?? (usesRanges ? series.RangeRefusal : null)) is { } refusal)
        {
            return new Result(options.Estimator, null, refusal, []);
        }

        AnalysisOptions allowed = WithholdsLimits(series, options) ? options with { Interval = IntervalMethod.None } : options;
        return Analysis.Estimate(series.Sample, allowed, cancellation);
    }

    /// <summary>
    /// Limits that ignore some of the results do not keep their confidence. UnCensor 4.0's arithmetic is there to repeat old
    /// reports, so it still shows them.
    /// </summary>
    public static bool WithholdsLimits(Series series, AnalysisOptions options) =>
        series.RangeWarnings.Count > 0 && options.Arithmetic == Arithmetic.Published
            && options.Interval != IntervalMethod.None && !Estimation.UsesRanges(options.Estimator, options);
}

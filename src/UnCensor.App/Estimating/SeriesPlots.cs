using UnCensor.App.Common;
using UnCensor.Data;
using UnCensor.Estimators;
using UnCensor.Likelihood;
using UnCensor.Numerics;
using UnCensor.Reports.Plots;

namespace UnCensor.App.Estimating;

/// <summary>The pictures of one series.</summary>
public static class SeriesPlots
{
    private const int MostPoints = 300;
    private const int CurvePoints = 80;

    /// <summary>Every picture that the findings of one series allow.</summary>
    public static IEnumerable<Plot> Of(IReadOnlyList<Finding> findings, double? standard)
    {
        Series series = findings[0].Series;
        Result result = findings[0].Result;
        Model model = result.Recommendation?.Model ?? result.Model ?? (series.Sample.IsPositive ? Model.Lognormal : Model.Normal);
        Plot?[] plots = [Probability(series, model), Distribution(series, model), findings.Count > 1
            ? IntervalPlots.OfMethods(findings, standard)
            : null];
        return plots.OfType<Plot>();
    }

    /// <summary>Null when the data allow no fit.</summary>
    public static XyPlot? Probability(Series series, Model model)
    {
        if (Fit(series, model) is not { } fit)
        {
            return null;
        }

        ScaledSample data = series.Sample.Plain!;
        var scores = NormalScores.Of(data, PlottingPositions.Blom);
        (double X, double Y)[] detects = Thin([.. scores.Detects.Zip(data.SortedDetects)]),
            nondetects = Thin([.. scores.Nondetects.Zip(data.LimitOfEachNondetect())]);
        var x = Scale.Around("Normal score", detects.Concat(nondetects).Select(point => point.X));
        (double X, double Y)[] line = [.. Along(x.Least, x.Most).Select(score => (score, Restore(fit.Mean + fit.Sd * score, model)))];
        int unplaced = data.NondetectCount - scores.Nondetects.Length;
        return new XyPlot(
            $"Probability plot, {Names.Of(model)}"
                + (unplaced > 0 ? $" (not shown: {Figures.Count(unplaced, "limit")} above every detect)" : ""),
            x,
            Scale.Around(
                AxisLabel(series),
                detects.Concat(nondetects).Select(point => point.Y)
                    .Concat(line.Select(point => point.Y).Where(y => y > 0 || model == Model.Normal)),
                model == Model.Lognormal),
            [new(Stroke.Fitted, "likelihood fit", line), new(Stroke.Detects, "detect", detects),
                new(Stroke.Nondetects, "nondetect, at its limit", nondetects)]);
    }

    /// <summary>Null when the data allow no fit.</summary>
    public static XyPlot? Distribution(Series series, Model model)
    {
        if (Fit(series, model) is not { } fit)
        {
            return null;
        }

        ScaledSample data = series.Sample.Plain!;
        bool logged = model == Model.Lognormal;
        var x = Scale.Around(AxisLabel(series), [data.SortedDetects[0], data.SortedDetects[^1], .. data.Limits], logged);
        (double, double)[] steps = Thin([.. KaplanMeierEstimator.Steps(data).Select(step => (step.Value, step.Probability))]);
        IEnumerable<double> places = logged ? Along(Math.Log(x.Least), Math.Log(x.Most)) : Along(x.Least, x.Most);
        return new XyPlot("Distribution function", x, new Scale("Share at or below", 0, 1.02),
        [
            new(Stroke.Limits, "detection limit", Thin([.. data.Limits.Select(limit => (limit, 0.0))], most: 12)),
            new(Stroke.Fitted, $"{Names.Of(model)} fit",
                [.. places.Select(place => (Restore(place, model), Gaussian.Cdf((place - fit.Mean) / fit.Sd)))]),
            new(Stroke.Steps, "data (Kaplan-Meier)", steps),
        ]);
    }

    internal static string AxisLabel(Series series) => series.Name + (series.Unit is null ? "" : $" ({series.Unit})");

    private static LikelihoodFit? Fit(Series series, Model model) =>
        series is { Refusal: null, Sample: { IsSummary: false, DetectCount: >= PointEstimate.LeastDetects } }
            && series.Sample.On(model).Value is { } data ? LikelihoodFit.Of(data).Value : null;

    private static double Restore(double value, Model model) => model == Model.Lognormal ? Math.Exp(value) : value;

    private static IEnumerable<double> Along(double from, double to) =>
        Enumerable.Range(0, CurvePoints + 1).Select(step => from + (to - from) * ((double)step / CurvePoints));

    // Spaced by the cosine, so that the tails, where a misfit shows, keep the most points.
    private static (double, double)[] Thin((double, double)[] points, int most = MostPoints) => points.Length <= most ? points
        : [.. Enumerable.Range(0, most).Select(i => (int)Math.Round((points.Length - 1) * (1 - Math.Cos(Math.PI * i / (most - 1))) / 2))
        .Distinct().Select(index => points[index])];
}

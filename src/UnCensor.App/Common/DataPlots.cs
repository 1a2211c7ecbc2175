using UnCensor.App.Estimating;
using UnCensor.Data;
using UnCensor.Estimators;
using UnCensor.Reports.Plots;

namespace UnCensor.App.Common;

/// <summary>Pictures of the results themselves, with limits drawn over them.</summary>
internal static class DataPlots
{
    private const int MostBoxes = 60;
    private const int MostMarks = 30;
    private const double WhiskerReach = 1.5;

    /// <summary>The results in ascending order. Null without any.</summary>
    /// <param name="title">The caption.</param>
    /// <param name="series">The data.</param>
    /// <param name="levels">The lines to draw; one without a value is passed over.</param>
    /// <param name="flagged">The places of the observations to single out.</param>
    public static XyPlot? Ranked(
        string title, Series series, IEnumerable<(string Name, double? Value)> levels, params int[] flagged)
    {
        IReadOnlyList<Observation> results = series.Observations;
        if (results.Count == 0)
        {
            return null;
        }

        ILookup<Stroke, (double, double)> points = Enumerable.Range(0, results.Count)
            .OrderBy(place => series.EntryAt(place).SortKey).Index()
            .ToLookup(entry => StrokeOf(entry.Item), entry => (entry.Index + 1.0, results[entry.Item].Value));
        Layer[] lines = Levels(levels);
        return new XyPlot(
            title,
            Scale.Around("Rank", [1, results.Count]),
            ScaleOf(series, [.. results.Select(result => result.Value), .. lines.Select(line => line.Points[0].Y)]),
            [
                .. lines,
                new(Stroke.Nondetects, "nondetect, at its limit", SeriesPlots.Thin([.. points[Stroke.Nondetects]])),
                new(Stroke.Detects, "detect", SeriesPlots.Thin([.. points[Stroke.Detects]])),
                new(Stroke.Flagged, "outlier", [.. points[Stroke.Flagged]]),
            ]);

        Stroke StrokeOf(int place) =>
            results[place].IsNondetect ? Stroke.Nondetects : flagged.Contains(place) ? Stroke.Flagged : Stroke.Detects;
    }

    public static Layer[] Levels(IEnumerable<(string Name, double? Value)> levels) =>
    [
        .. levels.Where(level => level.Value is not null)
            .Select((level, place) => new Layer(Stroke.Level, level.Name, [(0, level.Value!.Value)]) { Variant = place }),
    ];

    /// <summary>A box per group of one analyte, with Kaplan-Meier's quartiles. Null without any results.</summary>
    public static BoxPlot? Boxes(IEnumerable<Series> groups, (string Name, double Value)? reference = null)
    {
        Series[] all = [.. groups.Where(series => series is { Refusal: null, Sample.Count: > 0 })], shown =
            [.. all.Take(MostBoxes)];
        if (shown.Length == 0)
        {
            return null;
        }

        Scale scale = ScaleOf(
            shown[0],
            [.. shown.SelectMany(series => series.Observations).Select(result => (double?)result.Value)
                .Append(reference?.Value).OfType<double>()]);
        return new BoxPlot(
            $"Box plots of {shown[0].Quantity}"
                + (shown.Length < all.Length ? $" (the first {shown.Length} of {all.Length} groups)" : ""),
            scale,
            [.. shown.Select(series => Box(series, scale))],
            reference);
    }

    /// <summary>Logarithmic where the values span so much that most would otherwise share one line.</summary>
    public static Scale ScaleOf(Series series, double[] values, bool preferLog = false) => Scale.Around(
        SeriesPlots.AxisLabel(series), values, isLog: values.Min() > 0 && (preferLog || values.Max() > 30 * values.Min()));

    private static BoxRow Box(Series series, Scale scale)
    {
        ScaledSample data = series.Sample.Plain!;
        string label = series.Group.Count > 0 ? series.GroupName : series.Name;
        double[] limits = Few(data.Limits);
        if (data.DetectCount == 0)
        {
            return new BoxRow(label, default, null, [], limits);
        }

        List<KaplanMeierStep> steps = KaplanMeierEstimator.Steps(data);
        Observation[] quartiles =
            Array.ConvertAll([0.25, 0.5, 0.75], share => KaplanMeierEstimator.Percentile(data, steps, share));
        double lower = scale.Place(quartiles[0].Value), upper = scale.Place(quartiles[2].Value), reach =
            WhiskerReach * (upper - lower);
        ILookup<bool, double> isNear =
            data.SortedDetects.ToLookup(value =>
                scale.Place(value) >= lower - reach && scale.Place(value) <= upper + reach);
        double?[] known = Array.ConvertAll(quartiles, quartile => quartile.IsNondetect ? null : (double?)quartile.Value);
        return new BoxRow(
            label,
            (known[0], known[1], known[2]),
            isNear[true].Any() ? (isNear[true].First(), isNear[true].Last()) : null,
            Few([.. isNear[false].Distinct()]),
            limits);
    }

    private static double[] Few(double[] values) =>
        [.. SeriesPlots.Thin([.. values.Select(value => (value, 0.0))], MostMarks).Select(point => point.Item1)];
}

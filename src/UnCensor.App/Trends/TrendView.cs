using UnCensor.App.Common;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Numerics;
using UnCensor.Ranks;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Plots;
using UnCensor.Trends;

namespace UnCensor.App.Trends;

/// <summary>Trends in words and pictures.</summary>
internal sealed class TrendView(Job job) : SeriesView<TrendResult>
{
    public const string Note =
        "The Mann-Kendall test counts the rising pairs of results less the falling ones (S). It uses "
            + "only the pairs whose order is "
        + "known, so a change of detection limit is no trend. The slope is the one that leaves no trend "
        + "(Theil and Sen's, in Akritas's "
        + "form for nondetects). The seasonal test compares only results of one season. The regression "
        + "fits a line to the logarithms "
        + "by maximum likelihood. All take successive results as independent.";

    private const int MostPoints = 600;
    private const int LinePoints = 80;

    public override string Title => job.Request.Season is { } season ? $"Trend, seasonal by {season}" : "Trend";

    public override string Method => Note;

    public override Field<TrendResult>[] Fields =>
    [
        new("trend", result => Direction(result)),
        new("season", _ => job.Request.Season),
        new("scale", _ => IsLog ? "log" : "raw"),
        new("level", _ => job.Options.Level),
        new("s", result => result.Trend.Test.S),
        new("tau", result => result.Trend.Test.Tau),
        new("variance", result => result.Trend.Test.Variance),
        new("z", result => result.Trend.Test.Z),
        new("pAsymptotic", result => result.Trend.Test.AsymptoticP),
        new("p", result => result.Trend.Test.P.P),
        new("pMethod", result => Names.Of(result.Trend.Test.P.Method)),
        new("pAdjusted", result => result.AdjustedP),
        new("slope", result => result.Line?.Slope),
        new("slopeLower", result => result.Line?.Lower),
        new("slopeUpper", result => result.Line?.Upper),
        new("intercept", result => result.Line?.Intercept),
        new("slopeError", result => result.Trend.Line.Refusal?.Message),
        new("serialCorrelation", result => result.Trend.Correlation),
        new("regression.slope", result => result.Regression?.Slope),
        new("regression.slopeSe", result => result.Regression?.SlopeError),
        new("regression.intercept", result => result.Regression?.Intercept),
        new("regression.sigma", result => result.Regression?.Sigma),
        new("regression.chiSquare", result => result.Regression?.ChiSquare),
        new("regression.p", result => result.Regression?.P),
        new("regression.percentPerYear", result => result.Regression?.YearlyChange),
        new("regression.error", result => result.Trend.Regression.Refusal?.Message),
    ];

    public override string[] Columns => ["Trend", ">p", ">Adjusted", ">Slope"];

    public override string Legend =>
        $"Slope is the change a year, {(IsLog ? "in percent" : "in the series' unit")}. {MethodNotes.FalseDiscovery}";

    private bool IsLog => job.Options.Model == Model.Lognormal;

    public override string ModelName(IReadOnlyList<TrendResult> answered) => IsLog ? "logarithms" : "no model";

    public override string[] Row(TrendResult result) =>
    [
        Direction(result),
        Figures.Probability(result.Trend.Test.P.P),
        result.AdjustedP is { } adjusted ? Figures.Probability(adjusted) : "",
        result.Line is { } line ? Change(line.Slope) : "",
    ];

    public override IEnumerable<string> Overview(IReadOnlyList<TrendResult> answered)
    {
        int rising = answered.Count(result => Direction(result) == "rising"), falling =
            answered.Count(result => Direction(result) == "falling");
        yield return $"{rising} rising, {falling} falling, and {answered.Count - rising - falling} "
            + "with no evidence of a trend.";
        if (answered.Count > 1 && rising + falling > 0)
        {
            yield return "Allowing for the number of tests leaves "
                + $"{Figures.Count(answered.Count(result => result.AdjustedP <= job.Significance), "trend")}.";
        }
    }

    public override IEnumerable<string> Answer(TrendResult result)
    {
        string period = $"from {Spellings.Of(result.Trend.Start)} to {Spellings.Of(result.Series.LastDate!.Value)}";
        string p = Figures.PValue(result.Trend.Test.P.P);
        yield return result.Trend.Test.P.P <= job.Significance
            ? $"The results are {Direction(result)} {period} ({p})."
            : $"No evidence of a trend {period} ({p}). That is no proof that there is none.";
        string unit = !IsLog && result.Series.Unit is { } name ? $" {name}" : "";
        yield return result.Line is { } line
            ? $"Change: {Change(line.Slope)}{unit} a year, {Names.Level(job.Options.Level)} limits "
                + $"{Change(line.Lower)} to {Change(line.Upper)}"
            : result.Trend.Line.Refusal!.Message;
    }

    public override IEnumerable<Block> Details(TrendResult result)
    {
        KendallTest test = result.Trend.Test;
        yield return new Facts(
        [
            new(
                "Mann-Kendall",
                $"S {test.S}, tau {Figures.Show(test.Tau, 3)}, variance {Figures.Show(test.Variance)}, "
                    + $"z {Figures.Show(test.Z, 3)}"),
            new("p", $"{Figures.Probability(test.P.P)} ({Phrases.Origin(test.P.Method)})"
                + (test.P.Method == PMethod.Asymptotic ? "" : $"; large-sample {Figures.Probability(test.AsymptoticP)}")),
            new("Line", result.Line is { } line
                ? $"{(IsLog ? "Ln " : "")}{Figures.Show(line.Intercept, 4)} at the first date, slope "
                    + $"{Figures.Show(line.Slope, 4)} a year"
                : "none"),
            new("Regression", result.Regression is { } fit
                ? $"{Percent(fit.Slope)} a year ({Figures.PValue(fit.P)}); on logarithms, slope "
                    + $"{Figures.Show(fit.Slope, 3)}, "
                    + $"std. error {Figures.Show(fit.SlopeError, 3)}, sigma {Figures.Show(fit.Sigma, 3)}"
                : $"none. {result.Trend.Regression.Refusal!.Message}"),
        ]);
    }

    public override IEnumerable<Plot?> Plots(TrendResult result)
    {
        Series series = result.Series;
        int stride = 1 + series.Observations.Count / MostPoints;
        ILookup<bool, (double X, double Y)> points = series.Observations.Index().Where(entry => entry.Index % stride == 0)
            .ToLookup(
                entry => entry.Item.IsNondetect, entry => (YearOf(series.Dates[entry.Index]!.Value), entry.Item.Value));
        Layer[] standard = DataPlots.Levels([("standard", job.StandardOf(series))]);
        Scale y = DataPlots.ScaleOf(
            series, [.. series.Observations.Select(one => one.Value), .. standard.Select(line => line.Points[0].Y)]);
        (double first, double last) = (YearOf(result.Trend.Start), YearOf(series.LastDate!.Value));
        (double X, double Y)[] fitted = result.Line is not { } line ? [] :
        [
            .. from step in Enumerable.Range(0, LinePoints + 1)
               let years = (last - first) * step / LinePoints
               let value = IsLog ? Math.Exp(line.Intercept + line.Slope * years) : line.Intercept + line.Slope * years
               where value >= y.Least && value <= y.Most
               select (first + years, value),
        ];
        yield return new XyPlot(
            "The results over time" + (stride > 1 ? $" (one in {stride})" : ""),
            Scale.Around("Year", [first, last]),
            y,
            [
                .. standard,
                new(Stroke.Fitted, "trend line", fitted),
                new(Stroke.Nondetects, "nondetect, at its limit", [.. points[true]]),
                new(Stroke.Detects, "detect", [.. points[false]]),
            ]);
    }

    public override IEnumerable<Plot?> GroupPlots(Job job) => [];

    private static double YearOf(DateOnly date) => date.Year + (date.DayOfYear - 1) / Trend.DaysInYear;

    private static string Percent(double slopeOfLogarithms) => Signed(100 * Exponential.LessOne(slopeOfLogarithms)) + "%";

    private static string Signed(double change) => (change > 0 ? "+" : "") + Figures.Show(change, 3);

    private string Change(double? slope) => slope is not { } known ? "unbounded" : IsLog ? Percent(known) : Signed(known);

    private string Direction(TrendResult result) =>
        result.Trend.Test.P.P > job.Significance ? "no evidence" : result.Trend.Test.S > 0 ? "rising" : "falling";
}

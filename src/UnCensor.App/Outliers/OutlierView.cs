using System.Text.Json.Nodes;
using UnCensor.App.Common;
using UnCensor.App.Requests;
using UnCensor.App.Runs;
using UnCensor.Outliers;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Plots;

namespace UnCensor.App.Outliers;

/// <summary>The outliers command. It flags, and never deletes.</summary>
internal sealed class OutlierView(Job job) : SeriesView<OutlierResult>
{
    public const string Note =
        "Dixon's test looks at the highest and the lowest of up to 24 detects, each at half of the "
            + "significance. From 25 on, Rosner's "
        + "test takes out the farthest detect again and again, so that one outlier cannot hide another. "
        + "Both assume that the other "
        + "values, or their logarithms, are normal.";

    private const string Advice =
        "Nothing was deleted. Exclude a result only for a reason beyond its size: it may be a hot spot.";

    public static Verb Verb { get; } = new(
        "outliers",
        "Flag the results that stand apart, by Dixon's or Rosner's test.",
        [OptionTable.Scale, OptionTable.MostOutliers, OptionTable.Level],
        (job, tally, cancellation) => new SeriesRun<OutlierResult>(
            job, tally.Map(job.Series, series => new OutlierResult(series, job), cancellation), new OutlierView(job)));

    public override string Title => "Outliers";

    public override string Method => $"{Note} {Advice}";

    public override Field<OutlierResult>[] Fields =>
    [
        new("test", result => result.Test.IsRosner ? "rosner" : "dixon"),
        new("model", _ => Names.Of(job.Options.Model ?? Model.Normal)),
        new("level", _ => job.Options.Level),
        new("count", result => result.Test.Count),
        new("rows", result => Datum.Of(result.Outliers.Select(outlier => (double)result[outlier].Row))),
        new("values", result => Datum.Of(result.Outliers.Select(outlier => result[outlier].Value))),
        new("mean", result => result.WithAll?.Mean),
        new("upper", result => result.WithAll?.Interval?.Upper),
        new("without.mean", result => result.WithoutOutliers?.Mean),
        new("without.upper", result => result.WithoutOutliers?.Interval?.Upper),
    ];

    public override string[] Columns => ["Test", ">Outliers", ">UCL", ">Without"];

    public override string Legend =>
        $"UCL is the default {Level} upper limit of the mean, and Without is the same without the outliers.";

    private string Level => Names.Level(job.Options.Level);

    private string Basis =>
        $"{(job.Options.Model == Model.Lognormal ? "logarithms" : "raw values")}, at "
            + Names.Level(job.Significance);

    public override string ModelName(IReadOnlyList<OutlierResult> answered) => Names.Of(job.Options.Model ?? Model.Normal);

    public override string[] Row(OutlierResult result) =>
        [NameOf(result.Test), Figures.Count(result.Test.Count), Upper(result.WithAll), Upper(result.WithoutOutliers)];

    public override IEnumerable<string> Overview(IReadOnlyList<OutlierResult> answered) =>
    [
        $"{Figures.Count(answered.Sum(result => result.Test.Count), "outlier")}, in "
            + $"{answered.Count(result => result.Test.Count > 0)} of these series ({Basis}).",
        Advice,
    ];

    public override IEnumerable<Block> Findings(IReadOnlyList<OutlierResult> answered) =>
        answered.SelectMany(result =>
            result.Outliers.Select(outlier => (string[])[result.Series.Label, .. Cells(result, outlier)]))
            .ToArray() is [_, ..] rows
            ? [new Heading("Outliers", IsMinor: true), new Listing(["Series", .. Headings], rows).WithoutEmptyColumns()]
            : [];

    public override IEnumerable<string> Answer(OutlierResult result)
    {
        string test = $"{NameOf(result.Test)}'s test ({Basis})";
        if (result.Test.Count == 0)
        {
            return [$"{test} finds no outlier."];
        }

        IEnumerable<string> outliers =
            result.Outliers.Select(outlier => $"{Phrases.Measured(result[outlier].Value)} in row {result[outlier].Row}");
        return
        [
            $"{test} flags {Figures.Count(result.Test.Count, "outlier")}: {string.Join(", ", outliers)}.",
            $"With every result: {Summary(result, result.WithAll)}",
            $"Without {(result.Test.Count == 1 ? "it" : "them")}: {Summary(result, result.WithoutOutliers)}",
        ];
    }

    public override IEnumerable<Block> Details(OutlierResult result) =>
    [
        new Listing(
            [.. Headings, result.Test.IsRosner ? ">Score" : ">Ratio", ">Critical", ">p", "Outlier"],
            [.. result.Test.Suspects.Select(suspect => (string[])
            [
                .. Cells(result, suspect),
                Figures.Show(suspect.Statistic, 3),
                suspect.Critical is { } critical ? Figures.Show(critical, 3) : "",
                suspect.P is { } p ? Figures.Probability(p) : "",
                suspect.IsOutlier ? "YES" : "no",
            ])]).WithoutEmptyColumns(),
        new Paragraph(
            "Mean and UCL are the default answer without that one result. With every result: "
                + $"{Summary(result, result.WithAll)}. "
            + (result.Test.IsRosner ? "" : "Each p is one-sided, and counts double since both ends are looked at. ")
            + Advice),
    ];

    public override IEnumerable<Plot?> Plots(OutlierResult result) =>
    [
        DataPlots.Ranked(
            "The results, and the UCL with and without the outliers",
            result.Series,
            [("UCL", result.WithAll?.Interval?.Upper), ("UCL without", result.WithoutOutliers?.Interval?.Upper)],
            [.. result.Outliers.Select(outlier => outlier.Place)]),
    ];

    public override void AddLists(JsonObject json, OutlierResult result)
    {
        if (result.Test.IsRosner)
        {
            json["steps"] = CommonJson.Array(result.Test.Suspects.Select(suspect => JsonOf(result, suspect)));
            return;
        }

        foreach (Suspect suspect in result.Test.Suspects)
        {
            json[suspect.IsHigh ? "high" : "low"] = JsonOf(result, suspect);
        }
    }

    private static string[] Headings => [">Row", "Date", ">Result", ">Mean", ">UCL"];

    private static string NameOf(OutlierTest test) => test.IsRosner ? "Rosner" : "Dixon";

    private static string Upper(Estimate? estimate) => Phrases.Beside(estimate?.Interval?.Upper, estimate?.Sd ?? 0);

    private static string[] Cells(OutlierResult result, Suspect suspect) =>
    [
        Figures.Count(result[suspect].Row),
        CommonJson.Of(result.Series.Dates[suspect.Place]) ?? "",
        Phrases.Measured(result[suspect].Value),
        Phrases.Beside(result.WithoutEach[suspect]?.Mean, result.WithoutEach[suspect]?.Sd ?? 0),
        Upper(result.WithoutEach[suspect]),
    ];

    private static JsonObject JsonOf(OutlierResult result, Suspect suspect) => new()
    {
        ["value"] = result[suspect].Value,
        ["row"] = result[suspect].Row,
        ["column"] = result.Series.ColumnOf(suspect.Place),
        ["date"] = CommonJson.Of(result.Series.Dates[suspect.Place]),
        [result.Test.IsRosner ? "statistic" : "ratio"] = CommonJson.Number(suspect.Statistic),
        [result.Test.IsRosner ? "critical" : "p"] = CommonJson.Number(suspect.Critical ?? suspect.P),
        ["outlier"] = suspect.IsOutlier,
        ["without"] = new JsonObject
        {
            ["mean"] = result.WithoutEach[suspect]?.Mean,
            ["upper"] = result.WithoutEach[suspect]?.Interval?.Upper,
        },
    };

    private string Summary(OutlierResult result, Estimate? estimate) => estimate?.Interval?.Upper is { } upper
        ? $"mean {result.Amount(estimate.Mean)}, {Level} UCL {result.Amount(upper)}"
        : "too few different detects for a mean";
}

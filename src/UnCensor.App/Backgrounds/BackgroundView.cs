using System.Text.Json.Nodes;
using UnCensor.App.Common;
using UnCensor.App.Runs;
using UnCensor.Background;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Plots;

namespace UnCensor.App.Backgrounds;

/// <summary>Background limits in words and pictures.</summary>
internal sealed class BackgroundView(Job job) : SeriesView<BackgroundResult>
{
    public const string Note =
        "A nonparametric limit is a ranked result, with nondetects at their limits. Where the sample is "
            + "too small for its highest "
        + "result to reach the confidence, the empirical limit adds a step to that result for each "
        + "factor of e by which the sample "
        + "falls short. The step was fitted to real surveys. Calibrated limits keep their confidence if "
        + "the model is right. Classic "
        + "limits are the textbook's mean plus K standard deviations, and fall short with nondetects.";

    private const int MostListed = 200;

    public override string Title => "Background";

    public override string Method => Note;

    public override Field<BackgroundResult>[] Fields => BackgroundFields.All(job);

    public override string[] Columns => [">Highest", ">UTL", ">UPL", ">Achieved", ">Above", ">Undecided", ">Over standard"];

    public override string Legend =>
        $"UTL: {Meaning(LimitKind.Utl)}. UPL: {Meaning(LimitKind.Upl)}. The confidence is {Level}, unless "
            + "Achieved gives a lower one."
        + (job.Request.Reference is null ? "" : $" Above counts the other groups' results above the {Against}.");

    private BackgroundOptions Options => job.Request.Background;

    private string Level => Names.Level(job.Options.Level);

    private string Against => NameOf(job.Request.Against);

    public override string ModelName(IReadOnlyList<BackgroundResult> answered) =>
        answered.Select(result => result.Limits.Model).Distinct().ToArray() is [var only]
            ? Names.Of(only) ?? "no model"
            : "by series";

    public override string[] Row(BackgroundResult result) =>
    [
        result.Series.Sample.Plain!.LargestDetect is { } highest ? Phrases.Measured(highest) : "",
        Shown(result, LimitKind.Utl),
        Shown(result, LimitKind.Upl),
        FallsShort(result[LimitKind.Utl]) || FallsShort(result[LimitKind.Upl])
            ? $"{Figures.Percent(result[LimitKind.Utl].Confidence)}, {Figures.Percent(result[LimitKind.Upl].Confidence)}"
            : "",
        result.Exceeding is { } exceeding ? $"{exceeding.Length} of {result.ComparedCount}" : "",
        result.UndecidedCount > 0 ? Figures.Count(result.UndecidedCount.Value) : "",
        result.Exceedance is { } share ? share.Fraction is { } fraction ? Figures.Percent(fraction) : "unknown" : "",
    ];

    public override IEnumerable<string> Overview(IReadOnlyList<BackgroundResult> answered) => job.Request.Reference is null
        ? [$"Report the UTL: with {Level} confidence, {Meaning(LimitKind.Utl)}."]
        :
        [
            $"{Figures.Count(answered.Sum(result => result.Exceeding?.Length ?? 0), "result")} of the other groups, in "
                + $"{answered.Count(result => result.Exceeding?.Length > 0)} of these series, exceed the {Against} "
                + $"of {job.Request.Reference}.",
        ];

    public override IEnumerable<Block> Findings(IReadOnlyList<BackgroundResult> answered) =>
        Exceeding(answered, MostListed);

    public override IEnumerable<string> Answer(BackgroundResult result)
    {
        BackgroundLimit tolerance = result[LimitKind.Utl];
        yield return tolerance.Upper.Value is { } upper
            ? $"Upper tolerance limit (UTL): {(tolerance.IsNondetect ? "<" : "")}{result.Amount(upper)} "
                + $"({Origin(result, tolerance)})"
            : $"No upper tolerance limit. {tolerance.Upper.Refusal!.Message}";
        if (tolerance.Upper.Value is not null)
        {
            yield return $"With {Confidence(tolerance)} confidence, {Meaning(LimitKind.Utl)}."
                + (FallsShort(tolerance)
                    ? $" {Level} would take {Figures.Plain(tolerance.SizeNeeded!.Value)} results."
                    : "");
        }

        if (result.Exceeding is { } exceeding)
        {
            yield return $"Above the {Against}: {exceeding.Length} of the other groups' "
                + $"{Figures.Count(result.ComparedCount!.Value, "result")}."
                + (result.UndecidedCount > 0 ? $" Undecided, as their limit is above it: {result.UndecidedCount}." : "");
        }

        if (result.Exceedance is { } share)
        {
            yield return $"Above the standard of {Figures.Plain(share.Standard)}: "
                + (share.Fraction is { } fraction ? Figures.Percent(fraction) : "an unknown share")
                + $" of the population, and at most {Figures.Percent(share.Upper)} with {Level} confidence.";
        }
    }

    public override IEnumerable<Block> Details(BackgroundResult result)
    {
        BackgroundLimits limits = result.Limits;
        string percentile =
            limits.Percentile.Value is { } value ? (limits.PercentileIsLimit ? "<" : "") + Beside(value, result) : "none";
        yield return new Listing(
            ["Limit", ">Value", ">Confidence", "From"],
            [
                [$"{Names.Level(Options.Coverage)} percentile", percentile, "", limits.Percentile.Refusal?.Message ?? ""],
                .. Enum.GetValues<LimitKind>().Select(kind => (string[])
                [
                    NameOf(kind),
                    Shown(result, kind),
                    result[kind].Upper.Value is null ? "" : Confidence(result[kind]),
                    result[kind].Upper.Refusal?.Message ?? Working(result, result[kind]),
                ]),
            ]);
        yield return new Paragraph(
            $"UPL: {Meaning(LimitKind.Upl)}. USL: "
            + (limits.Simultaneous.Method == LimitMethod.Classic
                ? "all of this sample's own results should lie below it"
                : Meaning(LimitKind.Usl))
            + string.Concat(limits.Details.Select(detail => $". {detail.Label}: {Beside(detail.Value, result)}")) + ".");
        if (result.Exceedance is { } share)
        {
            yield return new Paragraph(
                $"Results above the standard: {share.Above}"
                + (share.Undecided > 0 ? $", or {share.Above + share.Undecided} with those whose limit is above it" : "")
                + ". The share of the population is "
                + $"{(share.IsFromModel ? "the model's" : "counted, with an exact binomial limit")}.");
        }

        foreach (Block block in Exceeding([result], int.MaxValue))
        {
            yield return block;
        }
    }

    public override IEnumerable<Plot?> Plots(BackgroundResult result) =>
    [
        DataPlots.Ranked(
            "The results and their limits",
            result.Series,
            [
                ("UTL", result[LimitKind.Utl].Upper.Value), ("UPL", result[LimitKind.Upl].Upper.Value),
                ("standard", job.StandardOf(result.Series)),
            ]),
        result.Others is { } others
            ? DataPlots.Boxes(
                others.Prepend(result.Series),
                result[job.Request.Against].Upper.Value is { } limit ? (Against, limit) : null)
            : null,
    ];

    public override IEnumerable<Plot?> GroupPlots(Job job) => job.Request.Reference is null ? base.GroupPlots(job) : [];

    public override void AddLists(JsonObject json, BackgroundResult result)
    {
        json["details"] = new JsonObject(
            result.Limits.Details.Select(detail => KeyValuePair.Create(detail.Key, CommonJson.Number(detail.Value))));
        json["exceeding"] =
            result.Exceeding is { } exceeding ? CommonJson.Array(exceeding.Select(BackgroundFields.Of)) : null;
    }

    private static string NameOf(LimitKind kind) => Names.Of(kind).ToUpperInvariant();

    private static string Beside(double value, BackgroundResult result) =>
        Phrases.Beside(value, result.Series.Sample.Plain!.Detected.Sd);

    private static string Shown(BackgroundResult result, LimitKind kind) => result[kind] switch
    {
        { Upper.Value: { } ranked, Rank: not null } limit => (limit.IsNondetect ? "<" : "") + Phrases.Measured(ranked),
        { Upper.Value: { } upper } => Beside(upper, result),
        _ => "none",
    };

    private static string Origin(BackgroundResult result, BackgroundLimit limit) =>
        string.Join(
            ", ",
            new[] { Names.Of(limit.Method), Names.Of(result.Limits.Model), result.Limits.Estimator?.Name }.OfType<string>());

    private string Working(BackgroundResult result, BackgroundLimit limit) => limit switch
    {
        { Rank: { } rank } => $"rank {rank}; {Level} takes n = {Figures.Plain(limit.SizeNeeded!.Value)}",
        { Method: LimitMethod.Empirical } => $"empirical: highest + {Figures.Show(limit.Factor!.Value, 4)} steps",
        { Factor: { } factor } => $"{Origin(result, limit)}: K = {Figures.Show(factor, 4)}",
        _ => Origin(result, limit),
    };

    private bool FallsShort(BackgroundLimit limit) => limit.Confidence < job.Options.Level - 1e-9;

    // Rounded down, so that a confidence that falls short never reads as the one asked for.
    private string Confidence(BackgroundLimit limit) =>
        limit.Rank is null ? Level : Names.Level(Math.Floor(1000 * limit.Confidence + 1e-9) / 1000);

    private string Meaning(LimitKind kind) => kind switch
    {
        LimitKind.Utl => $"{Names.Level(Options.Coverage)} of the population lies at or below it",
        LimitKind.Upl => Options.Future == 1
            ? "the next result will not exceed it"
            : $"none of the next {Options.Future} results will exceed it",
        _ => "no result of another sample of this size will exceed it",
    };

    private Block[] Exceeding(IEnumerable<BackgroundResult> results, int most)
    {
        Excess[] all = [.. results.SelectMany(result => result.Exceeding ?? [])];
        return all.Length == 0 ? [] :
        [
            new Heading(
                $"Results above the {Against}" + (all.Length > most ? $" (the first {most} of {all.Length})" : ""),
                IsMinor: true),
            new Listing(
                ["Series", ">Row", "Date", ">Result"],
                [.. all.Take(most).Select(excess =>
                    (string[])
                    [
                        excess.Series.Label,
                        Figures.Count(excess.Entry.Row),
                        CommonJson.Of(excess.Date) ?? "",
                        excess.Entry.ToString(),
                    ])])
                .WithoutEmptyColumns(),
        ];
    }
}

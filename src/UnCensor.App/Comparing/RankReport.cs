using UnCensor.App.Common;
using UnCensor.App.Estimating;
using UnCensor.Data;
using UnCensor.Estimators;
using UnCensor.Groups;
using UnCensor.Ranks;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Formats;
using UnCensor.Reports.Plots;

namespace UnCensor.App.Comparing;

/// <summary>A rank test in words, tables and curves.</summary>
internal static class RankReport
{
    public const string Note =
        "A rank test asks whether one group's results tend to lie higher, and assumes no distribution. It "
            + "uses only the pairs whose "
        + "order is known, so any detection limits will do. Peto-Peto's and Gehan's weigh the high detects "
        + "most, and the log-rank test "
        + "weighs all alike. In small groups the p-value comes from relabelling the results. Pairs have Holm's adjustment.";

    /// <summary>A plot has symbols for no more.</summary>
    private const int MostCurves = 8;

    public static Observation? Median(Sample sample) => sample switch
    {
        { Count: 0 } => null,
        { DetectCount: 0 } => new Observation(sample.Plain!.LimitOfEachNondetect()[sample.Count / 2], IsNondetect: true),
        _ => KaplanMeierEstimator.Percentile(sample.Plain!, 0.5),
    };

    public static string Conclusion(RankRun run)
    {
        RankComparison test = run.Test!;
        string p = Figures.PValue(test.P.P);
        if (test.P.P > run.Job.Significance)
        {
            string others = test.Groups.Length == 2 ? test.Groups[1].Name : "any group";
            return run.Job.Options.Side switch
            {
                Side.Two => $"The data do not show that the groups differ ({p}). That is no proof that they are alike.",
                var side => $"The data do not show that {others} lies {(side == Side.Upper ? "above" : "below")} "
                    + $"{run.Reference!.Name} ({p}). "
                    + "That is no proof that it does not.",
            };
        }

        RankPair[] clear = Array.FindAll(test.Pairs, pair => pair.AdjustedP <= run.Job.Significance);
        if (test.Groups.Length == 2)
        {
            return $"{test.Groups[1].Name} lies {Direction(test.Overall)} {test.Groups[0].Name} by more "
                + $"than chance explains ({p}).";
        }

        string opening = $"The groups differ by more than chance explains ({p}); {run.Highest} lies highest.";
        return run.Reference is null || clear.Length == 0
            ? opening + ComparisonReport.OfPairs(test.Pairs.Length, clear.Length)
            : opening + string.Concat(clear.GroupBy(pair => Direction(pair.Test)).Select(same =>
                $" Clearly {same.Key} {run.Reference.Name}: {string.Join("; ", same.Select(pair => pair.Second.Name))}."));
    }

    public static IEnumerable<Block> Of(RankRun run, bool inFull)
    {
        RankComparison test = run.Test!;
        RankStatistic statistic = test.Overall.Statistic;
        string sides = run.Job.Options.Side == Side.Two ? "two-sided" : "one-sided";
        yield return new Facts(
        [
            new("p, to report", $"{Figures.Probability(test.P.P)} ({sides}, {Phrases.Origin(test.P.Method)})"),
            new("p, large-sample", Figures.Probability(test.AsymptoticP)),
            new(
                "Chi-square",
                $"{Figures.Show(statistic.ChiSquare, 4)} on {Figures.Count(statistic.Degrees, "degree")} of freedom"
                    + (test.Groups.Length == 2 ? $"; z {Figures.Show(statistic.Z, 4)}" : "")),
        ]);
        yield return new Listing(
            ["Group", ">n", ">Nondetects", "Limits", ">Median", ">Highest"],
            [.. test.Groups.Select(group => (string[])
            [
                group.Name + (group == run.Reference ? " (reference)" : ""),
                Figures.Count(group.Sample.Count),
                Figures.Count(group.Sample.NondetectCount),
                Phrases.Limits(group.Sample),
                Entry.Of(Median(group.Sample)!.Value).Write(Phrases.Measured),
                group.Sample.Plain!.LargestDetect is { } highest ? Phrases.Measured(highest) : "",
            ])]).WithoutEmptyColumns();
        if (test.Pairs.Length > 1)
        {
            int most = inFull || run.Reference is not null ? ComparisonReport.PairsInFull : ComparisonReport.PairsInBrief;
            yield return ComparisonReport.PairsHeading(test.Pairs.Length, most);
            yield return new Listing(
                ["Group", "Against", ">z", ">p alone", ">p, Holm"],
                [.. test.Pairs.Take(most).Select(pair => (string[])
                [
                    pair.Second.Name, pair.First.Name, Figures.Show(pair.Test.Statistic.Z, 3),
                    Figures.Probability(pair.Test.P.P), Figures.Probability(pair.AdjustedP),
                ])]);
        }

        yield return new Figure(Curves(run));
        yield return new Figure(DataPlots.Boxes(run.Job.Series)!);
    }

    private static string Direction(RankTest test) => test.Statistic.Z > 0 ? "above" : "below";

    private static XyPlot Curves(RankRun run)
    {
        RankComparison test = run.Test!;
        Group[] drawable =
        [
            .. test.Groups.Zip(test.Overall.Statistic.Scores).Where(group => group.First.Sample.DetectCount > 0)
                .OrderBy(group => group.First != run.Reference)
                .ThenByDescending(group => group.Second / group.First.Sample.Count)
                .Select(group => group.First),
        ];
        string[] names = SafeText.ShortenApart([.. drawable.Take(MostCurves).Select(group => group.Name)], 30);
        Layer[] curves =
        [
            .. names.Select((name, place) =>
                new Layer(Stroke.Steps, name, SeriesPlots.KaplanMeierSteps(drawable[place].Sample.Plain!))
                {
                    Variant = place,
                }),
        ];
        string hidden = drawable.Length > MostCurves ? $" (the highest {MostCurves} of {test.Groups.Length} groups)"
            : drawable.Length < test.Groups.Length ? " (groups with a detect)"
            : "";
        return new XyPlot(
            $"Kaplan-Meier curves{hidden}",
            DataPlots.ScaleOf(run.Job.Series[0], [.. curves.SelectMany(curve => curve.Points).Select(point => point.X)]),
            SeriesPlots.ShareAtOrBelow,
            curves);
    }
}

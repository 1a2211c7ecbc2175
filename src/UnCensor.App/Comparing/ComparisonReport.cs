using UnCensor.App.Common;
using UnCensor.Groups;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Comparing;

/// <summary>The test, the groups, the pooled fit and the pairs.</summary>
internal static class ComparisonReport
{
    public const int PairsInBrief = 15;
    public const int PairsInFull = 500;

    /// <summary>For a run that has an answer.</summary>
    public static IEnumerable<Block> Of(CompareRun run, bool inFull)
    {
        (Comparison test, AnalysisOptions options, bool logged) =
            (run.Result.Comparison!, run.Job.Options, run.Result.Model == Model.Lognormal);
        return
        [
            new Panels(Test(test, options, logged), Pooled(test.Pooled, logged)),
            .. Groups(test, options, logged),
            new Figure(IntervalPlots.OfGroups(run)),
            .. Pairs(run.Pairs, logged, inFull ? PairsInFull : PairsInBrief),
        ];
    }

    public static string Conclusion(CompareRun run)
    {
        string p = Figures.PValue(run.P!.Value);
        string[] undetected =
            [.. run.Result.Comparison!.Excluded.Where(group => group.Sample.Count > 0).Select(group => group.Name)];
        string withoutMean = undetected.Length == 0
            ? ""
            : $" Without a detect, and so without a mean or a pair: {Omissions.NamesOf(undetected)}.";
        if (run.IsContradicted)
        {
            string clash = run.P > run.Job.Significance
                ? $"does not show that the groups' means differ ({p}), but their ranks differ clearly"
                : $"finds that the groups' means differ ({p}), but their ranks do not";
            return $"Undecided: this test {clash}. The model may not suit these data; use a rank test (--test peto)."
                + withoutMean;
        }

        if (run.P > run.Job.Significance)
        {
            return $"The data do not show that the groups' means differ ({p}). That is no proof that they are equal"
                + $"{RoomLeft(run)}.{withoutMean}";
        }

        string among = undetected.Length == 0 ? "" : " that can be estimated";
        return $"The groups' means differ by more than chance explains ({p}); "
            + $"the highest{among} is that of group {run.Highest}."
            + OfPairs(run.Pairs.Count, run.Pairs.Count(pair => pair.AdjustedP <= run.Job.Significance))
            + withoutMean;
    }

    public static string OfPairs(int count, int differing) => (count, differing) switch
    {
        ( < 2, _) => "",
        (_, 0) => " No single pair stands out by itself.",
        _ => $" Of {count} pairs, {differing} {(differing == 1 ? "differs" : "differ")} clearly.",
    };

    public static Heading PairsHeading(int count, int most) =>
        new(count > most ? $"Pairs (the clearest {most} of {count})" : "Pairs", IsMinor: true);

    /// <summary>The largest difference that the confidence limits of a pair allow.</summary>
    private static string RoomLeft(CompareRun run)
    {
        double most = run.Pairs.Select(pair => pair.Difference + pair.Margin).DefaultIfEmpty(double.NaN).Max();
        bool logged = run.Result.Model == Model.Lognormal;
        double shown = logged ? Math.Exp(most) : most;
        if (!double.IsFinite(shown))
        {
            return "";
        }

        string figure = Figures.Show(shown, 3);
        string amount = logged ? $"a factor of {figure}" : $"{figure} {run.Job.Series[0].Unit}";
        return $": they may differ by as much as {amount.TrimEnd()}";
    }

    private static Panel Test(Comparison test, AnalysisOptions options, bool logged) =>
        new($"One Mean per Group ({Names.Of(options.GroupFit)} fit)",
    [
        new(test.Simulations > 0 ? "p, simulated" : "p, large-sample", Figures.Probability(test.P)),
        new("Simulations", Figures.Count(test.Simulations)),
        new("Likelihood ratio", test.Statistic is { } statistic ? Figures.Show(statistic, 4) : "none"),
        new("Degrees of freedom", Figures.Count(test.DegreesOfFreedom)),
        new("p, chi-square", test.ChiSquareP is { } p ? Figures.Probability(p) : "none"),
        new(logged ? "Std. Dev. of Ln" : "Std. Dev.", Figures.Show(test.Sd)),
    ]);

    private static Panel Pooled(PooledMean pooled, bool logged) => new("One Mean for All (pooled)",
    [
        new(logged ? "Mean of Ln" : "Mean", Phrases.Beside(pooled.Location, pooled.Sd)),
        new("Std. Error of the mean", Figures.Show(pooled.LocationError)),
        new(logged ? "Std. Dev. of Ln" : "Std. Dev.", Figures.Show(pooled.Sd)),
        new("Std. Error of the SD", Figures.Show(pooled.SdError)),
        .. logged ? [new("Mean", Figures.Show(pooled.Mean))] : (KeyValuePair<string, string>[])[],
        .. pooled.Interval is { } interval
        ? [new(Names.Interval(interval.Level, interval.Side), Phrases.Range(interval, logged ? 0 : pooled.Sd))]
        : (KeyValuePair<string, string>[])[],
    ]);

    private static IEnumerable<Block> Groups(Comparison test, AnalysisOptions options, bool logged)
    {
        double spread = logged ? 0 : test.Sd;
        yield return new Heading("Groups", IsMinor: true);
        yield return new Listing(
            ["Group", ">n", ">Nondetects", ">Mean of Ln", ">Mean", ">Lower", ">Upper"],
            [.. test.Groups.Select(mean => (string[])
            [
                mean.Group.Name,
                Figures.Count(mean.Group.Sample.Count),
                Figures.Count(mean.Group.Sample.NondetectCount),
                Phrases.Beside(mean.LogMean, test.Sd),
                Phrases.Beside(mean.Mean, spread),
                Phrases.Beside(mean.Interval.Lower, spread),
                Phrases.Beside(mean.Interval.Upper, spread),
            ])]).WithoutEmptyColumns();
        yield return new Paragraph($"Limits: an approximate {Names.Interval(options.Level, options.Side)} for each mean."
            + (test.Excluded.Count == 0 ? ""
            : $" Without a detect, and so without a mean: {string.Join(", ", test.Excluded.Select(group => group.Name))}. "
            + "These count in the simulated p-value, but not in the likelihood ratio or the pooled fit."));
    }

    private static Block[] Pairs(IReadOnlyList<GroupPair> pairs, bool logged, int most) => pairs.Count == 0 ? [] :
    [
        PairsHeading(pairs.Count, most),
        new Listing(
            ["Higher", "Lower", logged ? ">Ratio" : ">Difference", ">p alone", ">p, Holm"],
            [.. pairs.Take(most).Select(pair => (string[])
                [pair.First.Name, pair.Second.Name, Figures.Show(logged ? Math.Exp(pair.Difference) : pair.Difference, 3),
                    Figures.Probability(pair.P), Figures.Probability(pair.AdjustedP)])]),
    ];
}

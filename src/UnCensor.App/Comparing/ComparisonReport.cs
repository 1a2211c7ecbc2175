using UnCensor.App.Common;
using UnCensor.App.Runs;
using UnCensor.Groups;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Plots;

namespace UnCensor.App.Comparing;

/// <summary>The test, the groups, the pooled fit and the pairs, and last a sentence in plain words.</summary>
internal static class ComparisonReport
{
    private const int PairsInBrief = 15;
    private const int PairsInFull = 500;

    public static Report Of(CompareRun run, bool inFull)
    {
        Job job = run.Job;
        List<Block> blocks = [.. Appendices.Choices(job)];
        if (run.Result.Comparison is { } test)
        {
            bool logged = run.Result.Model == Model.Lognormal;
            blocks.AddRange(
                [new Panels(Test(test, job.Options, logged), Pooled(test.Pooled, logged)), .. Groups(test, job.Options, logged)]);
            blocks.AddRange([new Figure(IntervalPlots.OfGroups(run)), .. Pairs(test, logged, inFull ? PairsInFull : PairsInBrief)]);
        }

        blocks.AddRange([.. Appendices.RowsLeftOut(run, inFull), .. run.Warnings.Select(warning => new Callout("Warning", warning))]);
        blocks.Add(
            run.Error is { } error ? new Callout("No comparison", error)
                : new Callout("Conclusion", Conclusion(run.Result.Comparison!, job.Options.Level)));
        blocks.AddRange(
            inFull ? [new Heading("Methods", Anchor: "methods"), new Paragraph(MethodNotes.Comparison), .. Appendices.Repeat(run)] : []);
        string grouping = string.Join(", ", job.Series[0].Group.Select(part => part.Key));
        return new Report($"Compare Groups, {Names.Of(run.Result.Model)}: {job.Series[0].Quantity} by {grouping}", blocks);
    }

    public static string Conclusion(Comparison test, double level)
    {
        double alpha = Math.Round(1 - level, 10);
        string p = Figures.PValue(test.P);
        if (test.P > alpha)
        {
            return $"The data do not show that the groups' means differ ({p}). That is no proof that they are equal.";
        }

        int differing = test.Pairs.Count(pair => pair.AdjustedP <= alpha);
        return $"The groups' means differ by more than chance explains ({p}); the highest is that of group "
            + $"{test.Groups.MaxBy(group => group.Mean)!.Group.Name}."
            + (test.Pairs.Count < 2 ? "" : differing == 0 ? " No single pair stands out by itself."
            : $" Of {test.Pairs.Count} pairs, {differing} {(differing == 1 ? "differs" : "differ")} clearly.");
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
        yield return new Heading("Groups", Anchor: "groups");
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

    private static Block[] Pairs(Comparison test, bool logged, int most) => test.Pairs.Count == 0 ? [] :
    [
        new Heading(test.Pairs.Count > most ? $"Pairs (the clearest {most} of {test.Pairs.Count})" : "Pairs", Anchor: "pairs"),
        new Listing(
            ["Higher", "Lower", logged ? ">Ratio" : ">Difference", ">p alone", ">p, Holm"],
            [.. test.Pairs.Take(most).Select(pair => (string[])
                [pair.First.Name, pair.Second.Name, Figures.Show(logged ? Math.Exp(pair.Difference) : pair.Difference, 3),
                    Figures.Probability(pair.P), Figures.Probability(pair.AdjustedP)])]),
    ];
}

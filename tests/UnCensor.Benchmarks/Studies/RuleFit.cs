using UnCensor.Estimators;
using UnCensor.Intervals;
using UnCensor.Numerics;

namespace UnCensor.Benchmarks.Studies;

/// <summary>Fits the two constants of the empirical limit to a file of surveys, and again with each survey left out.</summary>
internal static class RuleFit
{
    /// <summary>Above 95%, because a rule tuned to exactly 95% on some surveys falls short on others.</summary>
    private const double WantedOnSurveys = 0.97;

    /// <summary>The surveys are mostly background soils, and a contaminated site is often far more skewed.</summary>
    private const double WantedOnSkewed = 0.88;

    private const double Tail = 0.05;

    private sealed record Case(string Survey, FilledSample Sample, double StudentLimit, double Truth);

    private sealed record Tally(int Count, int Covered, double Loss);

    private sealed record Candidate(EmpiricalRule Rule, Dictionary<string, Tally> BySurvey, double OnSkewed);

    public static void Print(string surveysPath)
    {
        Case[] real = Cases(Trials.Draw(Trials.ReadSurveys(surveysPath), repeats: 30, seed: 1));
        Case[] skewed = Cases(Trials.Draw([Population.Lognormal(2)], repeats: 1000, seed: 1));
        EmpiricalRule[] grid =
            [.. from tenths in Enumerable.Range(5, 26) from skew in Enumerable.Range(30, 61) select new EmpiricalRule(tenths / 10.0, skew / 10.0)];
        IGrouping<string, Case>[] surveys = [.. real.GroupBy(one => one.Survey)];
        var candidates = new Candidate[grid.Length];
        Cores.For(grid.Length, Try, default);

        Console.WriteLine("| left out | base | skew | covers there, % |\n| --- | --- | --- | --- |");
        List<double> heldOut = [];
        foreach (IGrouping<string, Case> survey in surveys)
        {
            EmpiricalRule rule = Best(candidates, without: survey.Key);
            double[] ratios = [.. survey.Select(one => Ratio(rule, one))];
            heldOut.AddRange(ratios);
            Console.WriteLine($"| {survey.Key} | {rule.Base} | {rule.Skew} | {100 * Score.Of(ratios).Covers:F1} |");
        }

        Console.WriteLine($"\nEach survey under the rule fitted without it ({Score.Headings}): {Score.Of(heldOut)}");
        Console.WriteLine($"Fitted to all: {Best(candidates, without: null)}. In the program: {EmpiricalRule.Fitted}.");

        void Try(int index)
        {
            Tally onSkewed = TallyOf(grid[index], skewed);
            candidates[index] = new Candidate(
                grid[index],
                surveys.ToDictionary(survey => survey.Key, survey => TallyOf(grid[index], survey)),
                (double)onSkewed.Covered / onSkewed.Count);
        }
    }

    private static EmpiricalRule Best(Candidate[] candidates, string? without) =>
        (from candidate in candidates
         let used = candidate.BySurvey.Where(survey => survey.Key != without).Select(survey => survey.Value).ToArray()
         where candidate.OnSkewed >= WantedOnSkewed && used.Sum(tally => tally.Covered) >= WantedOnSurveys * used.Sum(tally => tally.Count)
         orderby used.Sum(tally => tally.Loss)
         select candidate.Rule).First();

    private static Tally TallyOf(EmpiricalRule rule, IEnumerable<Case> cases)
    {
        double[] ratios = [.. cases.Select(one => Ratio(rule, one))];
        return new Tally(ratios.Length, ratios.Count(ratio => ratio >= 1), ratios.Sum(Score.LossOf));
    }

    private static double Ratio(EmpiricalRule rule, Case one) => (one.StudentLimit + rule.UpperAllowance(one.Sample, Tail)) / one.Truth;

    private static Case[] Cases(Trial[] trials) => Array.ConvertAll(trials, trial =>
    {
        FilledSample filled = FilledSample.Of(trial.Sample.Plain!, Model.Lognormal).Value!;
        return new Case(trial.Survey, filled, filled.Mean + EmpiricalRule.StudentMargin(filled, Tail), trial.Population.Mean);
    });
}

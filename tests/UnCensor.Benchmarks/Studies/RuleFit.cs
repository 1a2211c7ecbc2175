using UnCensor.Background;
using UnCensor.Estimators;
using UnCensor.Intervals;
using UnCensor.Numerics;

namespace UnCensor.Benchmarks.Studies;

/// <summary>
/// Fits the two constants of an empirical limit to a file of surveys, and again with each survey left out.
/// </summary>
/// <param name="InProgram">The constants that the program has.</param>
/// <param name="WantedOnSurveys">
/// Above 95%, because a rule tuned to exactly 95% on some surveys falls short on others.
/// </param>
/// <param name="WantedOnSkewed">
/// At σ = 2. The surveys are mostly background soils, and a site is often far more skewed.
/// </param>
/// <param name="Prepare">Gives a trial's limit ÷ truth under any constants.</param>
internal sealed record RuleFit(
    RuleFit.Constants InProgram,
    double WantedOnSurveys,
    double WantedOnSkewed,
    Func<Trial, Func<RuleFit.Constants, double>> Prepare)
{
    private const double Tail = 0.05;

    public static RuleFit OfMean => new(new(EmpiricalRule.Fitted.Base, EmpiricalRule.Fitted.Skew), 0.97, 0.88, trial =>
    {
        FilledSample filled = FilledSample.Of(trial.Sample.Plain!, Model.Lognormal).Value!;
        double student = filled.Mean + EmpiricalRule.StudentMargin(filled, Tail);
        return tried =>
            (student + new EmpiricalRule(tried.Base, tried.Skew).UpperAllowance(filled, Tail)) / trial.Population.Mean;
    });

    public static RuleFit OfBackground => new(
        new(EmpiricalReach.Fitted.Base, EmpiricalReach.Fitted.Skew),
        0.967,
        0.88,
        trial =>
        {
            Sample kept = RankedLimits.WithoutHighLimits(trial.Sample);
            FilledSample filled = FilledSample.Of(kept.Plain!, Model.Lognormal).Value!;
            BackgroundLimit start = new RankedLimits(kept, 1 - Tail, new()).Empirical(step: 0).Tolerance;
            (double ranked, double steps, double truth) =
                (start.Upper.Value!.Value, start.Factor ?? 0, trial.Population.Quantile(0.95));
            return tried => (ranked + steps * new EmpiricalReach(tried.Base, tried.Skew).Step(filled)) / truth;
        });

    public void Print(string surveysPath)
    {
        ILookup<string, Func<Constants, double>> surveys =
            Trials.Draw(Trials.ReadSurveys(surveysPath), repeats: 30, seed: 1).ToLookup(trial => trial.Survey, Prepare);
        Func<Constants, double>[] skewed =
            [.. Trials.Draw([Population.Lognormal(2)], repeats: 1000, seed: 1).Select(Prepare)];
        Constants[] grid =
        [
            .. from basic in Enumerable.Range(5, 26)
               from skew in Enumerable.Range(0, 91)
               select new Constants(basic / 10.0, skew / 10.0),
        ];
        var candidates = new Candidate[grid.Length];
        Cores.For(grid.Length, index => candidates[index] = Try(grid[index]), default);

        Console.WriteLine("| left out | base | skew | covers there, % |\n| --- | --- | --- | --- |");
        List<double> heldOut = [];
        foreach (IGrouping<string, Func<Constants, double>> survey in surveys)
        {
            Constants best = Best(candidates, without: survey.Key);
            double[] ratios = [.. survey.Select(ratio => ratio(best))];
            heldOut.AddRange(ratios);
            Console.WriteLine($"| {survey.Key} | {best.Base} | {best.Skew} | {100 * Score.Of(ratios).Covers:F1} |");
        }

        Console.WriteLine($"\nEach survey under the rule fitted without it ({Score.Headings}): {Score.Of(heldOut)}");
        Console.WriteLine($"Fitted to all: {Best(candidates, without: null)}. In the program: {InProgram}.");

        Candidate Try(Constants tried) => new(
            tried,
            surveys.ToDictionary(survey => survey.Key, survey => TallyOf(tried, survey)),
            (double)TallyOf(tried, skewed).Covered / skewed.Length);
    }

    private static Tally TallyOf(Constants tried, IEnumerable<Func<Constants, double>> cases)
    {
        double[] ratios = [.. cases.Select(ratio => ratio(tried))];
        return new Tally(ratios.Length, ratios.Count(ratio => ratio >= 1), ratios.Sum(Score.LossOf));
    }

    private Constants Best(Candidate[] candidates, string? without) =>
        (from candidate in candidates
         let used = candidate.BySurvey.Where(survey => survey.Key != without).Select(survey => survey.Value).ToArray()
         where candidate.OnSkewed >= WantedOnSkewed
         where used.Sum(tally => tally.Covered) >= WantedOnSurveys * used.Sum(tally => tally.Count)
         orderby used.Sum(tally => tally.Loss)
         select candidate.Constants).First();

    internal sealed record Constants(double Base, double Skew);

    private sealed record Tally(int Count, int Covered, double Loss);

    private sealed record Candidate(Constants Constants, Dictionary<string, Tally> BySurvey, double OnSkewed);
}

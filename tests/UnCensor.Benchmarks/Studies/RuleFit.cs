using UnCensor.Background;
using UnCensor.Estimators;
using UnCensor.Intervals;
using UnCensor.Numerics;

namespace UnCensor.Benchmarks.Studies;

/// <summary>
/// Fits two constants of an empirical limit to a file of surveys, and again with each programme left out. The fit takes
/// the least loss, with equal weight for each domain, among the constants that cover as much as each domain is to get.
/// </summary>
/// <param name="InProgram">The constants that the program has.</param>
/// <param name="Grid">Those to try.</param>
/// <param name="Wanted">
/// The coverage of a domain. It lies above the target, because a rule tuned to it exactly falls short on other data.
/// </param>
/// <param name="Prepare">Gives a trial's limit ÷ truth under any constants.</param>
internal sealed record RuleFit(
    RuleFit.Constants InProgram,
    RuleFit.Constants[] Grid,
    Func<string, double> Wanted,
    Func<Trial, Func<RuleFit.Constants, double>> Prepare)
{
    private const double Tail = 0.05;

    /// <summary>
    /// The grid stops at a variation of a third, so that the limits of other data do not move, and at the fourth power,
    /// beyond which the limit would leap with the spread.
    /// </summary>
    public static RuleFit OfMean => new(
        new(EmpiricalRule.Fitted.MildVariation, EmpiricalRule.Fitted.FadePower),
        GridOf([0.2, 0.25, 0.3, 1.0 / 3], [1, 2, 3, 4]),
        domain => domain switch { "station" => 0.97, "site" => 0.94, _ => 0.955 },
        trial =>
        {
            FilledSample filled = FilledSample.Of(trial.Sample.Plain!, Model.Lognormal).Value!;
            double student = filled.Mean + EmpiricalRule.StudentMargin(filled, Tail);
            return tried =>
                (student + new EmpiricalRule(tried.First, tried.Second).UpperAllowance(filled, Tail)) / trial.Population.Mean;
        });

    /// <summary>The loss hardly charges for width on data far from zero, so the stations must catch pollution too.</summary>
    public static RuleFit OfBackground => new(
        new(EmpiricalReach.Fitted.Base, EmpiricalReach.Fitted.Skew),
        GridOf([.. Enumerable.Range(8, 13).Select(tenths => tenths / 10.0)], [4, 6, 8, 10, 12, 14, 16, 20, 24]),
        domain => domain switch { "station" => 0.97, "site" => 0.94, _ => 0.96 },
        trial =>
        {
            Sample kept = DilutedNondetects.LeaveOut(trial.Sample);
            FilledSample filled = FilledSample.Of(kept.Plain!, Model.Lognormal).Value!;
            RankedLimits limits = new(kept, 1 - Tail, new());
            double ranked = limits.Nonparametric().Tolerance.Upper.Value!.Value;
            double steps = limits.Empirical(filled, EmpiricalReach.Fitted).Tolerance.Factor ?? 0;
            double truth = trial.Population.Quantile(0.95);
            return tried => (ranked + steps * new EmpiricalReach(tried.First, tried.Second).Step(filled)) / truth;
        })
    { CaughtAtStations = 0.845 };

    /// <summary>The share of limits that must lie below <see cref="Population.Alarm"/>.</summary>
    private double CaughtAtStations { get; init; }

    public void Print(string surveysPath)
    {
        ILookup<Part, Case> parts = Trials.Draw(Trials.ReadSurveys(surveysPath), repeats: 30, seed: 1)
            .ToLookup(trial => new Part(trial.Population.Domain, trial.Survey), CaseOf);
        var candidates = new Candidate[Grid.Length];
        Cores.For(Grid.Length, index => candidates[index] = Try(Grid[index]), default);

        Markdown.Heading("domain | programme left out | constants | covers there, %");
        List<(string Domain, double Ratio)> heldOut = [];
        foreach (IGrouping<Part, Case> part in parts)
        {
            Constants best = Best(candidates, without: part.Key.Programme);
            double[] ratios = [.. part.Select(one => one.Ratio(best))];
            heldOut.AddRange(ratios.Select(ratio => (part.Key.Domain, ratio)));
            Markdown.Row(part.Key.Domain, part.Key.Programme, $"{best}", Markdown.Percent(Score.Of(ratios).Covers));
        }

        Markdown.Heading($"each programme under the rule fitted without it | {Score.Headings}");
        foreach (IGrouping<string, double> domain in heldOut.GroupBy(one => one.Domain, one => one.Ratio))
        {
            Markdown.Row(domain.Key, $"{Score.Of(domain)}");
        }

        Console.WriteLine($"\nFitted to all: {Best(candidates, without: null)}. In the program: {InProgram}.");

        Case CaseOf(Trial trial) => new(Prepare(trial), trial.Population.Alarm / trial.Population.Quantile(0.95));

        Candidate Try(Constants tried) => new(tried, [.. parts.Select(part => TallyOf(tried, part))]);
    }

    private static Constants[] GridOf(double[] firsts, double[] seconds) =>
        [.. from first in firsts from second in seconds select new Constants(first, second)];

    private static Tally TallyOf(Constants tried, IGrouping<Part, Case> part)
    {
        double[] ratios = [.. part.Select(one => one.Ratio(tried))];
        int caught = part.Zip(ratios).Count(pair => pair.Second < pair.First.AlarmRatio);
        return new Tally(part.Key, ratios.Length, ratios.Count(ratio => ratio >= 1), caught, ratios.Sum(Score.LossOf));
    }

    /// <summary>Where no constants cover enough, those that fall least short.</summary>
    private Constants Best(Candidate[] candidates, string? without) =>
        (from candidate in candidates
         let domains = candidate.Tallies.Where(tally => tally.Part.Programme != without).ToLookup(tally => tally.Part.Domain)
         orderby Math.Round(domains.Sum(Shortfall), 3), domains.Sum(domain => MeanOf(domain, tally => tally.Loss))
         select candidate.Constants).First();

    private double Shortfall(IGrouping<string, Tally> domain) =>
        Math.Max(0, Wanted(domain.Key) - MeanOf(domain, tally => tally.Covered))
        + (domain.Key == "station" ? Math.Max(0, CaughtAtStations - MeanOf(domain, tally => tally.Caught)) : 0);

    private static double MeanOf(IEnumerable<Tally> tallies, Func<Tally, double> total) =>
        tallies.Sum(total) / tallies.Sum(tally => tally.Count);

    internal sealed record Constants(double First, double Second)
    {
        public override string ToString() => $"{First:G3} and {Second:G3}";
    }

    private sealed record Case(Func<Constants, double> Ratio, double AlarmRatio);

    private sealed record Part(string Domain, string Programme);

    private sealed record Tally(Part Part, int Count, int Covered, int Caught, double Loss);

    private sealed record Candidate(Constants Constants, Tally[] Tallies);
}

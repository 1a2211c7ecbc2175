using UnCensor.Background;
using UnCensor.Estimators;
using UnCensor.Numerics;

namespace UnCensor.Benchmarks.Studies;

/// <summary>Prints the tables of the docs on background limits.</summary>
internal static class BackgroundStudy
{
    private const int Seed = 2;

    private static readonly AnalysisOptions Default = new();
    private static readonly AnalysisOptions Classic = new() { Model = Model.Lognormal, Interval = IntervalMethod.Classic };

    public static void OnSurveys(string path)
    {
        Population[] surveys = Trials.ReadSurveys(path);
        Trial[] trials = Trials.Draw(surveys, repeats: 10, Seed);
        Markdown.Heading($"domain | 95/95 UTL | {Score.Headings} | caught, %");
        foreach (Trial[] domain in trials.GroupBy(trial => trial.Population.Domain).Select(same => same.ToArray()))
        {
            PrintTolerance(domain, "default", Default);
            PrintTolerance(domain, "classic lognormal", Classic);
        }

        Markdown.Heading($"data | {Score.Headings}");
        Population[] textbook =
        [
            Population.Gaussian, Population.GammaShaped(0.5), Population.Lognormal(1), Population.Lognormal(2),
            Population.Contaminated,
        ];
        foreach (Population population in textbook)
        {
            Trial[] drawn = Trials.Draw([population], repeats: 500, Seed);
            Markdown.Row(population.Name, $"{ScoreOf(drawn, LimitsOf(drawn, Default, new()))}");
        }

        Markdown.Heading("domain | n | UTL | 90/95 UTL | 95/99 UTL | UPL | UPL, next 5 | USL | LTL | LPL | LTL to UTL");
        foreach (IGrouping<string, Population> domain in surveys.GroupBy(survey => survey.Domain))
        {
            foreach (int size in (int[])[5, .. Trials.Sizes])
            {
                Markdown.Row([domain.Key, $"{size}", .. UpperShares(domain, size), .. LowerShares(domain, size)]);
            }
        }
    }

    public static void Calibrated(int samples)
    {
        (double Share, int Limits)[] censorings = [(0.3, 1), (0.5, 3), (0.7, 1)];
        Markdown.Heading("data | n | 30%, one limit | 50%, three limits | 70%, one limit");
        foreach (Population population in (Population[])
            [Population.Lognormal(1), Population.GammaShaped(0.5) with { Model = Model.Gamma }])
        {
            foreach (int size in (int[])[10, 20, 50])
            {
                Markdown.Row([population.Name, $"{size}", .. censorings.Select(censoring =>
                    Calibrated(population, size, population.Limits(censoring.Share, censoring.Limits), samples))]);
            }
        }
    }

    private static string Calibrated(Population population, int size, double[] limits, int samples)
    {
        BackgroundLimits[] found = Repeat.Times(samples, random => BackgroundFinder.Find(
            population.Observe(size, limits, random),
            new() { Model = population.Model, Simulations = 400, Seed = random.Next() },
            new(),
            [],
            default).Value);

        // Evenly spread future results stand for all of them.
        double[] futures = [.. Enumerable.Range(0, 2000).Select(place => population.Quantile((place + 0.5) / 2000))];
        double truth = population.Quantile(0.95);
        return Markdown.Percent(found.Share(one => one.Tolerance.Upper.Value >= truth), least: 0.94) + " / "
            + Markdown.Percent(
                found.Average(one => futures.Share(future => future <= one.Prediction.Upper.Value)), least: 0.94);
    }

    private static void PrintTolerance(Trial[] trials, string name, AnalysisOptions options)
    {
        BackgroundLimits[] found = LimitsOf(trials, options, new());
        string caught = Share(trials, found, (limits, data) => limits.Tolerance.Upper.Value < data.Alarm);
        Markdown.Row(trials[0].Population.Domain, name, $"{ScoreOf(trials, found)}", caught);
    }

    private static string[] UpperShares(IEnumerable<Population> surveys, int size)
    {
        Random random = new(Seed);
        Trial[] trials = Trials.Draw(surveys, repeats: 20, Seed, [size]);
        BackgroundLimits[] usual = LimitsOf(trials, Default, new());
        BackgroundLimits[] ofNinety = LimitsOf(trials, Default, new() { Coverage = 0.9 });
        BackgroundLimits[] surer = LimitsOf(trials, Default with { Level = 0.99 }, new());
        BackgroundLimits[] ofFive = LimitsOf(trials, Default, new() { Future = 5 });
        return
        [
            Share(trials, usual, (limits, data) => limits.Tolerance.Upper.Value >= data.Quantile(0.95)),
            Share(trials, ofNinety, (limits, data) => limits.Tolerance.Upper.Value >= data.Quantile(0.9)),
            Share(trials, surer, (limits, data) => limits.Tolerance.Upper.Value >= data.Quantile(0.95)),
            Share(trials, usual, (limits, data) => limits.Prediction.Upper.Value >= Highest(data, 1, random)),
            Share(trials, ofFive, (limits, data) => limits.Prediction.Upper.Value >= Highest(data, 5, random)),
            Share(trials, usual, (limits, data) => limits.Simultaneous.Upper.Value >= Highest(data, size, random)),
        ];
    }

    /// <summary>Without nondetects, on which a lower limit cannot rest.</summary>
    private static string[] LowerShares(IEnumerable<Population> surveys, int size)
    {
        Random random = new(Seed);
        Trial[] trials = Trials.Draw(surveys, repeats: 60, Seed, [size], [Trials.Censorings[0]]);
        BackgroundLimits[] lower = LimitsOf(trials, Default, new() { Side = Side.Lower });
        BackgroundLimits[] both = LimitsOf(trials, Default, new() { Side = Side.Two });
        return
        [
            Share(trials, lower, (limits, data) => limits.Tolerance.Lower.Value <= data.Quantile(0.05)),
            Share(trials, lower, (limits, data) => limits.Prediction.Lower.Value <= data.Draw(random)),
            Share(trials, both, (limits, data) => ShareBetween(limits.Tolerance, data) >= 0.95),
        ];
    }

    private static double ShareBetween(BackgroundLimit limit, Population data) => Enumerable.Range(0, 1000)
        .Select(place => data.Quantile((place + 0.5) / 1000))
        .Count(value => value >= limit.Lower.Value && value <= limit.Upper.Value) / 1000.0;

    private static string Share(Trial[] trials, BackgroundLimits[] found, Func<BackgroundLimits, Population, bool> holds) =>
        Markdown.Percent(found.Zip(trials).ToArray().Share(pair => holds(pair.First, pair.Second.Population)));

    private static double Highest(Population population, int count, Random random) =>
        Enumerable.Range(0, count).Max(_ => population.Draw(random));

    private static Score ScoreOf(Trial[] trials, BackgroundLimits[] found) => Score.Of(
        trials.Zip(found, (trial, limits) => limits.Tolerance.Upper.Value / trial.Population.Quantile(0.95) ?? 0.5));

    private static BackgroundLimits[] LimitsOf(Trial[] trials, AnalysisOptions analysis, BackgroundOptions options)
    {
        var limits = new BackgroundLimits[trials.Length];
        Cores.For(
            trials.Length,
            index => limits[index] = BackgroundFinder.Find(trials[index].Sample, analysis, options, [], default).Value!,
            default);
        return limits;
    }
}

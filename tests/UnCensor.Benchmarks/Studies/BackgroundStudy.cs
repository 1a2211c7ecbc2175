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
        Trial[] trials = Trials.Draw(surveys, repeats: 15, Seed);
        Markdown.Heading($"95/95 UTL | {Score.Headings}");
        Markdown.Row("default", $"{ScoreOf(trials, Default)}");
        Markdown.Row("classic, lognormal, maximum likelihood", $"{ScoreOf(trials, Classic)}");
        Markdown.Row(
            "classic, lognormal, Kaplan-Meier", $"{ScoreOf(trials, Classic with { Estimator = Estimator.KaplanMeier })}");
        foreach (Population population in (Population[])
            [
                Population.Gaussian,
                Population.GammaShaped(0.5),
                Population.Lognormal(1),
                Population.Lognormal(2),
                Population.Contaminated,
            ])
        {
            Markdown.Row(
                $"default, on {population.Name} data",
                $"{ScoreOf(Trials.Draw([population], repeats: 500, Seed), Default)}");
        }

        Markdown.Heading(
            $"n | {string.Join(" | ", Trials.Censorings.Select(censoring => $"UTL, {censoring.Name}"))} | 90/95 UTL | "
                + "95/99 UTL | UPL | UPL, next 5 | USL");
        Random random = new(Seed);
        foreach (int size in (int[])[5, .. Trials.Sizes])
        {
            Trial[] ofSize = Trials.Draw(surveys, repeats: 30, Seed, [size]);
            BackgroundLimits[] usual = LimitsOf(ofSize, Default, new());
            Markdown.Row(
            [
                $"{size}",
                .. Trials.Censorings.Select(censoring =>
                    ScoreOf(Array.FindAll(ofSize, trial => trial.Censoring == censoring), Default))
                    .Select(score => $"{Markdown.Percent(score.Covers)} ({score.Median:F1})"),
                Share(
                    LimitsOf(ofSize, Default, new() { Coverage = 0.9 }),
                    limits => limits.Tolerance,
                    data => data.Quantile(0.9)),
                Share(
                    LimitsOf(ofSize, Default with { Level = 0.99 }, new()),
                    limits => limits.Tolerance,
                    data => data.Quantile(0.95)),
                Share(usual, limits => limits.Prediction, data => Highest(data, 1, random)),
                Share(
                    LimitsOf(ofSize, Default, new() { Future = 5 }),
                    limits => limits.Prediction,
                    data => Highest(data, 5, random)),
                Share(usual, limits => limits.Simultaneous, data => Highest(data, size, random)),
            ]);

            string Share(
                BackgroundLimits[] found, Func<BackgroundLimits, BackgroundLimit> limit, Func<Population, double> truth) =>
                Markdown.Percent(
                    ofSize.Zip(found).ToArray()
                        .Share(pair => limit(pair.Second).Upper.Value >= truth(pair.First.Population)));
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

    private static double Highest(Population population, int count, Random random) =>
        Enumerable.Range(0, count).Max(_ => population.Draw(random));

    private static Score ScoreOf(Trial[] trials, AnalysisOptions options) => Score.Of(trials.Zip(
        LimitsOf(trials, options, new()),
        (trial, limits) => limits.Tolerance.Upper.Value / trial.Population.Quantile(0.95) ?? 0.5));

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

using UnCensor.Estimators;
using UnCensor.Numerics;

namespace UnCensor.Benchmarks.Studies;

/// <summary>
/// Prints the tables of the docs on the default limits, from other samples than their constants were fitted to.
/// </summary>
internal static class DefaultStudy
{
    private const int Seed = 2;

    private static readonly AnalysisOptions Ucl = new() { Side = Side.Upper };

    public static void Print(string surveysPath)
    {
        Population[] surveys = Trials.ReadSurveys(surveysPath);
        Trial[] trials = Trials.Draw(surveys, repeats: 10, Seed);
        Trial[][] domains = [.. trials.GroupBy(trial => trial.Population.Domain).Select(same => same.ToArray())];
        AnalysisOptions kaplanMeier = Ucl with { Estimator = Estimator.KaplanMeier };
        Markdown.Heading($"domain | 95% UCL | {Score.Headings}");
        foreach (Trial[] domain in domains)
        {
            string name = domain[0].Population.Domain;
            Score chebyshev = Score.Of(Ratios(domain, kaplanMeier with { Interval = IntervalMethod.Chebyshev }));
            Markdown.Row(name, "default", $"{Score.Of(Ratios(domain, Ucl))}");
            Markdown.Row(name, "Kaplan-Meier, Chebyshev", $"{chebyshev}");
            Markdown.Row(name, "Kaplan-Meier, Student's t", $"{Score.Of(Ratios(domain, kaplanMeier))}");
        }

        PrintSettings(surveys);
        PrintLevels(domains);
        PrintLowerOnMildData(trials);
        PrintTextbook();
        PrintSlowRivals(surveys);
    }

    /// <summary>They simulate, and so get a tenth of the samples.</summary>
    private static void PrintSlowRivals(Population[] surveys)
    {
        Trial[] trials = Trials.Draw(surveys, repeats: 1, Seed);
        Markdown.Heading($"95% UCL, all domains | {Score.Headings}");
        Markdown.Row("default", $"{Score.Of(Ratios(trials, Ucl))}");
        Markdown.Row("calibrated", $"{Score.Of(Ratios(trials, Ucl with { Interval = IntervalMethod.Calibrated }))}");

        // Where its rules suggest nothing, a user would have no limit to be wrong with.
        ConfidenceInterval?[] suggested = Intervals(trials, Ucl with { Interval = IntervalMethod.Proucl });
        double[] ratios =
            [.. trials.Zip(suggested, (trial, interval) => interval?.Upper / trial.Population.Mean).OfType<double>()];
        Markdown.Row(
            $"ProUCL's suggestion (made for {Markdown.Percent((double)ratios.Length / trials.Length)}%)",
            $"{Score.Of(ratios)}");
    }

    private static void PrintSettings(Population[] surveys)
    {
        Population[][] domains = [.. surveys.GroupBy(survey => survey.Domain).Select(same => same.ToArray())];
        Markdown.Heading($"n | {string.Join(" | ", domains.Select(domain => domain[0].Domain))}");
        foreach (int size in (int[])[5, .. Trials.Sizes])
        {
            Markdown.Row([$"{size}", .. domains.Select(domain => Brief(Trials.Draw(domain, 20, Seed, [size]), Ucl))]);
        }

        Censoring[] censorings = [.. Trials.Censorings, new("80%", 0.8)];
        Markdown.Heading($"n, all domains | {string.Join(" | ", censorings.Select(censoring => censoring.Name))}");
        foreach (int size in (int[])[10, 50, 2000])
        {
            Markdown.Row([$"{size}", .. censorings.Select(one => Brief(Trials.Draw(surveys, 10, Seed, [size], [one]), Ucl))]);
        }
    }

    private static void PrintLevels(Trial[][] domains)
    {
        IEnumerable<string> names = domains.Select(domain => domain[0].Population.Domain);
        Markdown.Heading($"upper / lower / two-sided | {string.Join(" | ", names)}");
        Side[] sides = [Side.Upper, Side.Lower, Side.Two];
        foreach (double level in (double[])[0.9, 0.95, 0.99])
        {
            Markdown.Row([$"{100 * level}%", .. domains.Select(domain =>
                string.Join(" / ", sides.Select(side => Covered(domain, new() { Side = side, Level = level }))))]);
        }
    }

    /// <summary>A minimum, as for oxygen, is held against this limit.</summary>
    private static void PrintLowerOnMildData(Trial[] trials)
    {
        AnalysisOptions lower = new() { Side = Side.Lower };
        Markdown.Heading("95% lower limit at stations, censored | covers, % | median ÷ true");
        foreach (IGrouping<Censoring, Trial> same in
            trials.Where(trial => trial.Population.Domain == "station").GroupBy(trial => trial.Censoring))
        {
            Trial[] part = [.. same];
            Score score = Score.Of(
                part.Zip(Intervals(part, lower), (trial, interval) => interval?.Lower / trial.Population.Mean ?? 0));
            Markdown.Row(same.Key.Name, Covered(part, lower), $"{score.Median:F2}");
        }
    }

    private static string Brief(Trial[] trials, AnalysisOptions options)
    {
        Score score = Score.Of(Ratios(trials, options));
        return $"{Markdown.Percent(score.Covers)} ({score.Median:F2})";
    }

    private static string Covered(Trial[] trials, AnalysisOptions options) => Markdown.Percent(
        trials.Zip(Intervals(trials, options), (trial, interval) => trial.Population.IsWithin(interval) ? 1 : 0).Average());

    private static void PrintTextbook()
    {
        Population[] populations =
        [
            Population.Gaussian, Population.GammaShaped(2), Population.GammaShaped(0.5),
            .. ((double[])[0.5, 1, 1.5, 2]).Select(Population.Lognormal), Population.Contaminated, Population.RareHotSpots,
        ];
        Markdown.Heading($"data | {Score.Headings}");
        foreach (Population population in populations)
        {
            Console.WriteLine(
                $"| {population.Name} | {Score.Of(Ratios(Trials.Draw([population], repeats: 1000, Seed), Ucl))} |");
        }
    }

    /// <summary>A missing limit counts as half the true mean.</summary>
    private static IEnumerable<double> Ratios(Trial[] trials, AnalysisOptions options) =>
        trials.Zip(Intervals(trials, options), (trial, interval) => interval?.Upper / trial.Population.Mean ?? 0.5);

    private static ConfidenceInterval?[] Intervals(Trial[] trials, AnalysisOptions options)
    {
        var intervals = new ConfidenceInterval?[trials.Length];
        Cores.For(
            trials.Length,
            index => intervals[index] = Analysis.Estimate(trials[index].Sample, options).Estimate?.Interval,
            default);
        return intervals;
    }
}

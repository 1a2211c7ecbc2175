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
        Trial[] trials = Trials.Draw(surveys, repeats: 30, Seed);
        AnalysisOptions kaplanMeier = Ucl with { Estimator = Estimator.KaplanMeier };
        Markdown.Heading($"95% UCL | {Score.Headings}");
        Console.WriteLine($"| default | {Score.Of(Ratios(trials, Ucl))} |");
        Console.WriteLine(
            "| Kaplan-Meier, Chebyshev | "
                + $"{Score.Of(Ratios(trials, kaplanMeier with { Interval = IntervalMethod.Chebyshev }))} |");
        Console.WriteLine($"| Kaplan-Meier, Student's t | {Score.Of(Ratios(trials, kaplanMeier))} |");

        // It simulates, and so gets a tenth of the samples.
        Trial[] fewer = Trials.Draw(surveys, repeats: 3, Seed);
        Console.WriteLine($"| calibrated | {Score.Of(Ratios(fewer, Ucl with { Interval = IntervalMethod.Calibrated }))} |");

        // Where its rules suggest nothing, a user would have no limit to be wrong with.
        ConfidenceInterval?[] suggested = Intervals(fewer, Ucl with { Interval = IntervalMethod.Proucl });
        double[] ratios =
            [.. fewer.Zip(suggested, (trial, interval) => interval?.Upper / trial.Population.Mean).OfType<double>()];
        Markdown.Row(
            $"ProUCL's suggestion (made for {Markdown.Percent((double)ratios.Length / fewer.Length)}%)",
            $"{Score.Of(ratios)}");

        PrintSettings(surveys);
        PrintLevels(trials);
        PrintTextbook();
    }

    private static void PrintSettings(Population[] surveys)
    {
        Censoring[] censorings = [.. Trials.Censorings, new("80%", 0.8)];
        Markdown.Heading($"n | {string.Join(" | ", censorings.Select(censoring => censoring.Name))}");
        foreach (int size in (int[])[5, .. Trials.Sizes, 2000])
        {
            IEnumerable<Score> scores =
                censorings.Select(censoring => Score.Of(Ratios(Trials.Draw(surveys, 30, Seed, [size], [censoring]), Ucl)));
            Console.WriteLine(
                $"| {size} | {string.Join(" | ", scores.Select(score => $"{100 * score.Covers:F1} ({score.Median:F2})"))} |");
        }
    }

    private static void PrintLevels(Trial[] trials)
    {
        Markdown.Heading("level | upper | lower | two-sided");
        foreach (double level in (double[])[0.9, 0.95, 0.99])
        {
            IEnumerable<double> covered = ((Side[])[Side.Upper, Side.Lower, Side.Two]).Select(side =>
                trials.Zip(
                    Intervals(trials, new() { Side = side, Level = level }),
                    (trial, interval) => trial.Population.IsWithin(interval))
                    .Average(holds => holds ? 100.0 : 0));
            Console.WriteLine($"| {100 * level}% | {string.Join(" | ", covered.Select(percent => $"{percent:F1}"))} |");
        }
    }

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

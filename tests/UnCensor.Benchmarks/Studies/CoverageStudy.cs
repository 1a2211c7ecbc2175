using UnCensor.Estimators;

namespace UnCensor.Benchmarks.Studies;

/// <summary>Prints the coverage tables of the docs, as Markdown.</summary>
internal static class CoverageStudy
{
    private const int RerunFactor = 5;
    private static readonly double[] CensoredShares = [0.2, 0.5, 0.7];
    private static readonly Population[] Modelled =
        [Population.Gaussian, Population.Lognormal(0.5), Population.Lognormal(1), Population.Lognormal(2)];
    private static readonly Population[] Gammas = [Population.GammaShaped(0.5), Population.GammaShaped(2)];

    /// <summary>The model is right. A setting outside its target is run again with more samples.</summary>
    public static void RightModel(int samples)
    {
        Heading("calibrated | profile | classic | Kaplan-Meier | samples");
        foreach (CoverageSetting setting in Settings(Modelled, [1, 3], [10, 20, 50]))
        {
            Coverage calibrated = setting.MeasureCalibrated(samples);
            int used = OnTarget(setting, calibrated) ? samples : RerunFactor * samples;
            calibrated = used == samples ? calibrated : setting.MeasureCalibrated(used);
            string shown = OnTarget(setting, calibrated) ? $"{calibrated}" : $"**{calibrated}**";
            Console.WriteLine($"| {setting} | {shown} | {Rivals(setting, used)} | {used} |");
        }
    }

    /// <summary>The lognormal model is applied to data that do not follow it.</summary>
    public static void WrongModel(int samples)
    {
        Heading("calibrated | profile | classic | Kaplan-Meier");
        foreach (CoverageSetting setting in Settings([.. Gammas, Population.Contaminated], [1], [20, 50]))
        {
            Console.WriteLine($"| {setting} | {setting.MeasureCalibrated(samples)} | {Rivals(setting, samples)} |");
        }
    }

    private static IEnumerable<CoverageSetting> Settings(Population[] populations, int[] limitCounts, int[] sizes) =>
        from population in populations
        from limits in limitCounts
        from size in sizes
        from censored in CensoredShares
        select new CoverageSetting(population, size, censored, limits);

    private static bool OnTarget(CoverageSetting setting, Coverage coverage) =>
        Math.Min(coverage.TwoSided, coverage.Upper) >= 0.94
            && (setting.ExpectedDetects < 5 || Math.Max(coverage.TwoSided, coverage.Upper) <= 0.96);

    private static string Rivals(CoverageSetting setting, int samples)
    {
        AnalysisOptions classic =
            new() { Estimator = Estimator.MaximumLikelihood, Model = setting.Population.Model, Interval = IntervalMethod.Classic };
        AnalysisOptions[] rivals =
            [classic with { Interval = IntervalMethod.Profile }, classic, classic with { Estimator = Estimator.KaplanMeier }];
        return string.Join(" | ", rivals.Select(options => setting.Measure(options, samples)));
    }

    private static void Heading(string columns)
    {
        Console.WriteLine($"| data | limits | n | % censored | {columns} |");
        Console.WriteLine("|" + string.Concat(Enumerable.Repeat(" --- |", 5 + columns.Count(letter => letter == '|'))));
    }
}

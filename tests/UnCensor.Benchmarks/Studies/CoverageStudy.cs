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

    /// <summary>The gamma model is right. A setting below its target is run again with more samples.</summary>
    public static void GammaModel(int samples)
    {
        Heading("calibrated | samples");
        foreach (CoverageSetting setting in Settings(
            [.. ((double[])[0.5, 1, 2, 5]).Select(Population.GammaShaped)], [1], [10, 20, 50]))
        {
            Coverage calibrated = setting.MeasureCalibrated(Model.Gamma, samples);
            int used = Math.Min(calibrated.TwoSided, calibrated.Upper) >= 0.94 ? samples : RerunFactor * samples;
            Console.WriteLine(
                $"| {setting} | {(used == samples ? calibrated : setting.MeasureCalibrated(Model.Gamma, used))} | {used} |");
        }
    }

    /// <summary>
    /// The default upper limit, where a tenth of the results are nondetects and some lie above the range.
    /// </summary>
    public static void Ranges(int samples)
    {
        Console.WriteLine($"| data | n | % above | {Score.Headings} |\n| --- | --- | --- | --- | --- | --- | --- |");
        foreach ((Population population, int size, double above) in
            from population in (Population[])[Population.Lognormal(1), Population.Lognormal(2), Population.GammaShaped(0.5)]
            from size in (int[])[20, 50]
            from above in (double[])[0.1, 0.3]
            select (population, size, above))
        {
            (Random random, double ceiling) = (new(1), population.Quantile(1 - above));
            IEnumerable<double> ratios = Enumerable.Range(0, samples).Select(_ =>
            {
                ScaledSample all = population.Observe(size, [population.Quantile(0.1)], random).Plain!;
                Sample sample = Sample.Of(
                    ScaledSample.Of([.. all.SortedDetects.Where(value => value <= ceiling)], all.LimitOfEachNondetect()))
                    .WithRanges(all.SortedDetects.Where(value => value > ceiling).Select(_ => new RangeResult(ceiling)));
                return (Analysis.Estimate(sample, new() { Side = Side.Upper }).Estimate?.Interval?.Upper
                    ?? population.Mean / 2) / population.Mean;
            });
            Console.WriteLine($"| {population.Name} | {size} | {100 * above:F0} | {Score.Of(ratios)} |");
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
            new()
            {
                Estimator = Estimator.MaximumLikelihood,
                Model = setting.Population.Model,
                Interval = IntervalMethod.Classic,
            };
        AnalysisOptions[] rivals =
            [
                classic with { Interval = IntervalMethod.Profile },
                classic,
                classic with { Estimator = Estimator.KaplanMeier },
            ];
        return string.Join(" | ", rivals.Select(options => setting.Measure(options, samples)));
    }

    private static void Heading(string columns)
    {
        Console.WriteLine($"| data | limits | n | % censored | {columns} |");
        Console.WriteLine("|" + string.Concat(Enumerable.Repeat(" --- |", 5 + columns.Count(letter => letter == '|'))));
    }
}

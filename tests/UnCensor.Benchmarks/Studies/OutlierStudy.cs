using MathNet.Numerics.Distributions;
using UnCensor.Outliers;

namespace UnCensor.Benchmarks.Studies;

/// <summary>How often the 5% outlier test flags ordinary data, and how often it finds gross outliers.</summary>
internal static class OutlierStudy
{
    private const double Mean = 100;
    private const double MostFalseFlags = 0.07;
    private static readonly int[] Sizes = [3, 4, 5, 6, 8, 10, 14, 20, 24, 25, 40, 100];

    public static void Print(int samples)
    {
        Markdown.Heading(
            "n | unrounded | step 0.2 SD | 0.5 SD | 1 SD | 2 SD | 5 SD | lognormal: flagged | lognormal: clear | censored: gap");
        foreach (int size in Sizes)
        {
            OutlierTest[] skewed = Repeat.Times(samples, random => Test(LogNormal.Samples(random, 0, 1).Take(size)));
            double[] steps = [0, 0.2, 0.5, 1, 2, 5];
            Markdown.Row(
            [
                $"{size}",
                .. steps.Select(step => Markdown.Percent(FalseFlags(size, step, samples), 0, MostFalseFlags)),
                Markdown.Percent(skewed.Share(test => test.Count > 0)),
                Markdown.Percent(skewed.Share(test => test.ClearCount > 0)),
                Markdown.Percent(FalseGaps(size, samples)),
            ]);
        }

        Markdown.Heading("n | 1 at 10 SD | 2 | 3 | 1 at 100 SD | 2 | 3");
        foreach (int size in Sizes)
        {
            IEnumerable<string> cells =
                from distance in (double[])[10, 100]
                from outliers in Enumerable.Range(1, 3)
                select 2 * outliers > size ? "" : Markdown.Percent(Power(size, outliers, distance, samples / 4));
            Markdown.Row([$"{size}", .. cells]);
        }
    }

    /// <summary>The share of normal samples with any flag. The mean falls anywhere between two rounded values.</summary>
    public static double FalseFlags(int size, double stepInSds, int samples) => Repeat.Times(samples, random =>
    {
        double sd = stepInSds > 0 ? 1 / stepInSds : 1;
        double[] values = [.. Normal.Samples(random, Mean + random.NextDouble(), sd).Take(size)];
        return Test(stepInSds > 0 ? values.Select(value => Math.Round(value)) : values);
    }).Count(test => test.Count > 0) / (double)samples;

    /// <summary>The share of samples in which every shifted result is flagged. All are rounded to a tenth of the SD.</summary>
    public static double Power(int size, int outliers, double distance, int samples) => Repeat.Times(
        samples,
        random => Test(Normal.Samples(random, Mean, 1).Take(size)
            .Select((value, place) => Math.Round(place < outliers ? value + distance : value, 1))))
        .Share(test => test.Suspects.Count(suspect => suspect.IsOutlier && suspect.Place < outliers) == outliers);

    /// <summary>The share of lognormal samples, censored at their 70th percentile, with a tenfold gap.</summary>
    private static double FalseGaps(int size, int samples)
    {
        double limit = LogNormal.InvCDF(0, 1, 0.7);
        return Repeat.Times(samples, random =>
        {
            IEnumerable<double> values = LogNormal.Samples(random, 0, 1).Take(size);
            return TenfoldGap.Above([.. values.Select(value => new Observation(Math.Max(value, limit), value < limit))], []);
        }).Share(flagged => flagged.Length > 0);
    }

    private static OutlierTest? Test(IEnumerable<double> values) =>
        OutlierTest.Of([.. values.Select(value => new Observation(value))], new(), null, []).Value;
}

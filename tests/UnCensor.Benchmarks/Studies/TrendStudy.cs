using MathNet.Numerics.Distributions;
using UnCensor.Trends;

namespace UnCensor.Benchmarks.Studies;

/// <summary>
/// The false alarms and the power of the trend test beside half-limit substitution, and the coverage of its slope; then
/// the same under serial correlation.
/// </summary>
internal static class TrendStudy
{
    /// <summary>Of the logarithms over the whole period, in standard deviations.</summary>
    private const double Rise = 1.5;

    private static readonly AnalysisOptions Options = new() { Model = Model.Lognormal };

    public static void Print(int samples)
    {
        PrintLimits(samples);
        PrintCorrelation(samples);
    }

    /// <summary>How often a step or a break is told of series that have none.</summary>
    public static void PrintBreaks(int samples)
    {
        Markdown.Heading("n | % censored | step, level | step, ρ = 0.5 | step, rising | break, level | break, rising");
        foreach (int size in (int[])[8, 12, 20, 40])
        {
            foreach (double censored in (double[])[0, 0.5])
            {
                Markdown.Row(
                    $"{size}",
                    $"{100 * censored:F0}",
                    Share(0, 0, HasStep),
                    Share(0, 0.5, HasStep),
                    Share(2 * Rise, 0, HasStep),
                    Share(0, 0, HasBreak),
                    Share(2 * Rise, 0, HasBreak));

                string Share(double rise, double correlation, Func<History, bool> isTold) => Markdown.Percent(
                    Repeat.Times(samples, random => History.Of(Quarterly(size, censored, rise, correlation, false, random)))
                        .Share(history => isTold(history)));
            }
        }

        static bool HasStep(History history) => LastingStep.Find(history) is not null;

        static bool HasBreak(History history) =>
            LatestBreak.Find(history, new KendallTest(history, Options, default), Options, default) is not null;
    }

    private static void PrintCorrelation(int samples)
    {
        Markdown.Heading("n | % censored | seasons | ρ = 0 | ρ = 0.3 | ρ = 0.5 | power | slope covered at 0.5");
        foreach (int size in (int[])[8, 12, 20, 40, 100])
        {
            PrintCorrelation(samples, size, 0, 1);
            PrintCorrelation(samples, size, 0.5, 1);
        }

        PrintCorrelation(samples, 40, 0, 4);
        PrintCorrelation(samples, 40, 0.5, 4);
    }

    /// <summary>In brackets is what the test gives without its correction.</summary>
    private static void PrintCorrelation(int samples, int size, double censored, int seasons)
    {
        KendallTest[] rising = Tests(samples, Series(Rise, 0));
        Markdown.Row(
            $"{size}",
            $"{100 * censored:F0}",
            seasons > 1 ? $"{seasons}" : "none",
            Alarms(Tests(samples, Series(0, 0))),
            Alarms(Tests(samples, Series(0, 0.3))),
            Alarms(Tests(samples, Series(0, 0.5))),
            $"{Power(rising)} ({100 * rising.Share(test => test.DirectionIfIndependent > 0):F0})",
            Markdown.Percent(Coverage(Trends(samples, Series(Rise, 0.5)), 4 * Rise / (size - 1))));

        Func<Random, DatedResult[]> Series(double rise, double correlation) =>
            random => Quarterly(size, censored, rise, correlation, seasons > 1, random);
    }

    private static KendallTest[] Tests(int samples, Func<Random, DatedResult[]> draw) =>
        Repeat.Times(samples, random => Trend.TestOf(draw(random), Options, default).Value);

    /// <summary>The line costs far more than the test, so it gets a quarter of the samples.</summary>
    private static Trend[] Trends(int samples, Func<Random, DatedResult[]> draw) =>
        Repeat.Times(samples / 4, random => Trend.Of(draw(random), Options, [], default).Value);

    private static string Alarms(KendallTest[] tests) =>
        $"{Markdown.Percent(tests.Share(test => test.Direction != 0))} "
        + $"({Markdown.Percent(tests.Share(test => test.DirectionIfIndependent != 0))})";

    private static string Power(KendallTest[] tests) => $"{100 * tests.Share(test => test.Direction > 0):F0}";

    /// <summary>The logarithms are a first-order autoregression, and there is one limit.</summary>
    private static DatedResult[] Quarterly(
        int size, double censored, double rise, double correlation, bool isSeasonal, Random random)
    {
        double limit = Population.Lognormal(1).Limits(censored, 1)[0];
        var results = new DatedResult[size];
        double noise = Normal.Sample(random, 0, 1);
        for (int i = 0; i < size; i++)
        {
            noise = correlation * noise + Normal.Sample(random, 0, Math.Sqrt(1 - correlation * correlation));
            double value = Math.Exp(noise + rise * (i / (size - 1.0) - 0.5));
            DateOnly date = new DateOnly(2000, 2, 15).AddMonths(3 * i);
            Observation result = new(Math.Max(value, limit), value < limit);
            results[i] = new DatedResult(result, date, isSeasonal ? History.QuarterOf(date) : null);
        }

        return results;
    }

    private static void PrintLimits(int samples)
    {
        Markdown.Heading(
            "n | limits | % censored | false alarms | with half the limit | power | with half the limit | slope covered");
        foreach (int size in (int[])[12, 20, 40])
        {
            foreach ((string limits, double censored) in (ReadOnlySpan<(string, double)>)
                [
                    ("none", 0),
                    ("one", 0.3),
                    ("one", 0.7),
                    ("falling", 0.3),
                    ("falling", 0.7),
                    ("rising", 0.3),
                    ("rising", 0.7),
                ])
            {
                double slope = Rise / (size - 1);
                Markdown.Row(
                    $"{size}",
                    limits,
                    $"{100 * censored:F0}",
                    Markdown.Percent(Tests(samples, Series(0)).Share(test => test.Direction != 0), 0.035, 0.06),
                    Markdown.Percent(Tests(samples, Series(0, Halved)).Share(test => test.Direction != 0)),
                    Power(Tests(samples, Series(Rise))),
                    Power(Tests(samples, Series(Rise, Halved))),
                    Markdown.Percent(Coverage(Trends(samples, Series(Rise)), slope), 0.93));

                Func<Random, DatedResult[]> Series(double rise, Func<Observation, Observation>? change = null) =>
                    random => Draw(size, limits, censored, rise, random, change);
            }
        }
    }

    private static Observation Halved(Observation result) => new(result.IsNondetect ? result.Value / 2 : result.Value);

    /// <summary>Among the series that have a slope. An end without a bound covers.</summary>
    private static double Coverage(Trend[] trends, double slope) =>
        trends.Select(trend => trend.Line.Value).OfType<TrendLine>().ToArray()
            .Share(line => !(line.Lower > slope) && !(line.Upper < slope));

    /// <summary>A result a year. The limits change in three steps, up to 20 points of censoring apart.</summary>
    private static DatedResult[] Draw(
        int size, string limits, double censored, double rise, Random random, Func<Observation, Observation>? change)
    {
        double[] steps = Population.Lognormal(1).Limits(censored, limits is "falling" or "rising" ? 3 : 1);
        return [.. Enumerable.Range(0, size).Select(year =>
        {
            int step = year * steps.Length / size;
            double limit = steps[limits == "falling" ? ^(step + 1) : step], value =
                LogNormal.Sample(random, rise * (year / (size - 1.0) - 0.5), 1);
            Observation result = new(Math.Max(value, limit), value < limit);
            return new DatedResult(change?.Invoke(result) ?? result, new DateOnly(1980 + year, 7, 1));
        })];
    }
}

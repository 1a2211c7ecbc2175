using MathNet.Numerics.Random;
using UnCensor.Groups;
using UnCensor.Numerics;

namespace UnCensor.Benchmarks.Studies;

/// <summary>How often the 5% tests of a comparison reject when all groups do share one mean.</summary>
internal static class FalseAlarmStudy
{
    // A simulated p-value keeps its level with any number of simulations; more only sharpen a single answer.
    private static readonly AnalysisOptions Options = new() { Model = Model.Lognormal, Simulations = 999 };

    public static void Print(int samples)
    {
        (string Name, int[] Sizes)[] designs =
            [("10 × 3", [.. Enumerable.Repeat(3, 10)]), ("2, 3, 5, 10, 20", [2, 3, 5, 10, 20]), ("4, 30", [4, 30])];
        Console.WriteLine(
            "| group sizes | limits | % censored | simulated | chi-square | any pair (Holm) |\n| --- | "
                + "--- | --- | --- | --- | --- |");
        foreach ((string name, int[] sizes) in designs)
        {
            foreach ((int limits, double censored) in (ReadOnlySpan<(int, double)>)[(1, 0), (1, 0.2), (1, 0.4), (
                1, 0.6), (3, 0.2),
                (3, 0.4), (3, 0.6)])
            {
                (double simulated, double chiSquare, double anyPair) = Measure(sizes, censored, limits, samples);
                string shown = simulated is >= 0.04 and <= 0.06 ? $"{100 * simulated:F1}" : $"**{100 * simulated:F1}**";
                Console.WriteLine(
                    $"| {name} | {(censored == 0 ? 0 : limits)} | {100 * censored:F0} | {shown} | {100 * chiSquare:F1} | "
                        + $"{100 * anyPair:F1} |");
            }
        }
    }

    public static (double Simulated, double ChiSquare, double AnyPair) Measure(
        int[] sizes, double censored, int limitCount, int samples)
    {
        var population = Population.Lognormal(1);
        double[] limits = population.Limits(censored, limitCount);
        var comparisons = new Comparison?[samples];
        Cores.For(samples, Try, default);
        Comparison[] made = [.. comparisons.OfType<Comparison>()];
        return (Share(test => test.P <= 0.05), Share(test => test.ChiSquareP <= 0.05),
            Share(test => test.Pairs.Any(pair => pair.AdjustedP <= 0.05)));

        double Share(Func<Comparison, bool> rejects) => (double)made.Count(rejects) / made.Length;

        void Try(int index)
        {
            Random random = new Xoshiro256StarStar(index + samples * (int)(100 * censored + limitCount), threadSafe: false);
            Group[] groups = [.. sizes.Select(size => new Group("", population.Observe(size, limits, random)))];
            comparisons[index] = Analysis.Compare(groups, Options with { Seed = index }).Comparison;
        }
    }
}

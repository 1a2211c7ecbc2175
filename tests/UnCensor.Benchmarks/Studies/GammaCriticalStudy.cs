using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;
using UnCensor.Numerics;
using UnCensor.Proucl;

namespace UnCensor.Benchmarks.Studies;

/// <summary>Prints the tables of <see cref="GammaCriticalValues"/>.</summary>
internal static class GammaCriticalStudy
{
    public static void Print(int samples)
    {
        (double AndersonDarling, double Kolmogorov)[][] table = Array.ConvertAll(
            GammaCriticalValues.Sizes,
            size => Array.ConvertAll(GammaCriticalValues.Shapes, shape => Simulate((int)size, shape, samples)));
        Array.ForEach(
            table, row => Console.WriteLine($"[{string.Join(", ", row.Select(cell => $"{cell.AndersonDarling:F3}"))}],"));
        Console.WriteLine();
        Array.ForEach(
            table, row => Console.WriteLine($"[{string.Join(", ", row.Select(cell => $"{cell.Kolmogorov:F3}"))}],"));
    }

    private static (double AndersonDarling, double Kolmogorov) Simulate(int size, double shape, int samples)
    {
        var tests = new GammaTests[samples];
        Cores.For(
            samples,
            index => tests[index] = GammaTests.Of(Draw(new Xoshiro256StarStar(index, threadSafe: false))),
            default);
        return (
            tests.Select(test => test.AndersonDarling).Quantile(0.95),
            tests.Select(test => test.KolmogorovSmirnov).Quantile(0.95) * Math.Sqrt(size));

        // Drawn as logarithms, since the values of a small shape underflow.
        double[] Draw(Random random) =>
        [
            .. Enumerable.Range(0, size)
                .Select(_ => Math.Log(Gamma.Sample(random, shape + 1, 1)) + Math.Log(1 - random.NextDouble()) / shape)
                .Order(),
        ];
    }
}

using MathNet.Numerics.Distributions;
using UnCensor.Ranks;

namespace UnCensor.Benchmarks.Studies;

/// <summary>How often the 5% rank test rejects when equal groups have results above a range or between limits.</summary>
internal static class RangeRankStudy
{
    private static readonly Laboratory Narrow = new(0.6, 1.2, 2);
    private static readonly Laboratory Wide = new(0.3, 0.6, 6);

    public static void Print(int samples)
    {
        Markdown.Heading("group sizes | one laboratory | two, at random | first group narrow | first group wide");
        Func<int, Random, Laboratory>[] designs =
        [
            (_, _) => Narrow,
            (_, random) => random.Next(2) == 0 ? Narrow : Wide,
            (group, _) => group == 0 ? Narrow : Wide,
            (group, _) => group == 0 ? Wide : Narrow,
        ];
        foreach (int[] sizes in (int[][])[[5, 20], [10, 10], [30, 30], [5, 5, 5, 5]])
        {
            IEnumerable<double> rates = designs.Select(design =>
                Repeat.Times(samples, random => Test(sizes, design, random)).Share(test => test.P.P <= 0.05));
            Markdown.Row([string.Join(", ", sizes), .. rates.Select(rate => Markdown.Percent(rate, 0.035, 0.06))]);
        }
    }

    private static RankTest Test(int[] sizes, Func<int, Random, Laboratory> design, Random random) => RankTest.Of(
        [.. sizes.Select((size, group) => Observe(size, () => design(group, random), random))],
        RankTestKind.Peto,
        new() { Simulations = 199, Seed = random.Next() },
        default);

    private static Sample Observe(int size, Func<Laboratory> nextLaboratory, Random random)
    {
        List<Observation> observations = [];
        List<RangeResult> ranges = [];
        foreach (double value in LogNormal.Samples(random, 0, 1).Take(size))
        {
            Laboratory limits = nextLaboratory();
            if (value < limits.Detection)
            {
                observations.Add(new Observation(limits.Detection, IsNondetect: true));
            }
            else if (value < limits.Quantitation)
            {
                ranges.Add(new RangeResult(limits.Detection, limits.Quantitation));
            }
            else if (value > limits.Top)
            {
                ranges.Add(new RangeResult(limits.Top));
            }
            else
            {
                observations.Add(new Observation(value));
            }
        }

        return Sample.From([.. observations]).WithRanges(ranges);
    }

    private sealed record Laboratory(double Detection, double Quantitation, double Top);
}

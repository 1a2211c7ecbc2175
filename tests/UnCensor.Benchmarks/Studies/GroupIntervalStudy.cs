using UnCensor.Groups;

namespace UnCensor.Benchmarks.Studies;

/// <summary>How often each group's own 95% limits cover its mean, under the likelihood test.</summary>
internal static class GroupIntervalStudy
{
    public static void Print(int samples)
    {
        (double Share, int Limits)[] censorings = [(0, 1), (0.3, 1), (0.4, 3), (0.7, 1)];
        Markdown.Heading("data | group sizes | none | 30%, one limit | 40%, three limits | 70%, one limit");
        foreach (Population population in (Population[])
        [
            Population.Gaussian, Population.Lognormal(1), Population.Lognormal(2),
        ])
        {
            foreach (int[] sizes in (int[][])[[.. Enumerable.Repeat(3, 10)], [5, 5], [5, 20], [20, 20, 20]])
            {
                Markdown.Row(
                [
                    population.Name, sizes.Length > 3 ? $"{sizes.Length} × {sizes[0]}" : string.Join(", ", sizes),
                    .. censorings.Select(
                        censoring => string.Join(" / ", ((Side[])[Side.Two, Side.Upper, Side.Lower]).Select(side =>
                            Covered(
                                population, sizes, population.Limits(censoring.Share, censoring.Limits), side, samples)))),
                ]);
            }
        }
    }

    private static string Covered(Population population, int[] sizes, double[] limits, Side side, int samples)
    {
        AnalysisOptions options = new() { Model = population.Model, Side = side, Simulations = 100 };
        Comparison[] comparisons = Repeat.Times(samples, random =>
            Analysis.Compare([.. sizes.Select(size => new Group("", population.Observe(size, limits, random)))], options)
                .Comparison);
        return Markdown.Percent(
            comparisons.SelectMany(test => test.Groups).ToArray().Share(mean => population.IsWithin(mean.Interval)), 0.94);
    }
}

using System.Text.Json.Nodes;
using MathNet.Numerics.Random;
using UnCensor.Estimators;

namespace UnCensor.Benchmarks.Studies;

/// <summary>A sample from a population whose mean is known.</summary>
internal sealed record Trial(Population Population, int Size, Censoring Censoring, Sample Sample)
{
    /// <summary>"moss" for the population "moss-Ag".</summary>
    public string Survey => Population.Name.Split('-')[0];
}

/// <summary>Detection limits, as quantiles of the population. Each observation gets one of them at random.</summary>
internal sealed record Censoring(string Name, params double[] Quantiles);

/// <summary>Draws the samples on which limits are fitted and scored.</summary>
internal static class Trials
{
    public static int[] Sizes { get; } = [10, 20, 50, 200];

    public static Censoring[] Censorings { get; } =
        [new("none"), new("30%", 0.3), new("30%, three limits", 0.1, 0.3, 0.5), new("60%", 0.6)];

    /// <summary>
    /// Each line of the file is a whole survey of one substance: its "name" (programme-substance), "domain" and "values".
    /// </summary>
    public static Population[] ReadSurveys(string path) =>
    [
        .. File.ReadLines(path).Select(line => JsonNode.Parse(line)!).Select(survey =>
            Population.Surveyed(
                (string)survey["name"]!, [.. survey["values"]!.AsArray().Select(value => (double)value!).Order()])
                with { Domain = (string?)survey["domain"] ?? "all" }),
    ];

    public static Trial[] Draw(
        IEnumerable<Population> populations, int repeats, int seed, int[]? sizes = null, Censoring[]? censorings = null)
    {
        Random random = new Xoshiro256StarStar(seed, threadSafe: false);
        return
        [
            .. from population in populations
               from size in sizes ?? Sizes
               from censoring in censorings ?? Censorings
               let limits = censoring.Quantiles.Select(population.Quantile).DefaultIfEmpty(double.NegativeInfinity)
                   .ToArray()
               from repeat in Enumerable.Range(0, repeats)
               let sample = Estimable(population, size, limits, random)
               where sample is not null
               select new Trial(population, size, censoring, sample),
        ];
    }

    /// <summary>Drawn again until it has three different detects; null if the limits hardly allow that.</summary>
    private static Sample? Estimable(Population population, int size, double[] limits, Random random) =>
        Enumerable.Range(0, 1000).Select(_ => population.Observe(size, limits, random))
            .FirstOrDefault(sample => sample.Plain!.SortedDetects.Distinct().Count() >= PointEstimate.LeastDetects);
}

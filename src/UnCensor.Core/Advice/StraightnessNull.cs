using System.Collections.Concurrent;
using UnCensor.Estimators;
using UnCensor.Likelihood;
using UnCensor.Numerics;

namespace UnCensor.Advice;

/// <summary>The plot correlations of samples that do follow the model, simulated a block at a time and kept.</summary>
/// <param name="design">How many observations are made under each limit.</param>
/// <param name="limits">The design's limits, as scores under the model.</param>
/// <param name="seed">The seed of the simulation.</param>
internal sealed class StraightnessNull(LimitDesign design, double[] limits, int seed)
{
    public const int SamplesPerBlock = 100;
    private const int MostShared = 500;

    private static readonly ConcurrentDictionary<Shape, StraightnessNull> ByShape = [];

    private readonly ConcurrentDictionary<int, double[]> _blocks = new(concurrencyLevel: 1, capacity: 2);

    private sealed record Shape(int Count, int Nondetects, int Seed);

    /// <summary>The normal score of each rank, for samples that show one limit.</summary>
    public double[] RankScores { get; } = NormalScores.OfRanks(design.Sizes.Sum(), PlottingPositions.Blom);

    /// <summary>With the limits where the sample's own fit puts them. Null if there is no fit.</summary>
    public static StraightnessNull? Fitted(ScaledSample sample, int seed)
    {
        if (LikelihoodFit.Of(sample).Value is not { } fit)
        {
            return null;
        }

        var design = LimitDesign.Of(sample);
        return new StraightnessNull(design, Array.ConvertAll(design.Limits, limit => (limit - fit.Mean) / fit.Sd), seed);
    }

    /// <summary>
    /// For one limit, put at the censored share. Then the simulation depends on two counts alone, and serves both
    /// models and every series that has those counts.
    /// </summary>
    public static StraightnessNull Shared(ScaledSample sample, int seed)
    {
        Shape shape = new(sample.Count, sample.NondetectCount, seed);
        if (ByShape.TryGetValue(shape, out StraightnessNull? known))
        {
            return known;
        }

        if (ByShape.Count >= MostShared)
        {
            ByShape.Clear();
        }

        var design = LimitDesign.Of(sample);
        double score = Gaussian.Quantile((double)sample.NondetectCount / sample.Count);
        return ByShape.GetOrAdd(
            shape,
            new StraightnessNull(
                design, Array.ConvertAll(design.Limits, limit => double.IsFinite(limit) ? score : limit), seed));
    }

    /// <summary>The samples with too few detects are missing from it.</summary>
    public double[] Block(int block) =>
        _blocks.TryGetValue(block, out double[]? known) ? known : _blocks[block] = Simulate(block);

    private double[] Simulate(int block)
    {
        StraightnessSimulation simulation = new(design, limits, RankScores);
        List<double> correlations = new(SamplesPerBlock);

        // The observed sample takes one place in the first block, so that the p-values come out round.
        for (int index = Math.Max(0, block * SamplesPerBlock - 1); index < (block + 1) * SamplesPerBlock - 1; index++)
        {
            if (simulation.Run(seed, index) is { } correlation)
            {
                correlations.Add(correlation);
            }
        }

        return [.. correlations];
    }
}

using UnCensor.Likelihood;
using UnCensor.Numerics;

namespace UnCensor.Groups;

/// <summary>One thread's workspace for simulating the likelihood ratio statistic when all groups share one mean.</summary>
internal sealed class NullSimulation
{
    // The statistic sums over all groups, so each must be fitted more tightly than a lone sample.
    private const double Tolerance = 1e-7;

    private readonly (int Limit, int Size)[][] _plan;
    private readonly double[] _scores;
    private readonly double[] _pooledCounts;
    private readonly double[] _groupLimits;
    private readonly double[] _groupCounts;
    private readonly GroupedLikelihood _separate;

    /// <param name="plan">For each group, how many observations fall under which of the limits.</param>
    /// <param name="scores">The limits, as scores under the pooled fit.</param>
    private NullSimulation((int Limit, int Size)[][] plan, double[] scores)
    {
        _plan = plan;
        _scores = scores;
        _pooledCounts = new double[scores.Length];
        _groupLimits = new double[scores.Length];
        _groupCounts = new double[scores.Length];
        _separate = new GroupedLikelihood(plan.Length, plan.Sum(group => group.Length));
    }

    /// <summary>The share of simulated statistics at least as large as the observed one, and their number.</summary>
    public static (double P, int Samples) PValue(
        IReadOnlyList<ScaledSample> groups,
        CommonSdFit pooled,
        double observed,
        AnalysisOptions options,
        CancellationToken cancellation)
    {
        var design = LimitDesign.Of(pooled.Samples[0]);
        (int, int)[][] plan = Plan(groups, design, options.Seed);
        double[] scores = Array.ConvertAll(design.Limits, limit => Math.Min((limit - pooled.Means[0]) / pooled.Sd, 1e100));
        int kept = 0, atLeast = 0;
        Cores.For(options.Simulations, () => new NullSimulation(plan, scores), Count, cancellation);
        return ((atLeast + 1.0) / (kept + 1), kept);

        void Count(int index, NullSimulation simulation)
        {
            if (simulation.Statistic(new RandomStream(options.Seed, index)) is { } statistic)
            {
                Interlocked.Increment(ref kept);
                Interlocked.Add(ref atLeast, statistic >= observed - 1e-6 ? 1 : 0);
            }
        }
    }

    // A nondetect keeps its own limit, and a detect draws one that it could have had.
    private static (int, int)[][] Plan(IReadOnlyList<ScaledSample> groups, LimitDesign design, int seed)
    {
        RandomStream random = new(seed, -1);
        return [.. groups.Select(group => group.SortedDetects
            .Select(detect => design.LimitFor(detect, random.NextUniform()))
            .Concat(group.LimitOfEachNondetect())
            .CountBy(limit => Array.BinarySearch(design.Limits, limit))
            .Select(entry => (entry.Key, entry.Value))
            .ToArray())];
    }

    /// <summary>Null for a sample that the comparison would have refused.</summary>
    private double? Statistic(RandomStream random)
    {
        _separate.Clear();
        Array.Clear(_pooledCounts);
        double allDetects = 0, allSum = 0, allSquares = 0;
        foreach ((int Limit, int Size)[] group in _plan)
        {
            (double detects, double sum, double squares, int used) = Draw(group, ref random);
            (allDetects, allSum, allSquares) = (allDetects + detects, allSum + sum, allSquares + squares);
            if (detects > 0)
            {
                double mean = sum / detects;
                _separate.Add(
                    detects,
                    mean,
                    detects > 1 ? squares / detects - mean * mean : 0,
                    _groupLimits.AsSpan(0, used),
                    _groupCounts.AsSpan(0, used));
            }
        }

        if (!_separate.HasSpread || !_separate.TryMaximize(Tolerance))
        {
            return null;
        }

        // The first limit is minus infinity, which censors nothing.
        double allMean = allSum / allDetects;
        CensoredLikelihood pooled =
            new(
                allDetects,
                allMean,
                Math.Max(0, allSquares / allDetects - allMean * allMean),
                _scores.AsSpan(1),
                _pooledCounts.AsSpan(1));
        Natural peak = new(0, 1);
        return pooled.TryMaximize(ref peak, Tolerance) ? 2 * (_separate.Height - pooled.At(peak)) : null;
    }

    private (double Detects, double Sum, double Squares, int LimitsUsed) Draw(
        (int Limit, int Size)[] group, ref RandomStream random)
    {
        double detects = 0, sum = 0, squares = 0;
        int used = 0;
        foreach ((int limit, int size) in group)
        {
            int nondetects = size;
            for (int i = 0; i < size; i++)
            {
                if (random.NextNormal() is double value && value > _scores[limit])
                {
                    (nondetects, sum, squares) = (nondetects - 1, sum + value, squares + value * value);
                }
            }

            detects += size - nondetects;
            _pooledCounts[limit] += nondetects;
            (_groupLimits[used], _groupCounts[used]) = (_scores[limit], nondetects);
            used += nondetects > 0 ? 1 : 0;
        }

        return (detects, sum, squares, used);
    }
}

using UnCensor.Estimators;
using UnCensor.Likelihood;
using UnCensor.Numerics;

namespace UnCensor.Advice;

/// <summary>
/// One thread's workspace for drawing normal samples under given limits and finding their plot correlation.
/// </summary>
/// <param name="design">How many observations are made under each limit.</param>
/// <param name="limits">The design's limits, as scores under the simulated distribution.</param>
/// <param name="rankScores">The score of each rank, for samples that show one limit.</param>
internal sealed class StraightnessSimulation(LimitDesign design, double[] limits, double[] rankScores)
{
    private const double WidestScore = 4;

    private readonly double[] _drawn = new double[rankScores.Length];
    private readonly double[] _sorted = new double[rankScores.Length];
    private readonly int[] _bucketStarts = new int[2 * rankScores.Length + 1];
    private readonly double[] _shownLimits = new double[limits.Length];
    private readonly int[] _shownCounts = new int[limits.Length];

    /// <summary>Null for a sample with too few detects.</summary>
    public double? Run(RandomStream random)
    {
        int detects = 0, shown = 0;
        for (int j = 0; j < limits.Length; j++)
        {
            int before = detects;
            for (int i = 0; i < design.Sizes[j]; i++)
            {
                double value = _drawn[detects] = random.NextNormal();
                detects += value > limits[j] ? 1 : 0;
            }

            (_shownLimits[shown], _shownCounts[shown]) = (limits[j], design.Sizes[j] - (detects - before));
            shown += _shownCounts[shown] > 0 ? 1 : 0;
        }

        if (detects < PointEstimate.LeastDetects)
        {
            return null;
        }

        ReadOnlySpan<double> values = Sort(detects), scores = rankScores.AsSpan(^detects);
        if (shown > 1 || (shown == 1 && values[0] < _shownLimits[0]))
        {
            NormalScores.PlaceByExceedance(values, _shownLimits.AsSpan(0, shown), _shownCounts, _drawn, []);
            scores = _drawn.AsSpan(0, detects);
        }

        return ProbabilityLine.CorrelationOf(scores, Moments.Of(scores), values, Moments.Of(values));
    }

    // Knowing the distribution, buckets put nearly every value in place, which is several times as fast as a general sort.
    private ReadOnlySpan<double> Sort(int count)
    {
        Array.Clear(_bucketStarts);
        foreach (double value in _drawn.AsSpan(0, count))
        {
            _bucketStarts[Bucket(value) + 1]++;
        }

        for (int bucket = 1; bucket < _bucketStarts.Length; bucket++)
        {
            _bucketStarts[bucket] += _bucketStarts[bucket - 1];
        }

        foreach (double value in _drawn.AsSpan(0, count))
        {
            _sorted[_bucketStarts[Bucket(value)]++] = value;
        }

        for (int i = 1; i < count; i++)
        {
            for (int j = i; j > 0 && _sorted[j] < _sorted[j - 1]; j--)
            {
                (_sorted[j], _sorted[j - 1]) = (_sorted[j - 1], _sorted[j]);
            }
        }

        return _sorted.AsSpan(0, count);
    }

    private int Bucket(double score) =>
        Math.Clamp((int)((score / WidestScore + 1) * rankScores.Length), 0, _bucketStarts.Length - 2);
}

using UnCensor.Estimators;
using UnCensor.Likelihood;
using UnCensor.Numerics;

namespace UnCensor.Intervals;

/// <summary>
/// Draws new samples from a sample's observations, in sorted order so that the file's row order plays no part.
/// </summary>
internal sealed class Resampler(ScaledSample sample)
{
    private const int JackknifeGroups = 500;

    private readonly double[] _observations = [.. sample.SortedDetects, .. sample.LimitOfEachNondetect()];

    /// <summary>For a summary, which has no observations to draw: a sample from the fitted model.</summary>
    public static ScaledSample FromModel(ScaledSample summary, Estimator estimator, Fit fit, ref RandomStream random)
    {
        if (estimator.Traits.FollowsLogOption)
        {
            return LimitDesign.Of(summary).Simulate(fit.Mean, fit.Sd, ref random);
        }

        // The delta-lognormal model: being a nondetect is independent of the value.
        List<double> detects = [], limits = [];
        for (int i = 0; i < summary.Count; i++)
        {
            bool isNondetect = random.NextIndex(summary.Count) < summary.NondetectCount;
            (isNondetect ? limits : detects)
                .Add(isNondetect ? summary.Limits[0] : summary.Detected.Mean + summary.Detected.Sd * random.NextNormal());
        }

        return ScaledSample.Of([.. detects], [.. limits]);
    }

    public ScaledSample WithReplacement(ref RandomStream random)
    {
        int[] copies = new int[_observations.Length];
        for (int i = 0; i < copies.Length; i++)
        {
            copies[random.NextIndex(copies.Length)]++;
        }

        return Take(copies);
    }

    /// <summary>Measures the sample without each observation in turn or, if it is large, each random group.</summary>
    public T[] Jackknife<T>(int seed, Func<ScaledSample, T> measure, CancellationToken cancellation)
    {
        int[] order = Shuffled(seed);
        var measures = new T[Math.Min(order.Length, JackknifeGroups)];
        Cores.For(
            measures.Length,
            group => measures[group] =
                measure(Take(Array.ConvertAll(order, place => place % measures.Length == group ? 0 : 1))),
            cancellation);
        return measures;
    }

    /// <summary>The sample with each observation repeated as often as <paramref name="copies"/> says.</summary>
    public ScaledSample Take(int[] copies) =>
        ScaledSample.Of(Repeat(copies, 0, sample.DetectCount), Repeat(copies, sample.DetectCount, copies.Length));

    /// <summary>A random order of the observations.</summary>
    public int[] Shuffled(int seed)
    {
        int[] order = [.. Enumerable.Range(0, _observations.Length)];
        new RandomStream(seed, -1).Shuffle(order);
        return order;
    }

    private double[] Repeat(int[] copies, int start, int end)
    {
        int total = 0;
        for (int i = start; i < end; i++)
        {
            total += copies[i];
        }

        double[] values = new double[total];
        for (int i = start, next = 0; i < end; i++)
        {
            for (int copy = 0; copy < copies[i]; copy++)
            {
                values[next++] = _observations[i];
            }
        }

        return values;
    }
}

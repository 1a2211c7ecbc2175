using UnCensor.Distributions;
using UnCensor.Numerics;

namespace UnCensor.Likelihood;

/// <summary>
/// How many observations were made under each limit, which a simulation must know and a file rarely says.
/// A nondetect shows its limit, and a detect shows that its limit lay no higher, so the limits are themselves a
/// left-censored sample and the product-limit estimate gives their distribution.
/// </summary>
internal sealed class LimitDesign
{
    private LimitDesign(double[] limits, int[] sizes)
    {
        Limits = limits;
        Sizes = sizes;
    }

    /// <summary>Ascending. The first is minus infinity, for the limits too low to have shown in a nondetect.</summary>
    public double[] Limits { get; }

    /// <summary>The number of observations under each limit.</summary>
    public int[] Sizes { get; }

    public static LimitDesign Of(ScaledSample sample)
    {
        int[] sizes = new int[sample.Limits.Length + 1];
        double shareAtOrBelow = 1;
        int assigned = 0;
        int nondetectsAtOrBelow = sample.NondetectCount;
        int detectsBelow = sample.HasOneLimit ? 0 : sample.DetectCount;
        for (int j = sample.Limits.Length - 1; j >= 0; j--)
        {
            while (detectsBelow > 0 && sample.SortedDetects[detectsBelow - 1] >= sample.Limits[j])
            {
                detectsBelow--;
            }

            shareAtOrBelow *= 1 - (double)sample.LimitCounts[j] / (nondetectsAtOrBelow + detectsBelow);
            nondetectsAtOrBelow -= sample.LimitCounts[j];
            sizes[j + 1] = (int)Math.Round(sample.Count * (1 - shareAtOrBelow)) - assigned;
            assigned += sizes[j + 1];
        }

        sizes[0] = sample.Count - assigned;
        return new LimitDesign([double.NegativeInfinity, .. sample.Limits], sizes);
    }

    /// <summary>Draws a normal sample of the same size under these limits.</summary>
    public ScaledSample Simulate(double mean, double sd, ref RandomStream random, Func<double, double>? transform = null)
    {
        List<double> detects = [], limits = [];
        for (int j = 0; j < Limits.Length; j++)
        {
            for (int i = 0; i < Sizes[j]; i++)
            {
                double value = mean + sd * random.NextNormal();
                double reported = Math.Max(value, Limits[j]);
                (value > Limits[j] ? detects : limits).Add(transform?.Invoke(reported) ?? reported);
            }
        }

        return ScaledSample.Of([.. detects], [.. limits]);
    }

    /// <summary>Draws a sample of the same size under these limits.</summary>
    public ScaledSample Simulate(FittedDistribution population, ref RandomStream random)
    {
        List<double> detects = [], limits = [];
        for (int j = 0; j < Limits.Length; j++)
        {
            for (int i = 0; i < Sizes[j]; i++)
            {
                double value = population.Draw(ref random);
                (value > Limits[j] ? detects : limits).Add(Math.Max(value, Limits[j]));
            }
        }

        return ScaledSample.Of([.. detects], [.. limits]);
    }

    /// <summary>A limit that a detect of this size could have been measured under, picked by a uniform number.</summary>
    public double LimitFor(double detect, double uniform)
    {
        int possible = 0;
        for (int j = 0; j < Limits.Length && Limits[j] <= detect; j++)
        {
            possible += Sizes[j];
        }

        int index = 0;
        for (int rank = (int)(uniform * possible); possible > 0 && rank >= Sizes[index]; index++)
        {
            rank -= Sizes[index];
        }

        return Limits[index];
    }
}

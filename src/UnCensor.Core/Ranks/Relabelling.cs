using MathNet.Numerics;
using UnCensor.Numerics;

namespace UnCensor.Ranks;

/// <summary>
/// Permutation tests: every distinct arrangement of some labels where they are few, and random ones otherwise.
/// </summary>
internal static class Relabelling
{
    /// <summary>An exact p-value is worth so many times the work of a simulated one.</summary>
    private const double WorthOfExact = 12;

    /// <param name="labels">As observed.</param>
    /// <param name="statistic">Large when extreme.</param>
    /// <param name="options">The level, the seed and the number of simulations.</param>
    /// <param name="cancellation">Stops the simulation.</param>
    public static PValue Test(
        int[] labels, Func<int[], double> statistic, AnalysisOptions options, CancellationToken cancellation)
    {
        double arrangements = Math.Round(Math.Exp(
            SpecialFunctions.FactorialLn(labels.Length)
                - labels.CountBy(label => label).Sum(same => SpecialFunctions.FactorialLn(same.Value))));
        bool isFew = arrangements <= WorthOfExact * options.Simulations;
        double[] outcomes = new double[isFew ? (int)arrangements : options.Simulations];

        // The draws start from the smallest group, so they are the same in whatever order the groups were given.
        int[] tried = [.. labels.Order().GroupBy(label => label).OrderBy(same => same.Count()).SelectMany(same => same)];
        RandomStream random = new(options.Seed, 0);
        for (int i = 0; i < outcomes.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (isFew)
            {
                Advance(tried);
            }
            else
            {
                random.Shuffle(tried);
            }

            outcomes[i] = statistic(tried);
        }

        return PValue.Among(statistic(labels), outcomes, isFew ? PMethod.Exact : PMethod.Simulated, 1 - options.Level);
    }

    /// <summary>The next arrangement in dictionary order; after the last comes the first.</summary>
    private static void Advance(int[] labels)
    {
        int pivot = labels.Length - 2;
        while (pivot >= 0 && labels[pivot] >= labels[pivot + 1])
        {
            pivot--;
        }

        labels.AsSpan(pivot + 1).Reverse();
        if (pivot >= 0)
        {
            int larger = pivot + 1;
            while (labels[larger] <= labels[pivot])
            {
                larger++;
            }

            (labels[pivot], labels[larger]) = (labels[larger], labels[pivot]);
        }
    }
}

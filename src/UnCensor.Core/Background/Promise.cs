using MathNet.Numerics;
using UnCensor.Numerics;

namespace UnCensor.Background;

/// <summary>What a background limit must hold, and how surely a ranked result holds it whatever the distribution.</summary>
internal abstract record Promise
{
    /// <summary>The confidence of the result of this rank, from the bottom, among so many.</summary>
    public abstract double ConfidenceOfRank(int rank, int count);

    /// <summary>The size, as a real number, at which the highest result just reaches the confidence.</summary>
    public abstract double SizeNeeded(double level);

    /// <summary>The least rank that reaches the confidence; the highest if none does.</summary>
    public int RankFor(double level, int count)
    {
        int low = 1, high = count;
        while (low < high)
        {
            int middle = low + (high - low) / 2;
            (low, high) = ConfidenceOfRank(middle, count) >= level - 1e-12 ? (low, middle) : (middle + 1, high);
        }

        return high;
    }

    /// <summary>A share of the population lies below the limit.</summary>
    public sealed record Tolerance(double Coverage) : Promise
    {
        /// <summary>P(Binomial(count, coverage) &lt; rank).</summary>
        public override double ConfidenceOfRank(int rank, int count) => Binomial.AtMost(rank - 1, count, Coverage);

        public override double SizeNeeded(double level) => Math.Log(1 - level) / Math.Log(Coverage);
    }

    /// <summary>All of so many future results lie below the limit.</summary>
    public sealed record Prediction(int Future) : Promise
    {
        /// <summary>The product of (rank + i − 1)/(count + i) over the future results.</summary>
        public override double ConfidenceOfRank(int rank, int count) => rank == count
            ? count / (count + (double)Future)
            : Math.Exp(LogRise(rank) - LogRise(count + 1));

        public override double SizeNeeded(double level) => Future * level / (1 - level);

        private double LogRise(double start) => SpecialFunctions.GammaLn(start + Future) - SpecialFunctions.GammaLn(start);
    }
}

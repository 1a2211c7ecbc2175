using MathNet.Numerics;
using UnCensor.Numerics;

namespace UnCensor.Background;

/// <summary>What a background limit must hold, and how surely a ranked result holds it whatever the distribution.</summary>
internal abstract record LimitRequirement
{
    /// <summary>Whether a lower and an upper limit must hold it between them.</summary>
    public bool IsTwoSided { get; init; }

    /// <summary>The confidence of the result of this rank, from the bottom, among so many, as an upper limit.</summary>
    public abstract double ConfidenceOfRank(int rank, int count);

    /// <summary>
    /// The confidence of the results that lie so many places from the end, or from both ends. It depends only on how
    /// many places are cut off in all.
    /// </summary>
    public double ConfidenceOfDepth(int depth, int count)
    {
        int rank = count + 1 - (IsTwoSided ? 2 * depth : depth);
        return rank < 1 ? 0 : ConfidenceOfRank(rank, count);
    }

    /// <summary>The size, as a real number, at which the outermost results just reach the confidence.</summary>
    public double SizeNeeded(double level)
    {
        double oneSided = SizeForHighest(level);
        return IsTwoSided
            ? RisingRoot.Of(size => ConfidenceOfWholeRange(size) - level, start: oneSided, stride: oneSided)
            : oneSided;
    }

    /// <summary>The least rank that reaches the confidence as an upper limit; the highest if none does.</summary>
    public int RankFor(double level, int count)
    {
        int low = 1;
        int high = count;
        while (low < high)
        {
            int middle = low + (high - low) / 2;
            if (ConfidenceOfRank(middle, count) >= level - 1e-12)
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        return high;
    }

    /// <summary>The greatest depth that reaches the confidence; 1, for the outermost results, if none does.</summary>
    public int DepthFor(double level, int count)
    {
        int places = count + 1 - RankFor(level, count);
        return IsTwoSided ? Math.Max(1, places / 2) : places;
    }

    private protected abstract double SizeForHighest(double level);

    private protected abstract double ConfidenceOfWholeRange(double size);

    /// <summary>A share of the population lies within the limit.</summary>
    public sealed record Tolerance(double Coverage) : LimitRequirement
    {
        /// <summary>P(Binomial(count, coverage) &lt; rank).</summary>
        public override double ConfidenceOfRank(int rank, int count) => Binomial.AtMost(rank - 1, count, Coverage);

        private protected override double SizeForHighest(double level) => Math.Log(1 - level) / Math.Log(Coverage);

        private protected override double ConfidenceOfWholeRange(double size) =>
            1 - Math.Pow(Coverage, size - 1) * (Coverage + size * (1 - Coverage));
    }

    /// <summary>All of so many future results lie within the limit.</summary>
    public sealed record Prediction(int Future) : LimitRequirement
    {
        /// <summary>The product of (rank + i − 1)/(count + i) over the future results.</summary>
        public override double ConfidenceOfRank(int rank, int count) => rank == count
            ? count / (count + (double)Future)
            : Math.Exp(LogRise(rank) - LogRise(count + 1));

        private protected override double SizeForHighest(double level) => Future * level / (1 - level);

        private protected override double ConfidenceOfWholeRange(double size) =>
            size / (size + Future) * ((size - 1) / (size + Future - 1));

        private double LogRise(double start) => SpecialFunctions.GammaLn(start + Future) - SpecialFunctions.GammaLn(start);
    }
}

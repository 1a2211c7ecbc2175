using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Estimators;

/// <summary>The normal score of every observation on a probability plot.</summary>
/// <param name="Detects">One score per detect, ascending.</param>
/// <param name="Nondetects">One score per nondetect, by ascending limit; none for a limit above every detect.</param>
internal sealed record NormalScores(double[] Detects, double[] Nondetects)
{
    public static NormalScores Of(ScaledSample sample, PlottingPositions positions) =>
        sample.HasOneLimit ? ByRank(sample, positions) : ByExceedance(sample);

    /// <summary>The scores, with a warning for any nondetects that they leave out.</summary>
    public static NormalScores Of(ScaledSample sample, FitContext context)
    {
        NormalScores scores = Of(sample, context.Options.Positions);
        if (sample.NondetectCount - scores.Nondetects.Length is > 0 and int leftOut)
        {
            context.Warnings.Add(new Caution.LimitsAboveEveryDetect(leftOut));
        }

        return scores;
    }

    /// <summary>With one limit, the scores depend on the rank alone.</summary>
    public static double[] OfRanks(int count, PlottingPositions positions)
    {
        double offset = positions == PlottingPositions.Blom ? 0.375 : 0;
        double[] scores = new double[count];
        for (int i = 0; i < (scores.Length + 1) / 2; i++)
        {
            scores[i] = Gaussian.Quantile((i + 1 - offset) / (scores.Length + 1 - 2 * offset));
            scores[^(i + 1)] = -scores[i];
        }

        return scores;
    }

    /// <summary>
    /// Helsel and Cohn (1988): from the highest limit down, each band of detects shares the probability between two limits.
    /// </summary>
    /// <param name="detects">Ascending.</param>
    /// <param name="limits">Ascending.</param>
    /// <param name="counts">The number of nondetects at each limit.</param>
    /// <param name="detectScores">Receives a score per detect.</param>
    /// <param name="nondetectScores">Receives a score per nondetect that has one, unless it is empty.</param>
    /// <param name="usesTable">For a simulated sample, where speed counts for more than the last digits.</param>
    /// <returns>The number of nondetects that have a score.</returns>
    public static int PlaceByExceedance(
        ReadOnlySpan<double> detects,
        ReadOnlySpan<double> limits,
        ReadOnlySpan<int> counts,
        Span<double> detectScores,
        Span<double> nondetectScores,
        bool usesTable = false)
    {
        int usable = 0, placed = 0;
        for (; usable < limits.Length && limits[usable] <= detects[^1]; usable++)
        {
            placed += counts[usable];
        }

        int nondetectsAtOrBelow = placed, bandEnd = detects.Length;
        double belowNextLimit = 1;
        for (int j = usable - 1; j >= 0; j--)
        {
            int bandStart = bandEnd;
            while (bandStart > 0 && detects[bandStart - 1] >= limits[j])
            {
                bandStart--;
            }

            double belowLimit = belowNextLimit * (bandStart + nondetectsAtOrBelow) / (bandEnd + nondetectsAtOrBelow);
            nondetectsAtOrBelow -= counts[j];
            Spread(detectScores[bandStart..bandEnd], belowLimit, belowNextLimit, usesTable);
            if (!nondetectScores.IsEmpty)
            {
                Spread(nondetectScores.Slice(nondetectsAtOrBelow, counts[j]), 0, belowLimit, usesTable);
            }

            (belowNextLimit, bandEnd) = (belowLimit, bandStart);
        }

        Spread(detectScores[..bandEnd], 0, belowNextLimit, usesTable);
        return placed;
    }

    private static NormalScores ByRank(ScaledSample sample, PlottingPositions positions)
    {
        double[] scores = OfRanks(sample.Count, positions);
        return new NormalScores(scores[sample.NondetectCount..], scores[..sample.NondetectCount]);
    }

    public static NormalScores ByExceedance(ScaledSample sample)
    {
        double[] detects = new double[sample.DetectCount], nondetects = new double[sample.NondetectCount];
        return new NormalScores(
            detects,
            nondetects[..PlaceByExceedance(sample.SortedDetects, sample.Limits, sample.LimitCounts, detects, nondetects)]);
    }

    private static void Spread(Span<double> scores, double from, double to, bool usesTable)
    {
        for (int rank = 1; rank <= scores.Length; rank++)
        {
            double p = from + (to - from) * rank / (scores.Length + 1);
            scores[rank - 1] = usesTable ? QuantileTable.At(p) : Gaussian.Quantile(p);
        }
    }
}

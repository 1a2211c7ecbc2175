using UnCensor.Numerics;

namespace UnCensor.Estimators;

/// <summary>The normal score of every observation on a probability plot.</summary>
/// <param name="Detects">One score per detect, ascending.</param>
/// <param name="Nondetects">One score per nondetect, by ascending limit; none for a limit above every detect.</param>
internal sealed record NormalScores(double[] Detects, double[] Nondetects)
{
    public static NormalScores Of(ScaledSample sample, PlottingPositions positions) => sample.HasOneLimit ? ByRank(sample, positions) : ByExceedance(sample);

    /// <summary>The scores, with a warning for any nondetects that they leave out.</summary>
    public static NormalScores Of(ScaledSample sample, FitContext context)
    {
        NormalScores scores = Of(sample, context.Options.Positions);
        if (sample.NondetectCount - scores.Nondetects.Length is > 0 and int leftOut)
        {
            context.Warnings.Add($"This method leaves out {Figures.Count(leftOut, "nondetect")} with a limit above every detect.");
        }

        return scores;
    }

    private static NormalScores ByRank(ScaledSample sample, PlottingPositions positions)
    {
        double offset = positions == PlottingPositions.Blom ? 0.375 : 0;
        double[] scores = new double[sample.Count];
        for (int i = 0; i < (scores.Length + 1) / 2; i++)
        {
            scores[i] = Gaussian.Quantile((i + 1 - offset) / (scores.Length + 1 - 2 * offset));
            scores[^(i + 1)] = -scores[i];
        }

        return new NormalScores(scores[sample.NondetectCount..], scores[..sample.NondetectCount]);
    }

    // Helsel and Cohn (1988): from the highest limit down, each band of detects shares the probability between two limits.
    private static NormalScores ByExceedance(ScaledSample sample)
    {
        double[] detects = sample.SortedDetects;
        int highest = Array.FindLastIndex(sample.Limits, limit => limit <= detects[^1]);
        int nondetectsAtOrBelow = sample.LimitCounts.Take(highest + 1).Sum(), bandEnd = detects.Length;
        NormalScores scores = new(new double[detects.Length], new double[nondetectsAtOrBelow]);
        double belowNextLimit = 1;
        for (int j = highest; j >= 0; j--)
        {
            int bandStart = bandEnd;
            while (bandStart > 0 && detects[bandStart - 1] >= sample.Limits[j])
            {
                bandStart--;
            }

            double belowLimit = belowNextLimit * (bandStart + nondetectsAtOrBelow) / (bandEnd + nondetectsAtOrBelow);
            nondetectsAtOrBelow -= sample.LimitCounts[j];
            Spread(scores.Detects.AsSpan(bandStart..bandEnd), belowLimit, belowNextLimit);
            Spread(scores.Nondetects.AsSpan(nondetectsAtOrBelow, sample.LimitCounts[j]), 0, belowLimit);
            (belowNextLimit, bandEnd) = (belowLimit, bandStart);
        }

        Spread(scores.Detects.AsSpan(..bandEnd), 0, belowNextLimit);
        return scores;
    }

    private static void Spread(Span<double> scores, double from, double to)
    {
        for (int rank = 1; rank <= scores.Length; rank++)
        {
            scores[rank - 1] = Gaussian.Quantile(from + (to - from) * rank / (scores.Length + 1));
        }
    }
}

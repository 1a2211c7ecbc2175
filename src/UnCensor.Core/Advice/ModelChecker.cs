using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Intervals;
using UnCensor.Likelihood;
using UnCensor.Numerics;

namespace UnCensor.Advice;

/// <summary>The probability-plot correlation test, with its p-value simulated under the sample's own limits.</summary>
internal static class ModelChecker
{
    private const int Blocks = 10;
    private const int LargeSampleBlocks = 2;
    private const int LargeSample = 300;

    /// <summary>
    /// A larger sample is checked on a random part of this size: all of it would be slow, and reject any model.
    /// </summary>
    private const int MaxObservations = 5000;

    /// <summary>Through fewer different values than this, any model draws a straight enough line.</summary>
    private const int LeastDistinctDetects = 4;

    /// <summary>A quick check stops when its count lies this many standard errors from the level of rejection.</summary>
    private const double ClearVerdict = 3;

    public static bool CanTell(Sample sample)
    {
        Span<double> seen = stackalloc double[LeastDistinctDetects];
        int distinct = 0;
        foreach (double detect in sample.IsSummary ? [] : sample.Plain!.Detects)
        {
            if (!seen[..distinct].Contains(detect))
            {
                seen[distinct++] = detect;
                if (distinct == LeastDistinctDetects)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Runs every simulation. Null when the model cannot apply, or the check cannot tell.</summary>
    public static ModelCheck? Check(Sample sample, Model model, int seed, CancellationToken cancellation)
    {
        if (Distribution.Of(model) is { IsGaussian: false } general)
        {
            return PartToCheck(sample, model, seed) is { } part ? CheckGeneral(general, part, seed, cancellation) : null;
        }

        if (PartToCheck(sample, model, seed) is not { } data
            || StraightnessNull.Fitted(data, seed) is not { } expected
            || Correlation(data, expected.RankScores) is not { } observed)
        {
            return null;
        }

        double[][] blocks = new double[BlocksFor(data)][];
        Cores.For(blocks.Length, block => blocks[block] = expected.Block(block), cancellation);
        return new ModelCheck(
            model,
            observed,
            (blocks.Sum(block => CountAtMost(observed, block)) + 1.0) / (blocks.Sum(block => block.Length) + 1));
    }

    /// <summary>Stops once the verdict is clear, so a p-value far from 0.05 is rough.</summary>
    public static ModelCheck? CheckQuickly(Sample sample, Model model, int seed)
    {
        if (PartToCheck(sample, model, seed) is not { } data
            || (data.HasOneLimit ? StraightnessNull.Shared(data, seed) : StraightnessNull.Fitted(data, seed)) is not { } expected
            || Correlation(data, expected.RankScores) is not { } observed)
        {
            return null;
        }

        int kept = 0;
        int noStraighter = 0;
        for (int block = 0; block < BlocksFor(data) && !IsClear(noStraighter, kept); block++)
        {
            double[] simulated = expected.Block(block);
            kept += simulated.Length;
            noStraighter += CountAtMost(observed, simulated);
        }

        return new ModelCheck(model, observed, (noStraighter + 1.0) / (kept + 1));
    }

    /// <summary>
    /// The fitted distribution carries each value to a normal score, and each simulated sample is fitted anew.
    /// </summary>
    private static ModelCheck? CheckGeneral(
        Distribution distribution, ScaledSample data, int seed, CancellationToken cancellation)
    {
        double[] rankScores = NormalScores.OfRanks(data.Count, PlottingPositions.Blom);
        FittedDistribution? population = GeneralFit.Of(distribution, data, []).Value?.Population;
        if (population is null || Straightness(data) is not { } observed)
        {
            return null;
        }

        var design = LimitDesign.Of(data);
        double?[] simulated = new double?[BlocksFor(data) * StraightnessNull.SamplesPerBlock - 1];
        Cores.For(simulated.Length, Simulate, cancellation);
        return new ModelCheck(
            distribution.Model,
            observed,
            (simulated.Count(value => value <= observed) + 1.0) / (simulated.Count(value => value is not null) + 1));

        void Simulate(int index)
        {
            RandomStream random = new(seed, index);
            simulated[index] = Straightness(design.Simulate(population, ref random));
        }

        double? Straightness(ScaledSample values) =>
            values.DetectCount >= PointEstimate.LeastDetects
                && GeneralFit.Of(distribution, values, [], GeneralLikelihood.Rough).Value?.Population is { } own
                ? Correlation(values.Transformed(own.NormalScore), rankScores)
                : null;
    }

    private static bool IsClear(int noStraighter, int kept)
    {
        double expected = ModelCheck.RejectionLevel * kept;
        return Math.Abs(noStraighter - expected) > ClearVerdict * Math.Sqrt(expected * (1 - ModelCheck.RejectionLevel));
    }

    private static int BlocksFor(ScaledSample data) => data.Count > LargeSample ? LargeSampleBlocks : Blocks;

    private static int CountAtMost(double observed, double[] simulated)
    {
        int count = 0;
        foreach (double correlation in simulated)
        {
            count += correlation <= observed ? 1 : 0;
        }

        return count;
    }

    private static ScaledSample? PartToCheck(Sample sample, Model model, int seed)
    {
        ScaledSample? whole = CanTell(sample) ? sample.On(model).Value : null;
        return whole?.Count > MaxObservations ? RandomPart(whole, seed) : whole;
    }

    private static double? Correlation(ScaledSample sample, double[] rankScores)
    {
        if (sample.DetectCount < PointEstimate.LeastDetects)
        {
            return null;
        }

        double[] scores =
            sample.HasOneLimit
                ? rankScores[sample.NondetectCount..]
                : NormalScores.Of(sample, PlottingPositions.Blom).Detects;
        AverageOverTies(sample.SortedDetects, scores);
        return ProbabilityLine.Through(sample, scores).Value?.Correlation is { } correlation && double.IsFinite(correlation)
            ? correlation
            : null;
    }

    // Laboratories round their results, and the steps that this makes on the plot say nothing about the model.
    private static void AverageOverTies(double[] values, double[] scores)
    {
        for (int start = 0, end; start < values.Length; start = end)
        {
            double sum = 0;
            for (end = start; end < values.Length && values[end] == values[start]; end++)
            {
                sum += scores[end];
            }

            if (end - start > 1)
            {
                scores.AsSpan(start..end).Fill(sum / (end - start));
            }
        }
    }

    private static ScaledSample RandomPart(ScaledSample sample, int seed)
    {
        Resampler resampler = new(sample);
        return resampler.Take(Array.ConvertAll(resampler.Shuffled(seed), place => place < MaxObservations ? 1 : 0));
    }
}

using UnCensor.Estimators;
using UnCensor.Intervals;
using UnCensor.Likelihood;
using UnCensor.Numerics;

namespace UnCensor.Advice;

/// <summary>The probability-plot correlation test, with its p-value simulated under the sample's own limits.</summary>
internal static class ModelChecker
{
    private const int Simulations = 999;
    private const int LargeSampleSimulations = 199;
    private const int LargeSample = 300;

    /// <summary>A larger sample is checked on a random part of this size: all of it would be slow, and reject any model.</summary>
    private const int MaxObservations = 5000;

    /// <summary>Null when the model cannot apply, or the detects are all equal.</summary>
    public static ModelCheck? Check(Sample sample, Model model, int seed, CancellationToken cancellation)
    {
        if (sample.IsSummary || sample.On(model).Value is not { } whole)
        {
            return null;
        }

        ScaledSample data = whole.Count > MaxObservations ? RandomPart(whole, seed) : whole;
        if (Correlation(data) is not { } observed || LikelihoodFit.Of(data).Value is not { } fit)
        {
            return null;
        }

        var design = LimitDesign.Of(data);
        double[] limits = Array.ConvertAll(design.Limits, limit => (limit - fit.Mean) / fit.Sd),
            rankScores = NormalScores.OfRanks(data.Count, PlottingPositions.Blom);
        int kept = 0, noStraighter = 0;
        Cores.For(
            data.Count > LargeSample ? LargeSampleSimulations : Simulations,
            () => new StraightnessSimulation(design, limits, rankScores),
            Simulate,
            cancellation);
        return new ModelCheck(model, observed, (noStraighter + 1.0) / (kept + 1));

        void Simulate(int index, StraightnessSimulation simulation)
        {
            if (simulation.Run(new RandomStream(seed, index)) is { } simulated)
            {
                Interlocked.Increment(ref kept);
                Interlocked.Add(ref noStraighter, simulated <= observed ? 1 : 0);
            }
        }
    }

    private static double? Correlation(ScaledSample sample)
    {
        if (sample.DetectCount < PointEstimate.LeastDetects)
        {
            return null;
        }

        double[] scores = NormalScores.Of(sample, PlottingPositions.Blom).Detects;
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

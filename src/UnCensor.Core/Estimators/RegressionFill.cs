using UnCensor.Distributions;
using UnCensor.Likelihood;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Estimators;

/// <summary>Regression on order statistics under any distribution, as ProUCL does it for the gamma.</summary>
internal static class RegressionFill
{
    /// <summary>ProUCL's least fill-in, whatever the unit.</summary>
    public const double Floor = 0.01;

    /// <summary>The detects, and each nondetect on the line through them.</summary>
    public static Outcome<double[]> Complete(Distribution distribution, ScaledSample sample, List<Caution> warnings)
    {
        Outcome<GeneralFit> ofDetects = GeneralFit.Of(distribution, ScaledSample.Of(sample.SortedDetects, []), []);
        if (ofDetects.IsRefused)
        {
            return ofDetects.Refusal;
        }

        // Nondetects whose limit lies above every detect may be anywhere, so those of each limit spread over the whole
        // range.
        var scores = NormalScores.ByExceedance(sample);
        IEnumerable<double> positions = scores.Nondetects.Select(Gaussian.Cdf).Concat(
            from j in Enumerable.Range(0, sample.Limits.Length)
            where sample.Limits[j] > sample.SortedDetects[^1]
            from rank in Enumerable.Range(1, sample.LimitCounts[j])
            select rank / (sample.LimitCounts[j] + 1.0));
        FittedDistribution population = ofDetects.Value.Population;
        Outcome<ProbabilityLine> line =
            ProbabilityLine.Through(
                sample, Array.ConvertAll(scores.Detects, score => population.Quantile(Gaussian.Cdf(score))));
        if (line.IsRefused)
        {
            return line.Refusal;
        }

        double[] fills = [.. positions.Select(position => line.Value.At(population.Quantile(position)))];
        if (fills.Count(fill => fill < Floor) is > 0 and int raised)
        {
            warnings.Add(new Caution.FillInsRaised(raised, Floor));
        }

        return (double[])[.. fills.Select(fill => Math.Max(fill, Floor)), .. sample.SortedDetects];
    }

    public static Outcome<Fit> Fit(Distribution distribution, ScaledSample sample, FitContext context)
    {
        Outcome<double[]> completed = Complete(distribution, sample, context.Warnings);
        Outcome<GeneralFit> refit =
            completed.IsRefused ? completed.Refusal : GeneralFit.Of(distribution, ScaledSample.Of(completed.Value, []), []);
        if (refit.IsRefused)
        {
            return refit.Refusal;
        }

        var moments = Moments.Of(completed.Value);
        Fit refitted = distribution.Report(refit.Value.Population, sample.Count);
        return new Fit(moments.Mean, moments.Sd) { Details = refitted.Details };
    }
}

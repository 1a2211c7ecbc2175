using UnCensor.Likelihood;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Estimators;

internal sealed class GleitEstimator : Estimator
{
    private const int ListedIterations = 200;

    internal override EstimatorTraits Traits { get; } = new(
        "gleit", "Iterative (Gleit)", "Iterative", "Iter.", EstimatorFamily.Parametric)
    {
        WhatItDoes = "Gives each nondetect the mean and variance that the current fit expects below its limit, refits, "
            + "and repeats until the fit stops moving.",
        WhenToUse = "Small samples that follow the model. It stays close to maximum likelihood, with a slightly "
            + "larger standard deviation.",
        Reference = "Gleit, A. 1985. Environmental Science & Technology 19: 1201-1206.",
    };

    internal override Outcome<Fit> Fit(ScaledSample sample, FitContext context)
    {
        Outcome<Standardized> standardized = Standardized.Of(sample);
        if (standardized.IsRefused)
        {
            return standardized.Refusal;
        }

        Standardized data = standardized.Value;
        GleitOptions controls = context.Options.Gleit;
        double mean = (controls.MeanSeed - data.Centre) / data.Unit ?? 0, sd = controls.SdSeed / data.Unit ?? 1;
        List<double[]>? steps = context.Debug is null ? null : [];
        for (int iteration = 1; iteration <= controls.MaxIterations && double.IsFinite(sd); iteration++)
        {
            (double nextMean, double nextSd) = Step(sample, data, mean, sd);
            bool settled = Math.Max(Math.Abs(nextMean - mean), Math.Abs(nextSd - sd)) <= controls.Accuracy * nextSd;
            if (settled || iteration <= ListedIterations)
            {
                steps?.Add(
                    DebugRow(data, iteration, data.Limits.Length > 0
                        ? (data.Limits[0] - mean) / sd
                        : double.NegativeInfinity, nextMean, nextSd));
            }

            (mean, sd) = (nextMean, nextSd);
            if (settled)
            {
                WarnIfStoppedEarly(sample, data, mean, sd, context);
                context.Debug?.Add(
                    new DebugPage(
                        "Gleit's iterations",
                        Sums(sample),
                        ["K", "ProbDens", "CumDist", "Mean", "Variance", "StdDev"],
                        steps));
                return new Fit(data.Restore(mean), data.Unit * sd)
                {
                    Details = [new("iterations", "Iterations", iteration)],
                };
            }
        }

        return Refusals.GleitNotConverged(controls.MaxIterations);
    }

    // The detects' mean is zero in standardized units. The variance is taken about the new mean:
    // UnCensor 4.0 took the previous one, and so never converged on censored data.
    private static (double Mean, double Sd) Step(ScaledSample sample, Standardized data, double mean, double sd)
    {
        double sum = 0, squares = sample.DetectCount * data.DetectVariance;
        for (int j = 0; j < data.Limits.Length; j++)
        {
            double score = (data.Limits[j] - mean) / sd, ratio = Gaussian.Ratio(score), expected = mean - sd * ratio;
            sum += data.Counts[j] * expected;
            squares += data.Counts[j] * (sd * sd * (1 - Gaussian.Curvature(score, ratio)) + expected * expected);
        }

        double next = sum / sample.Count;
        return (next, Math.Sqrt((squares - sample.Count * next * next) / (sample.Count - 1)));
    }

    // Under heavy censoring the steps are tiny long before the end, so a loose accuracy can stop far from it.
    private static void WarnIfStoppedEarly(
        ScaledSample sample, Standardized data, double mean, double sd, FitContext context)
    {
        if (context.Options.Gleit.Accuracy <= GleitOptions.Default.Accuracy)
        {
            return;
        }

        (double laterMean, double laterSd) = (mean, sd);
        for (int i = 0; i < 1000; i++)
        {
            (laterMean, laterSd) = Step(sample, data, laterMean, laterSd);
        }

        if (Math.Max(Math.Abs(laterMean - mean), Math.Abs(laterSd - sd)) > 0.01 * laterSd)
        {
            context.Warnings.Add(new Caution.StoppedEarly());
        }
    }

    private static double[] DebugRow(Standardized data, int iteration, double lowestLimitScore, double mean, double sd) =>
        [iteration, Gaussian.Density(lowestLimitScore), Gaussian.Cdf(lowestLimitScore), data.Restore(mean), Math.Pow(
            data.Unit * sd, 2),
            data.Unit * sd];

    private static Quantity[] Sums(ScaledSample sample)
    {
        (int count, double mean, double spread) = sample.Detected;
        return
        [
            new("sum", "Sum X", count * mean), new("sumOfSquares", "Sum X Square", count * (spread * spread + mean * mean)),
        ];
    }
}

using UnCensor.Numerics;

namespace UnCensor.Estimators;

internal sealed class DeltaLognormalEstimator : Estimator
{
    internal override EstimatorTraits Traits { get; } = new(
        "delta-log", "EPA Delta Log", "EPA Delta Log", "EPA", EstimatorFamily.Lognormal)
    {
        WhatItDoes = "Treats the population as a mixture: each nondetect stands at its limit, "
            + "and the detects follow a lognormal distribution. It also gives the mixture's 95th and 99th percentiles.",
        WhenToUse = "When a discharge permit calls for it. Counting nondetects at their limits makes its mean run high. "
            + "It ignores the log option, and a summary must describe the logarithms.",
        Reference = "US EPA 1991. Technical Support Document for Water Quality-based Toxics Control, "
            + "appendix E. EPA/505/2-90-001.",
    };

    internal override Outcome<Fit> Fit(ScaledSample sample, FitContext context)
    {
        double logMean = sample.Detected.Mean, logSd = sample.Detected.Sd, weight =
            (double)sample.DetectCount / sample.Count;
        double logOfDetectMean = logMean + logSd * logSd / 2;

        // In units of the detects' mean, and about the mixture's mean, so that no square overflows or cancels.
        double mean = weight;
        for (int j = 0; j < sample.Limits.Length; j++)
        {
            mean += Math.Exp(sample.Limits[j] - logOfDetectMean) * sample.LimitCounts[j] / sample.Count;
        }

        double variance = weight * (MathNet.Numerics.SpecialFunctions.Expm1(logSd * logSd) + Math.Pow(1 - mean, 2));
        for (int j = 0; j < sample.Limits.Length; j++)
        {
            variance += Math.Pow(Math.Exp(sample.Limits[j] - logOfDetectMean) - mean, 2) * sample.LimitCounts[j]
                / sample.Count;
        }

        double unit = Math.Exp(logOfDetectMean);
        context.Debug?.Add(new DebugPage(
            "The mixture",
            [new("delta", "delta (share censored)", 1 - weight), new("detectLogMean", "Mean of logged detects", logMean),
                new("detectLogVariance", "Their variance", logSd * logSd),
                new("lognormalMean", "Lognormal part's mean", unit)]));
        return new Fit(unit * mean, unit * Math.Sqrt(variance))
        {
            Details = [new("percentile95", "95th percentile", Percentile(sample, 0.95)),
                new("percentile99", "99th percentile", Percentile(sample, 0.99))],
        };
    }

    // Walks up the limits: the percentile lies on the lognormal part below a limit, or on that limit's point mass.
    private static double Percentile(ScaledSample logs, double probability)
    {
        double wanted = probability * logs.Count;
        for (int j = 0; j < logs.Limits.Length; j++)
        {
            if (LognormalPartReaches(wanted) is double below && below < logs.Limits[j])
            {
                return Math.Exp(below);
            }

            wanted -= logs.LimitCounts[j];
            if (LognormalPartReaches(wanted) <= logs.Limits[j])
            {
                return Math.Exp(logs.Limits[j]);
            }
        }

        return Math.Exp(LognormalPartReaches(wanted));

        double LognormalPartReaches(double count) =>
            count <= 0 ? double.NegativeInfinity
            : count >= logs.DetectCount ? double.PositiveInfinity
            : logs.Detected.Mean + logs.Detected.Sd * Gaussian.Quantile(count / logs.DetectCount);
    }
}

using UnCensor.Numerics;

namespace UnCensor.Estimators;

internal sealed class HelselEstimator : Estimator
{
    internal override EstimatorTraits Traits { get; } =
        new("helsel", "Helsel's Robust", "Helsel's Robust", "Robust", EstimatorFamily.Lognormal)
        {
            NeedsRawData = true,
            WhatItDoes = "Fits a line to the logged detects on a probability plot, fills in the nondetects from that line, "
            + "and takes the ordinary mean and standard deviation of the completed sample.",
            WhenToUse = "When no model fits well or more than half is censored: the detects count as they are, "
            + "and the lognormal model shapes only the fill-ins. It ignores the log option.",
            Reference = "Helsel, D.R. 1990. Environmental Science & Technology 24: 1766-1774.",
        };

    /// <summary>Completes the sample with a value at each nondetect's score.</summary>
    internal static Outcome<Fit> Complete(ScaledSample logs, NormalScores scores, FitContext context)
    {
        Outcome<ProbabilityLine> outcome = ProbabilityLine.Through(logs, scores.Detects);
        if (outcome.IsRefused)
        {
            return outcome.Refusal;
        }

        ProbabilityLine line = outcome.Value;
        double[] filled = scores.Nondetects, completed = new double[filled.Length + logs.DetectCount];
        for (int i = 0; i < completed.Length; i++)
        {
            completed[i] = Math.Exp(i < filled.Length ? line.At(filled[i]) : logs.SortedDetects[i - filled.Length]);
        }

        context.Debug?.Add(FillInPage(logs.LimitOfEachNondetect(), filled, line));
        var moments = Moments.Of(completed);
        return new Fit(moments.Mean, moments.Sd) { Details = line.Details };
    }

    internal override Outcome<Fit> Fit(ScaledSample sample, FitContext context) =>
        Complete(sample, NormalScores.Of(sample, context), context);

    private static DebugPage FillInPage(double[] logLimits, double[] scores, ProbabilityLine line) => FitContext.Table(
        "Helsel's fill-ins",
        line.Details,
        ["Rank", "z Score", "Det. Limit", "Predict.NLog", "Predict.Vals."],
        scores.Length,
        i => [i + 1, scores[i], Math.Exp(logLimits[i]), line.At(scores[i]), Math.Exp(line.At(scores[i]))]);
}

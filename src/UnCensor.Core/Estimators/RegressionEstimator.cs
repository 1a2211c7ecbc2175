namespace UnCensor.Estimators;

internal sealed class RegressionEstimator : Estimator
{
    internal override EstimatorTraits Traits { get; } = new(
        "ros", "Regression", "Regression", "Regress", EstimatorFamily.Parametric)
    {
        NeedsRawData = true,
        FitsAnyModel = true,
        WhatItDoes = "Fits a straight line to the detects on a normal probability plot. "
            + "The line's intercept is the mean and its slope the standard deviation.",
        WhenToUse = "When the probability plot is straight and you want an estimate that can be read off it. "
            + "It is a little less precise than maximum likelihood.",
        Reference = "Newman, M.C., Dixon, P.M., Looney, B.B. and Pinder, J.E. 1989. Water Resources Bulletin 25: 905-916.",
    };

    internal override Outcome<Fit> Fit(ScaledSample sample, FitContext context)
    {
        if (context.General is { } distribution)
        {
            return RegressionFill.Fit(distribution, sample, context);
        }

        double[] scores = NormalScores.Of(sample, context).Detects;
        Outcome<ProbabilityLine> outcome = ProbabilityLine.Through(sample, scores);
        if (outcome.IsRefused)
        {
            return outcome.Refusal;
        }

        ProbabilityLine line = outcome.Value;
        context.Debug?.Add(FitContext.Table(
            "The detects and their normal scores",
            line.Details,
            ["Detect", "z Score", context.IsLogScale ? "Log" : "Obs.Vals.", "On the line"],
            scores.Length,
            i => [i + 1, scores[i], sample.SortedDetects[i], line.At(scores[i])]));
        return new Fit(line.Intercept, line.Slope) { Details = [line.Details[0]] };
    }
}

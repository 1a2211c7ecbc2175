using UnCensor.Distributions;
using UnCensor.Likelihood;
using UnCensor.Wording;

namespace UnCensor.Estimators;

internal sealed class MaximumLikelihoodEstimator : Estimator
{
    internal override EstimatorTraits Traits { get; } = new(
        "mle", "Maximum Likelihood", "MaxLikelihood", "MLE", EstimatorFamily.Parametric)
    {
        FitsAnyModel = true,
        UsesRanges = true,
        WhatItDoes = "Finds the mean and standard deviation under which the detects, and the count of "
            + "nondetects at each limit, "
            + "are most probable.",
        WhenToUse = "The first choice when a normal or lognormal model fits, there are more than 20 observations, "
            + "and at most half are nondetects. In smaller samples its standard deviation runs low.",
        Reference = "Cohen, A.C. 1959. Technometrics 1: 217-237.",
    };

    internal override Outcome<Fit> Fit(ScaledSample sample, FitContext context)
    {
        if (context.General is { } distribution)
        {
            return FitGeneral(distribution, sample, context);
        }

        List<Natural>? path = context.Debug is null ? null : [];
        Outcome<LikelihoodFit> outcome = LikelihoodFit.Of(sample, path);
        if (outcome.IsRefused)
        {
            return outcome.Refusal;
        }

        LikelihoodFit fit = outcome.Value;
        if (2L * sample.NondetectCount > sample.Count)
        {
            context.Warnings.Add(new Caution.MostlyCensored());
        }

        context.Debug?.Add(FitContext.Table(
            "Cohen's quantities and Newton's iterations",
            CohenQuantities(sample, fit),
            ["K", "Mean", "StdDev"],
            path!.Count,
            step => [step + 1, fit.Data.Restore(path[step].Mean), fit.Data.Unit * path[step].Sd]));
        return new Fit(fit.Mean, fit.Sd);
    }

    private static Outcome<Fit> FitGeneral(Distribution distribution, ScaledSample sample, FitContext context)
    {
        Outcome<GeneralFit> fit = GeneralFit.Of(distribution, sample, context.Ranges);
        if (fit.IsRefused)
        {
            return fit.Refusal;
        }

        if (2L * sample.DetectCount < fit.Value.Count)
        {
            context.Warnings.Add(new Caution.MostlyCensored());
        }

        return distribution.Report(fit.Value.Population, fit.Value.Count) with { Population = fit.Value.Population };
    }

    private static Quantity[] CohenQuantities(ScaledSample sample, LikelihoodFit fit)
    {
        Quantity share = new("h", "h (share censored)", (double)sample.NondetectCount / sample.Count);
        double gap = sample.Limits.Length == 1 ? sample.Detected.Mean - sample.Limits[0] : 0;
        return gap > 0
            ? [share, new("gamma", "gamma", Math.Pow(sample.Detected.Spread / gap, 2)),
            new("lambda", "lambda", (sample.Detected.Mean - fit.Mean) / gap)]
            : [share];
    }
}

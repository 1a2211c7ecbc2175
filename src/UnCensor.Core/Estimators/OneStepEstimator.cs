using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Estimators;

internal sealed class OneStepEstimator : Estimator
{
    internal override EstimatorTraits Traits { get; } = new(
        "one-step", "One-Step", "One-Step", "OneStep", EstimatorFamily.Parametric)
    {
        NeedsOneLimit = true,
        WhatItDoes = "Takes the share of nondetects as the probability of falling below the limit, "
            + "which turns the likelihood equations into a formula.",
        WhenToUse = "To get nearly the maximum likelihood answer in a form that can be checked by hand. It "
            + "needs one detection limit.",
        Reference = "Persson, T. and Rootzén, H. 1977. Biometrika 64: 123-128.",
    };

    internal override Outcome<Fit> Fit(ScaledSample sample, FitContext context)
    {
        (int detects, double mean, double spread) = sample.Detected;
        if (sample.NondetectCount == 0)
        {
            context.Debug?.Add(
                new DebugPage(
                    "No nondetects: the detects' own moments",
                    [new("detectMean", "Mean", mean), new("detectSpread", "S", spread)]));
            return new Fit(mean, spread);
        }

        double gap = mean - sample.Limits[0], unit = double.Hypot(spread, gap);
        if (unit == 0)
        {
            return Refusals.NoSpread;
        }

        double epsilon = Gaussian.Quantile((double)sample.NondetectCount / sample.Count);
        double a = Gaussian.Density(epsilon) * sample.Count / detects, c = epsilon * gap;
        double sigmaStar = (c + double.Hypot(c, 2 * unit)) / 2;
        double sd = unit * Math.Sqrt(Math.Pow(spread / unit, 2) + a * (a - epsilon) * Math.Pow(sigmaStar / unit, 2));
        context.Debug?.Add(new DebugPage(
            "The restricted likelihood's quantities",
            [
                new("epsilon", "epsilon", epsilon),
                new("a", "a", a),
                new("c", "C", c),
                new("sigmaStar", "sigma star", sigmaStar),
            ]));
        return new Fit(mean - a * sigmaStar, sd);
    }
}

using UnCensor.Distributions;
using UnCensor.Wording;

namespace UnCensor.Estimators;

internal sealed class FillInEstimator : Estimator
{
    internal override EstimatorTraits Traits { get; } =
        new("fill-in", "Fill-In Mean", "Fill-In (default)", "Fill-In", EstimatorFamily.FillIn)
        {
            NeedsRawData = true,
            UsesRanges = true,
            WhatItDoes = "Takes the detects as they are, counts each nondetect at its expected value between zero and its "
                + "limit under a fitted lognormal distribution, and averages.",
            WhenToUse = "Whenever no rule prescribes another method. Its mean cannot contradict the data, and without "
                + "nondetects it is the ordinary mean.",
            Reference = "The method is UnCensor's own.",
        };

    internal override Outcome<Fit> Fit(ScaledSample sample, FitContext context)
    {
        if (context.Options.Model is { } given && !Distribution.Of(given).IsGaussian)
        {
            return Refusals.WrongModel(this, given);
        }

        Outcome<FilledSample> outcome = FilledSample.Of(sample, context.Options.Model ?? Model.Lognormal);
        if (outcome.IsRefused)
        {
            return outcome.Refusal;
        }

        FilledSample filled = outcome.Value;
        if (sample.NondetectCount > 0)
        {
            context.Debug?.Add(FitContext.Table(
                "The fill-ins",
                [],
                ["Det. Limit", "Nondetects", "Fill-in", "Its StdDev", "Counts as"],
                sample.Limits.Length,
                j =>
                [
                    sample.Limits[j],
                    sample.LimitCounts[j],
                    filled.FillIns[j].Mean,
                    filled.FillIns[j].Sd,
                    filled.FillIns[j].Weight,
                ]));
        }

        return new Fit(filled.Mean, filled.Sd) { StudentBasis = (filled.StandardError, sample.Count - 1), Filled = filled };
    }
}

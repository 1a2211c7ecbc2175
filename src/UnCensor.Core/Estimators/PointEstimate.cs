using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Estimators;

/// <summary>A fit carried back to the data's units.</summary>
/// <param name="Fit">What the estimator returned.</param>
/// <param name="BackTransform">Set when the fit describes logarithms.</param>
internal sealed record PointEstimate(Fit Fit, Finney? BackTransform)
{
    public const int LeastDetects = 3;

    public double Mean => BackTransform?.Mean ?? Fit.Mean;

    public double Sd => BackTransform?.Sd ?? Fit.Sd;

    /// <summary>The one path from a sample to a mean, for real and for simulated data alike.</summary>
    public static Outcome<PointEstimate> Of(Estimator estimator, ScaledSample sample, FitContext context)
    {
        if (WhyNot(estimator, sample) is { } refusal)
        {
            return refusal;
        }

        Outcome<Fit> outcome = context.Options.Arithmetic == Arithmetic.V4
            ? Version4.Fit(estimator, sample, context)
            : estimator.Fit(sample, context);
        if (outcome.IsRefused)
        {
            return outcome.Refusal;
        }

        Fit fit = outcome.Value;
        if (fit.Sd == 0)
        {
            return Refusals.NoSpread;
        }

        bool describesLogs = context.IsLogScale && estimator.Traits.FollowsLogOption;
        PointEstimate estimate = new(fit, describesLogs ? Finney.BackTransform(fit.Mean, fit.Sd, sample.Count) : null);
        return double.IsFinite(estimate.Mean) && double.IsFinite(estimate.Sd) && estimate.Sd > 0 ? estimate : Refusals.OutOfRange;
    }

    private static Refusal? WhyNot(Estimator estimator, ScaledSample sample)
    {
        if (sample.DetectCount < LeastDetects)
        {
            return Refusals.TooFewDetects(sample.DetectCount, sample.Count);
        }

        if (estimator.Traits.NeedsOneLimit && !sample.HasOneLimit)
        {
            return Refusals.NeedsOneLimit(estimator, sample.Limits.Length);
        }

        return null;
    }
}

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

    /// <summary>A result between two limits counts as a detect.</summary>
    public static Refusal? TooFew(int detects, int count, IReadOnlyList<RangeResult> ranges) =>
        detects < LeastDetects && detects + ranges.Count(range => !range.IsAbove) is < LeastDetects and int found
            ? Refusals.TooFewDetects(found, count + ranges.Count)
            : null;

    /// <summary>The one path from a sample to a mean, for real and for simulated data alike.</summary>
    public static Outcome<PointEstimate> Of(Estimator estimator, ScaledSample sample, FitContext context)
    {
        if (WhyNot(estimator, sample, context) is { } refusal)
        {
            return refusal;
        }

        Outcome<Fit> outcome = context is { Options.Arithmetic: Arithmetic.V4, General: null }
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
        return double.IsFinite(estimate.Mean) && double.IsFinite(estimate.Sd) && estimate.Sd > 0
            ? estimate
            : Refusals.OutOfRange;
    }

    private static Refusal? WhyNot(Estimator estimator, ScaledSample sample, FitContext context)
    {
        if (TooFew(sample.DetectCount, sample.Count, context.Ranges) is { } tooFew)
        {
            return tooFew;
        }

        if (context.General is { } general && !estimator.Traits.FitsAnyModel)
        {
            return Refusals.WrongModel(estimator, general.Model);
        }

        if (estimator.Traits.NeedsOneLimit && !sample.HasOneLimit)
        {
            return Refusals.NeedsOneLimit(estimator, sample.Limits.Length);
        }

        return null;
    }
}

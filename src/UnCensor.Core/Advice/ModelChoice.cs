using UnCensor.Distributions;
using UnCensor.Likelihood;
using UnCensor.Wording;

namespace UnCensor.Advice;

/// <summary>The model that suits a sample best, and the checks behind it.</summary>
/// <param name="Model">The best, even if it does not fit.</param>
/// <param name="Fits">Null when the data allow no check.</param>
/// <param name="Reason">Why.</param>
internal sealed record ModelChoice(Model Model, bool? Fits, Reason Reason)
{
    public ModelCheck[] Checks { get; private init; } = [];

    /// <param name="sample">The data.</param>
    /// <param name="given">The model that the user named, if any.</param>
    /// <param name="check">Runs the check of one model.</param>
    public static ModelChoice Of(Sample sample, Model? given, Func<Model, ModelCheck?> check)
    {
        ModelCheck? normal = check(Model.Normal), lognormal = check(Model.Lognormal);
        ModelCheck? further = given is { } other && !Distribution.Of(other).IsGaussian ? check(other) : null;
        ModelCheck[] checks = [.. new[] { normal, lognormal, further }.OfType<ModelCheck>()];
        ModelChoice choice = given is { } model
            ? Judge(sample, model, Array.Find(checks, one => one.Model == model))
            : Choose(sample, normal, lognormal);
        return choice with { Checks = checks };
    }

    private static ModelChoice Judge(Sample sample, Model model, ModelCheck? check)
    {
        return new(model, check?.Fits, new Reason.ModelGiven(model, check, sample.IsSummary));
    }

    private static ModelChoice Choose(Sample sample, ModelCheck? normal, ModelCheck? lognormal)
    {
        if (normal is null)
        {
            return new(sample.IsPositive ? Model.Lognormal : Model.Normal, null, new Reason.CannotTell());
        }

        if (lognormal is null)
        {
            return new(Model.Normal, normal.Fits, new Reason.NotPositive(normal));
        }

        bool normalGoesNegative = LikelihoodFit.Of(sample.Plain!).Value is { } fit
            && Plausibility.WeightBelowZero(fit.Mean, fit.Sd) > Plausibility.RealWeightBelowZero;
        if (normal.Fits && normalGoesNegative)
        {
            return new(Model.Lognormal, lognormal.Fits, new Reason.NormalGoesNegative(lognormal));
        }

        bool normalIsBetter =
            normal.Fits == lognormal.Fits ? normal.Correlation > lognormal.Correlation && !normalGoesNegative : normal.Fits;
        (ModelCheck better, ModelCheck other) = normalIsBetter ? (normal, lognormal) : (lognormal, normal);
        return new(
            better.Model,
            better.Fits,
            better.Fits ? new Reason.BetterModel(better, other) : new Reason.NeitherFits(normal, lognormal));
    }
}

using UnCensor.Likelihood;

namespace UnCensor.Advice;

/// <summary>The model that suits a sample best, and the checks behind it.</summary>
/// <param name="Model">The best, even if it does not fit.</param>
/// <param name="Fits">Null when the data allow no check.</param>
/// <param name="Reason">In plain words.</param>
internal sealed record ModelChoice(Model Model, bool? Fits, string Reason)
{
    public const string CannotTell = "The test of fit cannot tell whether a model fits: there are too few different detects.";

    public ModelCheck[] Checks { get; private init; } = [];

    /// <param name="sample">The data.</param>
    /// <param name="given">The model that the user named, if any.</param>
    /// <param name="check">Runs the check of one model.</param>
    public static ModelChoice Of(Sample sample, Model? given, Func<Model, ModelCheck?> check)
    {
        ModelCheck? normal = check(Model.Normal), lognormal = check(Model.Lognormal);
        ModelChoice choice = given is { } model
            ? Judge(sample, model, model == Model.Normal ? normal : lognormal)
            : Choose(sample, normal, lognormal);
        return choice with { Checks = [.. new[] { normal, lognormal }.OfType<ModelCheck>()] };
    }

    private static ModelChoice Judge(Sample sample, Model model, ModelCheck? check)
    {
        string given = $"The {Name(model)} model was given";
        return check is null
            ? new(model, null, sample.IsSummary ? $"{given}, and these data allow no check of it." : $"{given}. {CannotTell}")
            : new(model, check.Fits, $"{given}, and it {Verdict(check)}.");
    }

    private static ModelChoice Choose(Sample sample, ModelCheck? normal, ModelCheck? lognormal)
    {
        if (normal is null)
        {
            return new(sample.IsPositive ? Model.Lognormal : Model.Normal, null, CannotTell);
        }

        if (lognormal is null)
        {
            return new(
                Model.Normal, normal.Fits, $"Values of zero or less rule out the lognormal model, and the normal model {Verdict(normal)}.");
        }

        bool normalGoesNegative = LikelihoodFit.Of(sample.Plain!).Value is { } fit
            && Plausibility.WeightBelowZero(fit.Mean, fit.Sd) > Plausibility.RealWeightBelowZero;
        if (normal.Fits && normalGoesNegative)
        {
            return new(
                Model.Lognormal,
                lognormal.Fits,
                $"The normal model would put real weight below zero, and the lognormal model {Verdict(lognormal)}.");
        }

        bool normalIsBetter = normal.Fits == lognormal.Fits ? normal.Correlation > lognormal.Correlation && !normalGoesNegative : normal.Fits;
        (ModelCheck better, ModelCheck other) = normalIsBetter ? (normal, lognormal) : (lognormal, normal);
        return new(better.Model, better.Fits, (better.Fits, other.Fits) switch
        {
            (true, true) =>
                $"Both models fit, and the {Name(better.Model)} plot is the straighter ({P(better)}; {Name(other.Model)} {P(other)}).",
            (true, false) => $"The {Name(better.Model)} model fits ({P(better)}) and the {Name(other.Model)} model does not ({P(other)}).",
            _ => $"Neither model fits (normal {P(normal)}; lognormal {P(lognormal)}).",
        });
    }

    private static string Name(Model model) => model == Model.Normal ? "normal" : "lognormal";

    private static string P(ModelCheck check) => Figures.PValue(check.PValue);

    private static string Verdict(ModelCheck check) => $"{(check.Fits ? "fits" : "does not fit")} ({P(check)})";
}

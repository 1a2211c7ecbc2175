using UnCensor.Advice;
using UnCensor.Estimators;

namespace UnCensor.Wording;

/// <summary>Why a model, a method or an interval was chosen: the facts, and the sentence.</summary>
internal abstract record Reason(string Text)
{
    private const string TooFewToTell =
        "The test of fit cannot tell whether a model fits: there are too few different detects.";

    private static string P(ModelCheck check) => Figures.PValue(check.PValue);

    private static string Verdict(ModelCheck check) => $"{(check.Fits ? "fits" : "does not fit")} ({P(check)})";

    public sealed record PlainMean() : Reason("With no nondetects, the mean is the ordinary one.");

    public sealed record FilledMean() : Reason(
        "The mean takes the detects as they are, and each nondetect at its expected value below its limit.");

    public sealed record EmpiricalLimits() : Reason(
        "The limits are Student's, widened by as much as real surveys need to keep the stated confidence.");

    public sealed record CannotTell() : Reason(TooFewToTell);

    public sealed record ModelGiven(Model Model, ModelCheck? Check, bool IsSummary) : Reason(
        $"The {Model.Name} model was given" + Check switch
        {
            null => IsSummary ? ", and these data allow no check of it." : $". {TooFewToTell}",
            _ => $", and it {Verdict(Check)}.",
        });

    public sealed record NotPositive(ModelCheck Normal) : Reason(
        $"Values of zero or less rule out the lognormal model, and the normal model {Verdict(Normal)}.");

    public sealed record NormalGoesNegative(ModelCheck Lognormal) : Reason(
        $"The normal model would put real weight below zero, and the lognormal model {Verdict(Lognormal)}.");

    public sealed record BetterModel(ModelCheck Better, ModelCheck Other) : Reason(Other.Fits
        ? $"Both models fit, and the {Better.Model.Name} plot is the straighter ({P(Better)}; "
            + $"{Other.Model.Name} {P(Other)})."
        : $"The {Better.Model.Name} model fits ({P(Better)}) and the {Other.Model.Name} model does not ({P(Other)}).");

    public sealed record NeitherFits(ModelCheck Normal, ModelCheck Lognormal) : Reason(
        $"Neither model fits (normal {P(Normal)}; lognormal {P(Lognormal)}).");

    /// <param name="Method">Helsel's or Kaplan-Meier.</param>
    /// <param name="CensoredShare">Null where the cause is that no model fits.</param>
    public sealed record SaferMethod(Estimator Method, double? CensoredShare) : Reason(
        (CensoredShare is { } share ? $"With {Figures.Percent(share)} censored" : "Without a model that fits")
        + (Method == Estimator.Helsel
            ? ", Helsel's robust method is safer: it takes the detects as they are."
            : ", Kaplan-Meier is safer: it assumes no distribution."));

    public sealed record SmallSample(int Count) : Reason(
        $"With only {Figures.Count(Count)} observations, maximum likelihood needs its bias correction.");

    public sealed record BestUnderModel() : Reason("Under that model, maximum likelihood makes the best use of the data.");

    public sealed record FitOfGivenModel(Model Model) : Reason(
        $"The {Model.Name} model was given, and is fitted by maximum likelihood.");

    public sealed record RangesAllowNoCheck() : Reason(
        "The test of fit cannot use results above a range or between two limits.");

    public sealed record FilledRanges(Model Model) : Reason(
        "The mean takes the detects as they are, "
            + $"and every other result at its expected value under the {Model.Name} model. "
            + "With results above a range, the limits span the empirical ones and those of that model's likelihood.");

    public sealed record LikelihoodOfRanges(Model Model) : Reason(
        $"Maximum likelihood under the {Model.Name} model uses the results above a range or between two limits.");

    public sealed record Span(bool BothModels, bool KaplanMeier) : Reason((BothModels, KaplanMeier) switch
    {
        (true, false) => "The interval spans the calibrated limits of both models, so that it holds whichever is true.",
        (true, true) => "The interval spans the calibrated limits of both models and Kaplan-Meier's limits.",
        (false, false) => "The interval is that model's calibrated one.",
        (false, true) => "The interval spans that model's calibrated limits and Kaplan-Meier's.",
    });

    public sealed record MeanOfProucl() : Reason("With nondetects, ProUCL reports Kaplan-Meier's mean.");
}

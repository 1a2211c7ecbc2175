using UnCensor.Estimators;
using UnCensor.Likelihood;

namespace UnCensor.Advice;

/// <summary>The rule that chooses a model, a method and an interval for a sample.</summary>
internal static class Recommender
{
    private const int SmallSample = 20;

    /// <summary>Dropping the lognormal model lowers the upper limit, so it takes stronger evidence than a plain misfit.</summary>
    private const double FirmRejection = 0.01;

    public static Outcome<Recommendation> Recommend(Sample sample, AnalysisOptions options, CancellationToken cancellation)
    {
        if (sample.DetectCount < PointEstimate.LeastDetects)
        {
            return PointEstimate.TooFewDetects(sample.DetectCount, sample.Count);
        }

        Model? given = options.Model ?? (sample.IsSummary ? (sample.Plain is null ? Model.Lognormal : Model.Normal) : null);
        if (sample.On(given ?? Model.Normal).Refusal is { } refusal)
        {
            return refusal;
        }

        ModelCheck? normal = ModelChecker.Check(sample, Model.Normal, options.Seed, cancellation);
        ModelCheck? lognormal = ModelChecker.Check(sample, Model.Lognormal, options.Seed, cancellation);
        (Model model, bool fits, string modelReason) = given is { } fixedModel
            ? JudgeGivenModel(sample, fixedModel, fixedModel == Model.Normal ? normal : lognormal)
            : ChooseModel(sample, normal, lognormal);
        (Estimator estimator, string methodReason) = ChooseMethod(sample, model, fits);
        IntervalPlan? plan = null;
        if (options.Interval == IntervalMethod.Calibrated || (options.Interval is null && options.Arithmetic == Arithmetic.Published))
        {
            bool normalAlone = !sample.IsPositive || (model == Model.Normal && fits && lognormal?.PValue < FirmRejection);
            plan = new IntervalPlan(given ?? (normalAlone ? Model.Normal : null), AddKaplanMeier: !fits && !sample.IsSummary);
        }

        return new Recommendation(
            estimator,
            model,
            [.. new[] { normal, lognormal }.OfType<ModelCheck>()],
            plan is null ? [modelReason, methodReason] : [modelReason, methodReason, plan.Reason],
            plan);
    }

    private static (Model, bool Fits, string) JudgeGivenModel(Sample sample, Model model, ModelCheck? check) => check is null
        ? (model, sample.IsSummary, $"The {Name(model)} model was given, and these data allow no check of it.")
        : (model, check.Fits, $"The {Name(model)} model was given, and it {(check.Fits ? "fits" : "does not fit")} ({P(check)}).");

    private static (Model, bool Fits, string) ChooseModel(Sample sample, ModelCheck? normal, ModelCheck? lognormal)
    {
        if (normal is null)
        {
            return (sample.IsPositive ? Model.Lognormal : Model.Normal, false, "There are too few different detects to check a model.");
        }

        if (lognormal is null)
        {
            return (Model.Normal, normal.Fits,
                $"Values of zero or less rule out the lognormal model, and the normal model {(normal.Fits ? "fits" : "does not fit")} "
                + $"({P(normal)}).");
        }

        bool normalGoesNegative = LikelihoodFit.Of(sample.Plain!).Value is { } fit
            && Plausibility.WeightBelowZero(fit.Mean, fit.Sd) > Plausibility.RealWeightBelowZero;
        if (normal.Fits && normalGoesNegative)
        {
            string verdict = lognormal.Fits ? "fits" : "does not fit";
            return (Model.Lognormal, lognormal.Fits,
                $"The normal model would put real weight below zero, and the lognormal model {verdict} ({P(lognormal)}).");
        }

        (ModelCheck better, ModelCheck other) = normal.Fits == lognormal.Fits
            ? (normal.Correlation > lognormal.Correlation && !normalGoesNegative ? (normal, lognormal) : (lognormal, normal))
            : (normal.Fits ? (normal, lognormal) : (lognormal, normal));
        return (better.Model, better.Fits, (better.Fits, other.Fits) switch
        {
            (true, true) =>
                $"Both models fit, and the {Name(better.Model)} plot is the straighter ({P(better)}; {Name(other.Model)} {P(other)}).",
            (true, false) => $"The {Name(better.Model)} model fits ({P(better)}) and the {Name(other.Model)} model does not ({P(other)}).",
            _ => $"Neither model fits (normal {P(normal)}; lognormal {P(lognormal)}).",
        });
    }

    private static (Estimator, string) ChooseMethod(Sample sample, Model model, bool fits)
    {
        bool mostlyCensored = sample.CensoredShare > 0.5;
        if (!sample.IsSummary && (mostlyCensored || !fits))
        {
            string cause = mostlyCensored ? $"With {Figures.Percent(sample.CensoredShare)} censored" : "Without a model that fits";

            // With one limit Kaplan-Meier merely puts the nondetects at it, so Helsel's fill-ins do better.
            bool helselApplies = sample.IsPositive && sample.Plain!.Detected.Spread > 0;
            return helselApplies && (sample.HasOneLimit || (fits && model == Model.Lognormal))
                ? (Estimator.Helsel, $"{cause}, Helsel's robust method is safer: it takes the detects as they are.")
                : (Estimator.KaplanMeier, $"{cause}, Kaplan-Meier is safer: it assumes no distribution.");
        }

        return sample.Count <= SmallSample && sample.HasOneLimit
            ? (Estimator.BiasCorrected,
            $"With only {Figures.Count(sample.Count)} observations, maximum likelihood needs its bias correction.")
            : (Estimator.MaximumLikelihood, "Under that model, maximum likelihood makes the best use of the data.");
    }

    private static string Name(Model model) => model == Model.Normal ? "normal" : "lognormal";

    private static string P(ModelCheck check) => Figures.PValue(check.PValue);
}

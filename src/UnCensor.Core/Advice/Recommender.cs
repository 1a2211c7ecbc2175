using UnCensor.Estimators;

namespace UnCensor.Advice;

/// <summary>The rule that chooses a model, a method and an interval for a sample.</summary>
internal static class Recommender
{
    private const int SmallSample = 20;

    /// <summary>Dropping the lognormal model lowers the upper limit, so it takes stronger evidence than a plain misfit.</summary>
    private const double FirmRejection = 0.01;

    private const string PlainMean = "With no nondetects, the mean is the ordinary one.";
    private const string FilledMean = "The mean takes the detects as they are, and each nondetect at its expected value below its limit.";
    private const string EmpiricalLimits = "The limits are Student's, widened by as much as real surveys need to keep the stated confidence.";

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

        bool isPublished = options.Arithmetic == Arithmetic.Published;
        bool takesDefault = options.Interval == IntervalMethod.Empirical || (isPublished && options.Interval is (null or IntervalMethod.None));
        return takesDefault && !sample.IsSummary ? Default(sample, options) : ByModel(sample, given, options, cancellation);
    }

    /// <summary>Samples that pass a test of fit are the ones whose limits miss, so the default does not depend on one.</summary>
    private static Recommendation Default(Sample sample, AnalysisOptions options)
    {
        List<string> reasons = [sample.NondetectCount == 0 ? PlainMean : FilledMean];
        if (options.Interval != IntervalMethod.None)
        {
            reasons.Add(EmpiricalLimits);
        }

        if (!ModelChecker.CanTell(sample))
        {
            reasons.Add(ModelChoice.CannotTell);
        }

        return new Recommendation(Estimator.FillIn, new(CheckModels), reasons, null);

        ModelChoice CheckModels() => ModelChoice.Of(sample, options.Model, model => ModelChecker.CheckQuickly(sample, model, options.Seed));
    }

    private static Recommendation ByModel(Sample sample, Model? given, AnalysisOptions options, CancellationToken cancellation)
    {
        var choice = ModelChoice.Of(sample, given, model => ModelChecker.Check(sample, model, options.Seed, cancellation));

        // A check that cannot tell rules nothing out, unless the detects are all equal and so cannot carry a model.
        bool fits = choice.Fits ?? (sample.IsSummary || sample.Plain!.Detected.Spread > 0);
        (Estimator estimator, string methodReason) = ChooseMethod(sample, choice.Model, fits);
        IntervalPlan? plan = null;
        if (options.Interval == IntervalMethod.Calibrated || (options.Interval is null && options.Arithmetic == Arithmetic.Published))
        {
            bool lognormalIsOut = choice.Checks.Any(check => check is { Model: Model.Lognormal, PValue: < FirmRejection });
            bool normalAlone = !sample.IsPositive || (choice.Model == Model.Normal && fits && lognormalIsOut);
            plan = new IntervalPlan(given ?? (normalAlone ? Model.Normal : null), AddKaplanMeier: !fits);
        }

        return new Recommendation(
            estimator, new(choice), plan is null ? [choice.Reason, methodReason] : [choice.Reason, methodReason, plan.Reason], plan);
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
}

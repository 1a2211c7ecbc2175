using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Wording;

namespace UnCensor.Advice;

/// <summary>The rule that chooses a model, a method and an interval for a sample.</summary>
internal static class Recommender
{
    private const int SmallSample = 20;

    /// <summary>
    /// Dropping the lognormal model lowers the upper limit, so it takes stronger evidence than a plain misfit.
    /// </summary>
    private const double FirmRejection = 0.01;

    public static Outcome<Recommendation> Recommend(Sample sample, AnalysisOptions options, CancellationToken cancellation)
    {
        IReadOnlyList<RangeResult> ranges = Estimation.UsesRanges(null, options) ? sample.Ranges : [];
        if (PointEstimate.TooFew(sample.DetectCount, sample.Count, ranges) is { } tooFew)
        {
            return tooFew;
        }

        Model? given = options.Model ?? (sample.IsSummary ? (sample.Plain is null ? Model.Lognormal : Model.Normal) : null);
        if (sample.On(given ?? Model.Normal).Refusal is { } refusal)
        {
            return refusal;
        }

        bool isPublished = options.Arithmetic == Arithmetic.Published;
        bool takesDefault = options.Interval == IntervalMethod.Empirical
            || (isPublished && options.Interval is (null or IntervalMethod.None));
        if (ranges.Count > 0)
        {
            return WithRanges(given ?? (sample.IsPositive ? Model.Lognormal : Model.Normal), takesDefault);
        }

        if (options.Interval == IntervalMethod.Proucl && !sample.IsSummary)
        {
            return ForProucl(sample, options);
        }

        if (given is { } named && !Distribution.Of(named).IsGaussian)
        {
            Lazy<ModelChoice> choice =
                new(() => ModelChoice.Of(sample, named, model => ModelChecker.Check(sample, model, options.Seed, default)));
            return new Recommendation(Estimator.MaximumLikelihood, choice, [new Reason.FitOfGivenModel(named)], null);
        }

        return takesDefault && !sample.IsSummary ? Default(sample, options) : ByModel(sample, given, options, cancellation);
    }

    private static Recommendation WithRanges(Model model, bool takesDefault)
    {
        Lazy<ModelChoice> uncheckable = new(new ModelChoice(model, null, new Reason.RangesAllowNoCheck()));
        return takesDefault && Distribution.Of(model).IsGaussian
            ? new Recommendation(Estimator.FillIn, uncheckable, [new Reason.FilledRanges(model)], null)
            : new Recommendation(Estimator.MaximumLikelihood, uncheckable, [new Reason.LikelihoodOfRanges(model)], null);
    }

    /// <summary>
    /// Samples that pass a test of fit are the ones whose limits miss, so the default does not depend on one.
    /// </summary>
    private static Recommendation Default(Sample sample, AnalysisOptions options)
    {
        List<Reason> reasons = [sample.NondetectCount == 0 ? new Reason.PlainMean() : new Reason.FilledMean()];
        if (options.Interval != IntervalMethod.None)
        {
            reasons.Add(new Reason.EmpiricalLimits());
        }

        if (!ModelChecker.CanTell(sample))
        {
            reasons.Add(new Reason.CannotTell());
        }

        return new Recommendation(Estimator.FillIn, QuickChecks(sample, options), reasons, null);
    }

    private static Recommendation ForProucl(Sample sample, AnalysisOptions options) => sample.NondetectCount == 0
        ? new(Estimator.FillIn, QuickChecks(sample, options), [new Reason.PlainMean()], null)
        : new(Estimator.KaplanMeier, QuickChecks(sample, options), [new Reason.MeanOfProucl()], null);

    private static Lazy<ModelChoice> QuickChecks(Sample sample, AnalysisOptions options) =>
        new(() => ModelChoice.Of(sample, options.Model, model => ModelChecker.CheckQuickly(sample, model, options.Seed)));

    private static Recommendation ByModel(
        Sample sample, Model? given, AnalysisOptions options, CancellationToken cancellation)
    {
        var choice = ModelChoice.Of(sample, given, model => ModelChecker.Check(sample, model, options.Seed, cancellation));

        // A check that cannot tell rules nothing out, unless the detects are all equal and so cannot carry a model.
        bool fits = choice.Fits ?? (sample.IsSummary || sample.Plain!.Detected.Spread > 0);
        (Estimator estimator, Reason methodReason) = ChooseMethod(sample, choice.Model, fits);
        IntervalPlan? plan = null;
        if (options.Interval == IntervalMethod.Calibrated
            || (options.Interval is null && options.Arithmetic == Arithmetic.Published))
        {
            bool lognormalIsOut = choice.Checks.Any(check => check is { Model: Model.Lognormal, PValue: < FirmRejection });
            bool normalAlone = !sample.IsPositive || (choice.Model == Model.Normal && fits && lognormalIsOut);
            plan = new IntervalPlan(given ?? (normalAlone ? Model.Normal : null), AddKaplanMeier: !fits);
        }

        return new Recommendation(
            estimator,
            new(choice),
            plan is null ? [choice.Reason, methodReason] : [choice.Reason, methodReason, plan.Reason],
            plan);
    }

    private static (Estimator, Reason) ChooseMethod(Sample sample, Model model, bool fits)
    {
        bool mostlyCensored = sample.CensoredShare > 0.5;
        if (!sample.IsSummary && (mostlyCensored || !fits))
        {
            // With one limit Kaplan-Meier merely puts the nondetects at it, so Helsel's fill-ins do better.
            bool helselApplies = sample.IsPositive && sample.Plain!.Detected.Spread > 0;
            Estimator safer = helselApplies && (sample.HasOneLimit || (fits && model == Model.Lognormal))
                ? Estimator.Helsel
                : Estimator.KaplanMeier;
            return (safer, new Reason.SaferMethod(safer, mostlyCensored ? sample.CensoredShare : null));
        }

        return sample.Count <= SmallSample && sample.HasOneLimit
            ? (Estimator.BiasCorrected, new Reason.SmallSample(sample.Count))
            : (Estimator.MaximumLikelihood, new Reason.BestUnderModel());
    }
}

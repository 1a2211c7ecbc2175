using UnCensor.Advice;
using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Wording;

namespace UnCensor.Background;

/// <summary>Chooses the kind of background limits that the options ask for, and finds them.</summary>
internal static class BackgroundFinder
{
    /// <summary>Naming a model asks for limits under it, and Kaplan-Meier's moments have classic limits alone.</summary>
    public static LimitMethod MethodOf(AnalysisOptions analysis, BackgroundOptions options) => analysis switch
    {
        _ when options.IsNonparametric => LimitMethod.Nonparametric,
        { Interval: IntervalMethod.Classic } => LimitMethod.Classic,
        { Interval: IntervalMethod.Calibrated } => LimitMethod.Calibrated,
        { Interval: IntervalMethod.Empirical } or { Model: null, Estimator: null } => LimitMethod.Empirical,
        _ => analysis.Estimator == Estimator.KaplanMeier ? LimitMethod.Classic : LimitMethod.Calibrated,
    };

    public static Outcome<BackgroundLimits> Find(
        Sample sample,
        AnalysisOptions analysis,
        BackgroundOptions options,
        List<Caution> warnings,
        CancellationToken cancellation)
    {
        if (sample.Count + sample.Ranges.Count == 0)
        {
            return Refusals.NoResults;
        }

        LimitMethod method = MethodOf(analysis, options);
        if (method == LimitMethod.Nonparametric)
        {
            return new RankedLimits(sample, analysis.Level, options).Nonparametric();
        }

        if (method == LimitMethod.Empirical)
        {
            return Empirical(sample, analysis, options, warnings);
        }

        if (PointEstimate.TooFew(
            sample.DetectCount, sample.Count, method == LimitMethod.Classic ? [] : sample.Ranges) is { } tooFew)
        {
            return tooFew;
        }

        Outcome<BackgroundLimits> limits = UnderModel(sample, method, analysis, options, warnings, cancellation);
        if (limits.Value?.Tolerance.Upper.Value > 10 * sample.Plain!.Largest && sample.IsPositive
            && sample.Ranges.Count == 0)
        {
            warnings.Add(new Caution.BackgroundFarAbove());
        }

        return limits;
    }

    private static Outcome<BackgroundLimits> UnderModel(
        Sample sample,
        LimitMethod method,
        AnalysisOptions analysis,
        BackgroundOptions options,
        List<Caution> warnings,
        CancellationToken cancellation)
    {
        ModelCheck? Check(Model tried) =>
            sample.Ranges.Count > 0 ? null : ModelChecker.CheckQuickly(sample, tried, analysis.Seed);

        ModelChoice? choice = analysis.Model is null && sample.IsPositive ? ModelChoice.Of(sample, null, Check) : null;
        Model model = analysis.Model ?? choice?.Model ?? Model.Normal;
        var family = Distribution.Of(model);
        if (family.IsGaussian && (choice?.Checks.FirstOrDefault(one => one.Model == model) ?? Check(model))?.Fits == false)
        {
            warnings.Add(new Caution.BackgroundModelMisfits(model));
        }

        bool isComplete = sample.NondetectCount == 0 && sample.Ranges.Count == 0;
        if (method == LimitMethod.Classic || (isComplete && family.IsGaussian))
        {
            warnings.AddRange(sample.NondetectCount > 0 ? [new Caution.TextbookFallsShort()] : []);
            return new TextbookLimits(sample, model, analysis, options).Find(method);
        }

        FitContext context = new(analysis with { Side = Side.Upper });
        Outcome<BackgroundLimits> limits = new CalibratedLimits(sample, context, options, cancellation).Find(family);
        warnings.AddRange(context.Warnings);
        return limits;
    }

    private static BackgroundLimits Empirical(
        Sample sample, AnalysisOptions analysis, BackgroundOptions options, List<Caution> warnings)
    {
        bool isEnough = sample.DetectCount >= PointEstimate.LeastDetects;
        Sample kept = isEnough ? RankedLimits.WithoutHighLimits(sample) : sample;
        warnings.AddRange(kept.Count < sample.Count ? [new Caution.LimitsAboveEveryDetect(sample.Count - kept.Count)] : []);
        RankedLimits ranked = new(kept, analysis.Level, options);
        Model fill = analysis.Model == Model.Normal ? Model.Normal : Model.Lognormal;
        if (!isEnough || FilledSample.Of(kept.Plain!, fill).Value is not { } filled)
        {
            warnings.Add(new Caution.OnlyRanks());
            return ranked.Nonparametric();
        }

        return ranked.Empirical(EmpiricalReach.Fitted.Step(filled));
    }
}

using UnCensor.Advice;
using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Wording;

namespace UnCensor.Background;

/// <summary>Chooses the kind of background limits that the options ask for, and finds them.</summary>
internal static class BackgroundFinder
{
    /// <summary>A clean result exceeds the highest of one or two a third of the time or more.</summary>
    private const int LeastForDefault = 3;

    /// <summary>Up to this coefficient of variation the textbook limit beside the default is the normal one.</summary>
    private const double NormalVariation = 1.0 / 3;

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
            return new RankedLimits(WithoutDiluted(sample, warnings), analysis.Level, options).Nonparametric();
        }

        if (method == LimitMethod.Empirical)
        {
            return Empirical(WithoutDiluted(sample, warnings), analysis, options, warnings);
        }

        if (method == LimitMethod.Classic && sample.Ranges.Count > 0)
        {
            return Refusals.ClassicLeavesOutRanges(sample.Ranges.Count);
        }

        if (PointEstimate.TooFew(sample.DetectCount, sample.Count, sample.Ranges) is { } tooFew)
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
            if (sample.NondetectCount > 0)
            {
                warnings.Add(new Caution.TextbookFallsShort());
            }

            return new TextbookLimits(sample, model, analysis, options).Find(method);
        }

        return new CalibratedLimits(sample, analysis, options, cancellation).Find(family, warnings);
    }

    private static Sample WithoutDiluted(Sample sample, List<Caution> warnings)
    {
        Sample definite = VagueRanges.LeaveOut(sample, warnings);
        Sample kept = DilutedNondetects.LeaveOut(definite);
        if (kept.Count < definite.Count)
        {
            warnings.Add(new Caution.RaisedLimitsLeftOut(definite.Count - kept.Count));
        }

        return kept;
    }

    private static Outcome<BackgroundLimits> Empirical(
        Sample sample, AnalysisOptions analysis, BackgroundOptions options, List<Caution> warnings)
    {
        if (sample.Count + sample.Ranges.Count < LeastForDefault)
        {
            return Refusals.BackgroundTooSmall(LeastForDefault);
        }

        RankedLimits ranked = new(sample, analysis.Level, options);
        ScaledSample values = WithRangesAsValues(sample);
        Model fill = analysis.Model == Model.Normal ? Model.Normal : Model.Lognormal;
        FilledSample? filled = values.DetectCount < PointEstimate.LeastDetects ? null : FilledSample.Of(values, fill).Value;
        if (filled is null)
        {
            warnings.Add(new Caution.OnlyRanks());
            return ranked.Nonparametric();
        }

        BackgroundLimits limits = ranked.Empirical(filled, EmpiricalReach.Fitted);
        return limits with { Textbook = Textbook(sample, filled, analysis, options) };
    }

    /// <summary>For the spread alone: a range counts at its middle, and a result above a range at its bound.</summary>
    private static ScaledSample WithRangesAsValues(Sample sample)
    {
        if (sample.Ranges.Count == 0)
        {
            return sample.Plain!;
        }

        IEnumerable<double> ranges =
            sample.Ranges.Select(range => range.IsAbove ? range.Lower : range.Lower / 2 + range.Upper / 2);
        return ScaledSample.Of([.. sample.Plain!.Detects, .. ranges], sample.Plain.LimitOfEachNondetect());
    }

    /// <summary>The model is chosen by the spread, since a test of fit would take longer than all the rest.</summary>
    private static BackgroundLimits? Textbook(
        Sample sample, FilledSample filled, AnalysisOptions analysis, BackgroundOptions options)
    {
        if (sample.Ranges.Count > 0)
        {
            return null;
        }

        Model model = sample.IsPositive && filled.Variation > NormalVariation ? Model.Lognormal : Model.Normal;
        return new TextbookLimits(sample, model, analysis, options).Find(LimitMethod.Classic).Value;
    }
}

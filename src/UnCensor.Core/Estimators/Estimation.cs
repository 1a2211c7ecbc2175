using UnCensor.Advice;
using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Intervals;
using UnCensor.Likelihood;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor;

/// <summary>One method on one sample: the fit, its intervals, and the doubts about them.</summary>
internal sealed class Estimation
{
    private readonly Sample _sample;
    private readonly Estimator _estimator;
    private readonly Recommendation? _choice;
    private readonly CancellationToken _cancellation;
    private readonly Model _scale;
    private readonly FitContext _context;

    public Estimation(
        Sample sample, Estimator estimator, AnalysisOptions options, Recommendation? choice, CancellationToken cancellation)
    {
        _sample = sample;
        _estimator = estimator;
        _choice = choice;
        _cancellation = cancellation;
        _scale = estimator.Traits.ScaleFor(options.Model ?? Model.Normal);
        IReadOnlyList<RangeResult> ranges = UsesRanges(estimator, options) ? sample.Ranges : [];
        var distribution = Distribution.Of(_scale);
        bool isGeneral = estimator.Traits.FollowsLogOption && (ranges.Count > 0 || !distribution.IsGaussian);
        _context = new FitContext(options)
        {
            IsLogScale = _scale == Model.Lognormal && !isGeneral,
            General = isGeneral ? distribution : null,
            Ranges = ranges,
        };
    }

    /// <summary>UnCensor 4.0 knew no ranges, so its arithmetic leaves them out.</summary>
    public static bool UsesRanges(Estimator? estimator, AnalysisOptions options) =>
        estimator == Estimator.Turnbull
            || (options.Arithmetic == Arithmetic.Published && estimator?.Traits.UsesRanges != false);

    public Result Run()
    {
        if (_estimator == Estimator.FillIn && _context.Ranges.Count > 0)
        {
            return RangeFilling.Estimate(_sample, _context.Options, _choice, _cancellation);
        }

        Outcome<ScaledSample> scaled = OnScale();
        Outcome<PointEstimate> point =
            scaled.IsRefused ? scaled.Refusal : PointEstimate.Of(_estimator, scaled.Value, _context);
        Model? model = _estimator.Traits.Family switch
        {
            EstimatorFamily.DistributionFree => null,
            EstimatorFamily.FillIn => point.Value?.Fit.Filled!.Model,
            _ => _scale,
        };
        Outcome<Estimate> outcome = point.IsRefused ? point.Refusal : WithIntervals(scaled.Value!, point.Value, model);
        return new Result(_estimator, model, outcome, _context.Warnings, _choice);
    }

    private static Quantity[] PhiValues(Finney finney) =>
        [
            new("phiOne", "PhiOne", finney.PhiOne),
            new("phiTwo", "PhiTwo", finney.PhiTwo),
            new("phiThree", "PhiThree", finney.PhiThree),
        ];

    private Outcome<ScaledSample> OnScale()
    {
        if (_sample.IsSummary && _estimator.Traits.NeedsRawData)
        {
            return Refusals.NeedsRawData(_estimator);
        }

        return PointEstimate.TooFew(_sample.DetectCount, _sample.Count, _context.Ranges)
            ?? (_context.General is { } general ? _sample.For(general) : _sample.On(_scale));
    }

    private Estimate WithIntervals(ScaledSample scaled, PointEstimate point, Model? model)
    {
        IntervalPair intervals = _choice?.IntervalPlan is { } plan
            ? plan.Find(_sample, model, withLogMean: point.BackTransform is not null, _context, _cancellation)
            : new IntervalFinder(_estimator, _sample, scaled, point, _context, _cancellation).Find();
        Quantity[] phiValues = point.BackTransform is { } finney ? PhiValues(finney) : [];
        if (phiValues.Length > 0)
        {
            _context.Debug?.Add(new DebugPage("Finney's back-transform", phiValues));
        }

        FilledSample? filled = point.Fit.Filled;
        Fit? ofLogarithms = point.BackTransform is not null ? point.Fit
            : filled is not null ? FitOfLogarithms() : point.Fit.Population?.OfLogarithms;
        Estimate estimate = new()
        {
            Mean = point.Mean,
            Sd = point.Sd,
            IsLowerBound = point.Fit.IsLowerBound,
            LogMean = ofLogarithms?.Mean,
            LogSd = ofLogarithms?.Sd,
            Interval = intervals.Mean,
            LogInterval = filled is not null && ofLogarithms is not null && intervals.Mean is not null
                ? ProfileOfLogMean()
                : intervals.LogMean,
            Details = [.. point.Fit.Details, .. phiValues, .. intervals.Details ?? []],
            DebugPages = _context.Debug ?? [],
        };
        Doubt(estimate, filled);
        return estimate;
    }

    // The fill-in mean does not use these, but programs read the mean of the logarithms from the default result.
    private Fit? FitOfLogarithms() =>
        _context.Options.Model != Model.Normal && _sample.IsPositive
            && LikelihoodFit.Of(_sample.On(Model.Lognormal).Value!).Value is { } fit
            ? new Fit(fit.Mean, fit.Sd)
            : null;

    private ConfidenceInterval? ProfileOfLogMean()
    {
        using LikelihoodIntervals profile = new(IntervalMethod.Profile, _context, _cancellation);
        return profile.For(_sample.On(Model.Lognormal).Value!, Target.MeanOfLogarithms).Value;
    }

    private void Doubt(Estimate estimate, FilledSample? filled)
    {
        if (_scale == Model.Normal && _estimator.Traits.FollowsLogOption)
        {
            Plausibility.CheckNormalFit(_sample, estimate, _context.Warnings);
        }

        if (_context.Ranges.Count > 0)
        {
            // The checks below hold the estimate against the highest result, which may not be known.
            bool restsOnModel = _sample.AboveCount > 0 && _context.General is not null;
            if (restsOnModel)
            {
                _context.Warnings.Add(new Caution.RestsOnModel(_scale));
            }

            return;
        }

        if (filled is null)
        {
            Plausibility.CheckMean(_sample, estimate.Mean, _context.Warnings);
        }
        else
        {
            FillInCautions.Check(_sample.Plain!, filled, _context.Warnings);
        }

        Plausibility.CheckInterval(_sample, estimate, filled, _context);
    }
}

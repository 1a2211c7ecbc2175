using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Likelihood;
using UnCensor.Proucl;
using UnCensor.Wording;

namespace UnCensor.Intervals;

/// <summary>
/// The intervals for the mean in the data's units and, under the log option, for the mean of the logarithms.
/// </summary>
internal readonly record struct IntervalPair(ConfidenceInterval? Mean, ConfidenceInterval? LogMean)
{
    /// <summary>The figures that the limits were worked out from, where a reader can check them.</summary>
    public Quantity[]? Details { get; init; }
}

/// <summary>Finds the intervals that the options ask for around one estimate. A missing one becomes a warning.</summary>
internal sealed class IntervalFinder(
    Estimator estimator,
    Sample sample,
    ScaledSample scaled,
    PointEstimate estimate,
    FitContext context,
    CancellationToken cancellation)
{
    private AnalysisOptions Options => context.Options;

    private bool DescribesLogs => estimate.BackTransform is not null;

    private IntervalMethod Usual => estimator.Traits.Family switch
    {
        _ when estimator == Estimator.Turnbull => IntervalMethod.None,
        _ when context.General is not null => context.Ranges.Count > 0 ? IntervalMethod.Profile : IntervalMethod.Calibrated,
        EstimatorFamily.FillIn => IntervalMethod.Empirical,
        EstimatorFamily.Parametric when Options.Arithmetic == Arithmetic.Published => IntervalMethod.Calibrated,
        _ => IntervalMethod.Classic,
    };

    public IntervalPair Find() => (Options.Interval ?? Usual) switch
    {
        IntervalMethod.None => default,
        _ when estimator == Estimator.Turnbull => Missing(Refusals.TurnbullHasNoInterval),
        not (IntervalMethod.Calibrated or IntervalMethod.Profile) when context.Ranges.Count > 0 =>
            Missing(Refusals.RangesNeedProfile),
        IntervalMethod.Classic when context.General is { } general => Missing(Refusals.NoClassicInterval(general.Model)),
        IntervalMethod.Classic => Classic(),
        IntervalMethod.Bootstrap => Bootstrapped(),
        IntervalMethod.Empirical => Empirical(),
        IntervalMethod.Chebyshev => Chebyshev(),
        IntervalMethod.Proucl => Suggested(),
        var method => FromLikelihood(method),
    };

    private IntervalPair Empirical()
    {
        if (FitOf(Estimator.FillIn)?.Filled is not { } filled)
        {
            return default;
        }

        (ConfidenceInterval interval, Quantity[] details) = EmpiricalRule.Fitted.For(filled, Options);
        return new(interval, null) { Details = estimator == Estimator.FillIn ? details : null };
    }

    private IntervalPair Chebyshev() =>
        FitOf(Estimator.KaplanMeier) is { } fit ? new(ClassicInterval.Chebyshev(fit, Options), null) : default;

    private IntervalPair Suggested()
    {
        if (Options.Side != Side.Upper || Options.Level != UclTable.LevelOfSuggestions)
        {
            return Missing(Refusals.SuggestionNeeds95);
        }

        if (Keep(UclTable.Of(sample, Options, cancellation)) is not { } table)
        {
            return default;
        }

        Computed limit = table.WhyNoSuggestion ?? table.Limit(table.Suggested[0]);
        if (limit.Value is not { } upper)
        {
            return Missing(limit.Refusal!);
        }

        if (estimator != Estimator.KaplanMeier && (sample.NondetectCount > 0 || estimator != Estimator.FillIn))
        {
            context.Warnings.Add(new Caution.IntervalOfOtherMethod(Estimator.KaplanMeier, estimator));
        }

        WarnIfSkewed();
        return new(
            new ConfidenceInterval(IntervalMethod.Proucl, Options, double.NaN, upper) { Formula = table.Suggested[0] },
            null);
    }

    /// <summary>The fit of the method that an interval is built on, whichever method gave the mean.</summary>
    private Fit? FitOf(Estimator owner)
    {
        if (owner == estimator)
        {
            return estimate.Fit;
        }

        Fit? fit = Keep(sample.IsSummary
            ? Refusals.IntervalNeedsRawData
            : owner.Fit(sample.Plain!, new FitContext(new AnalysisOptions())));
        if (fit is not null)
        {
            context.Warnings.Add(new Caution.IntervalOfOtherMethod(owner, estimator));
        }

        return fit;
    }

    private IntervalPair Classic()
    {
        if (Options.Arithmetic == Arithmetic.V4)
        {
            if (estimator is DeltaLognormalEstimator)
            {
                return new(
                    Keep(Version4.DeltaLognormalRange(
                        scaled, sample.Limits.Count > 0 ? sample.Limits[0] : sample.StatedLimit, context)),
                    null);
            }

            if (Version4.PrintedAnotherInterval(estimator, scaled))
            {
                context.Warnings.Add(new Caution.Version4FormulaLost());
            }
        }

        if (estimator.Traits.Family == EstimatorFamily.Lognormal)
        {
            return Bootstrapped();
        }

        if (estimator.Traits.Family is EstimatorFamily.DistributionFree or EstimatorFamily.FillIn)
        {
            WarnIfSkewed();
        }

        Fit fit = estimate.Fit;
        ConfidenceInterval? own = Keep(ClassicInterval.ForMean(scaled, fit, Options));
        if (!DescribesLogs)
        {
            return new(own, null);
        }

        return new(
            Keep(estimator.Traits.Family == EstimatorFamily.Parametric
                ? ClassicInterval.ForLognormalMean(fit, Information.Observed(scaled, fit.Mean, fit.Sd), Options)
                : Refusals.ClassicOfLogarithmsAlone),
            own);
    }

    private IntervalPair Bootstrapped()
    {
        if (Keep(Bootstrap.Run(estimator, scaled, estimate, context, cancellation)) is not { } bootstrap)
        {
            return default;
        }

        WarnIfSkewed();
        return new(
            Keep(bootstrap.For(replicate => replicate.Mean)),
            DescribesLogs ? Keep(bootstrap.For(replicate => replicate.Fit.Mean)) : null);
    }

    private IntervalPair FromLikelihood(IntervalMethod method)
    {
        var distribution = Distribution.Of(context.IsLogScale ? Model.Lognormal : Options.Model ?? Model.Normal);
        if (Keep(sample.On(distribution.Model)) is not { } data)
        {
            return default;
        }

        if (estimator.Traits.Family != EstimatorFamily.Parametric)
        {
            context.Warnings.Add(new Caution.IntervalOfLikelihood(distribution.Model, estimator));
        }

        if (context.General is not null || !distribution.IsGaussian)
        {
            return FromGeneralLikelihood(distribution, method);
        }

        using LikelihoodIntervals intervals = new(method, context, cancellation);
        return new(
            Keep(intervals.For(data, LikelihoodIntervals.MeanOf(distribution.Model))),
            DescribesLogs ? Keep(intervals.For(data, Target.MeanOfLogarithms)) : null);
    }

    private IntervalPair FromGeneralLikelihood(Distribution distribution, IntervalMethod method)
    {
        if (Keep(GeneralFit.Of(distribution, sample.Plain!, context.Ranges)) is not { } fit)
        {
            return default;
        }

        GeneralIntervals intervals = new(fit, sample.Plain!, context, cancellation);
        return new(
            Keep(intervals.ForMean(method)),
            estimate.Fit.Population?.OfLogarithms is null ? null : Keep(intervals.ForMeanOfLogarithms(IntervalMethod.Profile)));
    }

    private IntervalPair Missing(Refusal cause) => new(Keep<ConfidenceInterval>(cause), null);

    private void WarnIfSkewed()
    {
        if (sample.IsPositive && estimate.Sd > 0.5 * estimate.Mean && Options.Side != Side.Lower)
        {
            context.Warnings.Add(
                new Caution.LowOnSkewedData(sample.IsSummary ? IntervalMethod.Calibrated : IntervalMethod.Empirical));
        }
    }

    private T? Keep<T>(Outcome<T> outcome)
        where T : class
    {
        if (outcome.IsRefused)
        {
            context.Warnings.Add(new Caution.IntervalMissing(outcome.Refusal));
        }

        return outcome.Value;
    }
}

using UnCensor.Advice;
using UnCensor.Estimators;
using UnCensor.Groups;
using UnCensor.Intervals;
using UnCensor.Numerics;

namespace UnCensor;

/// <summary>The library's front door. Data that a calculation cannot handle give a <see cref="Refusal"/>, never an exception.</summary>
public static class Analysis
{
    private static readonly AnalysisOptions Defaults = new();

    /// <summary>Estimates the mean and standard deviation, with a confidence interval for the mean.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled during a simulation.</exception>
    public static Result Estimate(Sample sample, AnalysisOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sample);
        options ??= Defaults;
        if (options.Estimator is { } named)
        {
            return Estimate(sample, named, options, null, cancellation);
        }

        Outcome<Recommendation> choice = Recommender.Recommend(sample, options, cancellation);
        return choice.IsRefused
            ? new Result(null, options.Model, choice.Refusal, [])
            : Estimate(sample, choice.Value.Estimator, options with { Model = choice.Value.Model }, choice.Value, cancellation);
    }

    /// <summary>Simulates every applicable method at the sample's own size and limits, under the given model fitted to it.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled during the simulation.</exception>
    public static MethodTrial TryMethods(
        Sample sample, Model model, AnalysisOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sample);
        return MethodSimulation.Run(sample, model, options ?? Defaults, cancellation);
    }

    /// <summary>Tests whether groups share one mean, given a common standard deviation (El-Shaarawi and others, 1988).</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled during the simulation.</exception>
    public static ComparisonResult Compare(
        IReadOnlyList<Group> groups, AnalysisOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(groups);
        return GroupComparer.Compare(groups, options ?? Defaults, cancellation);
    }

    private static Result Estimate(
        Sample sample, Estimator estimator, AnalysisOptions options, Recommendation? choice, CancellationToken cancellation)
    {
        Model scale = estimator.Traits.ScaleFor(options.Model ?? Model.Normal);
        FitContext context = new(options) { IsLogScale = scale == Model.Lognormal };
        Outcome<Estimate> outcome = Calculate(sample, estimator, scale, context, choice, cancellation);
        Model? model = estimator.Traits.Family == EstimatorFamily.DistributionFree ? null : scale;
        return new Result(
            estimator, model, outcome, context.Warnings.Count > 1 ? [.. context.Warnings.Distinct()] : context.Warnings, choice);
    }

    private static Outcome<Estimate> Calculate(
        Sample sample, Estimator estimator, Model scale, FitContext context, Recommendation? choice, CancellationToken cancellation)
    {
        if (sample.IsSummary && estimator.Traits.NeedsRawData)
        {
            return new Refusal(RefusalKind.NeedsRawData, $"{estimator.Title} needs the observations themselves; a summary is not enough.");
        }

        Outcome<ScaledSample> scaled = sample.DetectCount < PointEstimate.LeastDetects
            ? PointEstimate.TooFewDetects(sample.DetectCount, sample.Count)
            : sample.On(scale);
        if (scaled.IsRefused)
        {
            return scaled.Refusal;
        }

        Outcome<PointEstimate> outcome = PointEstimate.Of(estimator, scaled.Value, context);
        if (outcome.IsRefused)
        {
            return outcome.Refusal;
        }

        PointEstimate point = outcome.Value;
        IntervalPair intervals = choice?.IntervalPlan is { } plan
            ? plan.Find(sample, withLogMean: point.BackTransform is not null, context, cancellation)
            : new IntervalFinder(estimator, sample, scaled.Value, point, context, cancellation).Find();
        Estimate estimate = new()
        {
            Mean = point.Mean,
            Sd = point.Sd,
            LogMean = point.BackTransform is null ? null : point.Fit.Mean,
            LogSd = point.BackTransform is null ? null : point.Fit.Sd,
            Interval = intervals.Mean,
            LogInterval = intervals.LogMean,
            Details = point.BackTransform is { } finney ? [.. point.Fit.Details, .. PhiValues(finney)] : point.Fit.Details,
            DebugPages = context.Debug ?? [],
        };
        if (point.BackTransform is { } transform)
        {
            context.Debug?.Add(new DebugPage("Finney's back-transform", PhiValues(transform)));
        }

        Plausibility.Check(sample, estimate, scale == Model.Normal && estimator.Traits.FollowsLogOption, context.Warnings);
        return estimate;
    }

    private static Quantity[] PhiValues(Finney finney) =>
        [new("phiOne", "PhiOne", finney.PhiOne), new("phiTwo", "PhiTwo", finney.PhiTwo), new("phiThree", "PhiThree", finney.PhiThree)];
}

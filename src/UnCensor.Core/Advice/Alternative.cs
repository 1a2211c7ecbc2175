using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Intervals;
using UnCensor.Likelihood;

namespace UnCensor.Advice;

/// <summary>The limits that another well-known method gives for the same sample.</summary>
public sealed class Alternative
{
    private Alternative(Estimator estimator, Model? model, double mean, ConfidenceInterval interval) =>
        (Estimator, Model, Mean, Interval) = (estimator, model, mean, interval);

    /// <summary>The method of <see cref="Mean"/>.</summary>
    public Estimator Estimator { get; }

    /// <summary>The model that the limits assume; null for none.</summary>
    public Model? Model { get; }

    /// <summary>That method's mean, in the data's units.</summary>
    public double Mean { get; }

    /// <summary>The limits for the mean.</summary>
    public ConfidenceInterval Interval { get; }

    /// <summary>Those that apply. None of them simulates, so that they can go with every result of a large file.</summary>
    internal static List<Alternative> For(Sample sample, AnalysisOptions options)
    {
        List<Alternative> found = [];
        if (sample.IsSummary || sample.DetectCount < PointEstimate.LeastDetects)
        {
            return found;
        }

        FitContext context = new(options with { Arithmetic = Arithmetic.Published, Debug = false });
        if (sample.Ranges.Count == 0
            && PointEstimate.Of(Estimator.KaplanMeier, sample.Plain!, context).Value is { Fit: var free })
        {
            found.Add(new(
                Estimator.KaplanMeier, null, free.Mean, ClassicInterval.ForMean(sample.Plain!, free, options).Value!));
            found.Add(new(Estimator.KaplanMeier, null, free.Mean, ClassicInterval.Chebyshev(free, options)));
        }

        found.AddRange(Distribution.All.Select(distribution => distribution.IsGaussian && sample.Ranges.Count == 0
            ? OnScale(sample, distribution.Model, context.Options)
            : InGeneral(sample, distribution, context)).OfType<Alternative>());
        return found;
    }

    private static Alternative? OnScale(Sample sample, Model model, AnalysisOptions options)
    {
        FitContext context = new(options) { IsLogScale = model == UnCensor.Model.Lognormal };
        using LikelihoodIntervals profile = new(IntervalMethod.Profile, context, CancellationToken.None);
        return sample.On(model).Value is { } data
            && PointEstimate.Of(Estimator.MaximumLikelihood, data, context).Value is { } estimate
            && profile.For(data, LikelihoodIntervals.MeanOf(model)).Value is { } interval
            ? new(Estimator.MaximumLikelihood, model, estimate.Mean, interval)
            : null;
    }

    private static Alternative? InGeneral(Sample sample, Distribution distribution, FitContext context) =>
        sample.For(distribution).Value is { } data
        && GeneralFit.Of(distribution, data, sample.Ranges).Value is { } fit
        && distribution.Report(fit.Population, fit.Count).Mean is var mean && double.IsFinite(mean)
        && new GeneralIntervals(fit, data, context, CancellationToken.None).ForMean(IntervalMethod.Profile).Value is { } interval
            ? new(Estimator.MaximumLikelihood, distribution.Model, mean, interval)
            : null;
}

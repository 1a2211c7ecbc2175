using UnCensor.Advice;
using UnCensor.Distributions;
using UnCensor.Wording;

namespace UnCensor.Estimators;

/// <summary>
/// The default answer for a sample with ranges: each takes its expected value, and then counts as a detect.
/// </summary>
internal static class RangeFilling
{
    public static Result Estimate(
        Sample sample, AnalysisOptions options, Recommendation? choice, CancellationToken cancellation)
    {
        Model model = options.Model ?? (sample.IsPositive ? Model.Lognormal : Model.Normal);
        AnalysisOptions byLikelihood = options with
        {
            Model = model,
            Interval = options.Interval == IntervalMethod.None ? IntervalMethod.None : IntervalMethod.Profile,
        };
        Result likelihood = new Estimation(sample, Estimator.MaximumLikelihood, byLikelihood, null, cancellation).Run();
        if (likelihood.Estimate is not { } fitted || Distribution.Of(model) is not GaussianDistribution family)
        {
            return new Result(
                Estimator.FillIn, model, likelihood.Refusal ?? Refusals.WrongModel(Estimator.FillIn, model), [], choice);
        }

        FittedDistribution population = new(family, fitted.LogMean ?? fitted.Mean, fitted.LogSd ?? fitted.Sd);
        double[] fills = [.. sample.Ranges.Select(range =>
            Math.Clamp(
                family.MeanBetween(population, family.Link(range.Lower), family.Link(range.Upper)),
                range.Lower,
                range.Upper))];
        Result filled = !Array.TrueForAll(fills, double.IsFinite)
            ? new Result(Estimator.FillIn, model, Refusals.OutOfRange, [], choice)
            : new Estimation(
                Sample.Of(ScaledSample.Of([.. sample.Plain!.Detects, .. fills], sample.Plain.LimitOfEachNondetect())),
                Estimator.FillIn,
                options,
                choice,
                cancellation).Run();
        if (filled.Estimate is not { } estimate)
        {
            return filled;
        }

        // The fill-ins hide how far above its range a result may lie, which the likelihood's limits allow for.
        bool isOpen = sample.AboveCount > 0;
        ConfidenceInterval? interval = isOpen ? Span(estimate.Interval, fitted.Interval, options) : estimate.Interval;
        IEnumerable<Caution> cautions = isOpen
            ?
            [
                new Caution.RestsOnModel(model),
                .. filled.Cautions.Where(caution => caution is Caution.MostlyFilledIn or Caution.IntervalMissing),
            ]
            : filled.Cautions;
        Estimate answer = new()
        {
            Mean = estimate.Mean,
            Sd = estimate.Sd,
            LogMean = fitted.LogMean,
            LogSd = fitted.LogSd,
            Interval = interval,
            LogInterval = fitted.LogInterval,
            Details = [.. estimate.Details.Where(detail =>
                !isOpen || !detail.Key.EndsWith("Multiplier", StringComparison.Ordinal))],
            DebugPages = estimate.DebugPages,
        };
        return new Result(Estimator.FillIn, model, answer, cautions, choice);
    }

    private static ConfidenceInterval? Span(ConfidenceInterval? own, ConfidenceInterval? profile, AnalysisOptions options)
    {
        if (own is null || profile is null)
        {
            return own;
        }

        double lower = Math.Min(own.Lower ?? double.NegativeInfinity, profile.Lower ?? double.NegativeInfinity);
        double upper = Math.Max(own.Upper ?? double.PositiveInfinity, profile.Upper ?? double.PositiveInfinity);
        bool isOwn = options.Side == Side.Lower ? lower == own.Lower : upper == own.Upper;
        return new ConfidenceInterval((isOwn ? own : profile).Method, options, lower, upper) { Model = profile.Model };
    }
}

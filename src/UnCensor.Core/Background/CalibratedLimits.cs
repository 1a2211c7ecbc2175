using MathNet.Numerics.Statistics;
using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Intervals;
using UnCensor.Likelihood;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Background;

/// <summary>
/// Limits that keep their confidence under the model, found by simulating the sample's own size and detection limits.
/// </summary>
internal sealed class CalibratedLimits(
    Sample sample, FitContext context, BackgroundOptions options, CancellationToken cancellation)
{
    private const long MostDraws = 20_000_000;
    private const int LeastRefits = 100;

    /// <summary>A future result costs far less than a fit, so each simulated fit meets several.</summary>
    private const int FuturesPerFit = 8;

    private double Level => context.Options.Level;

    public Outcome<BackgroundLimits> Find(Distribution family)
    {
        Outcome<ScaledSample> data = sample.For(family);
        Outcome<GeneralFit> fit = data.IsRefused ? data.Refusal : GeneralFit.Of(family, data.Value, sample.Ranges);
        if (fit.IsRefused)
        {
            return fit.Refusal;
        }

        Law law = fit.Value.Law;
        Law[] refits = Refits(law);
        Outcome<ConfidenceInterval> interval = new GeneralIntervals(fit.Value, data.Value!, context, cancellation)
            .ForPercentile(IntervalMethod.Calibrated, options.Coverage);
        BackgroundLimit tolerance = new(
            interval.IsRefused ? Refusals.NotConverged : interval.Value.Upper ?? double.PositiveInfinity,
            Level,
            interval.Value?.Method == IntervalMethod.Profile ? LimitMethod.Profile : LimitMethod.Calibrated);
        return new BackgroundLimits(
            law.Quantile(options.Coverage),
            tolerance,
            Predict(law, refits, options.Future),
            Predict(law, refits, fit.Value.Count))
        {
            Model = family.Model,
            Estimator = Estimator.MaximumLikelihood,
        };
    }

    /// <summary>The fits to samples drawn from the fit. A sample that would be refused is passed over.</summary>
    private Law[] Refits(Law law)
    {
        var design = LimitDesign.Of(sample.Plain!);
        var refits = new Law?[Math.Min(context.Options.Simulations, MostDraws / Math.Max(1, sample.Count))];
        Cores.For(refits.Length < LeastRefits ? 0 : refits.Length, Refit, cancellation);
        return [.. refits.OfType<Law>()];

        void Refit(int index)
        {
            RandomStream random = new(context.Options.Seed, index);
            ScaledSample drawn = design.Simulate(law, ref random);
            refits[index] = drawn.DetectCount < PointEstimate.LeastDetects
                ? null
                : GeneralFit.Of(law.Family, drawn, [], GeneralLikelihood.Rough).Value?.Law;
        }
    }

    /// <summary>
    /// How extreme the highest future result looks under each simulated fit, as a normal score. The limit is the value
    /// that is as extreme under the real fit as the level's share of those scores.
    /// </summary>
    private BackgroundLimit Predict(Law law, Law[] refits, int future)
    {
        double[] scores = new double[refits.Length * FuturesPerFit];
        if (scores.Length * (1 - Level) < 20)
        {
            return new(Refusals.TooFewSimulations, Level, LimitMethod.Calibrated);
        }

        Cores.For(
            scores.Length,
            index => scores[index] = refits[index % refits.Length].NormalScore(Highest(index)),
            cancellation);
        double critical = ArrayStatistics.QuantileInplace(scores, Level);
        double linked = law.Family.IsGaussian
            ? law.Location + critical * law.Spread
            : RisingRoot.Of(
                tried => law.NormalScore(law.Family.Unlink(tried)) - critical, law.Location, Math.Min(law.Spread, 1));
        return new(law.Family.Unlink(linked), Level, LimitMethod.Calibrated);

        // Evenly spaced probabilities leave less noise than random ones.
        double Highest(int index) => law.Quantile(Math.Pow((index + 0.5) / scores.Length, 1.0 / future));
    }
}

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
    Sample sample, AnalysisOptions analysis, BackgroundOptions options, CancellationToken cancellation)
{
    private const long MostDraws = 20_000_000;
    private const int LeastRefits = 100;

    /// <summary>A future result costs far less than a fit, so each simulated fit meets several.</summary>
    private const int FuturesPerFit = 8;

    /// <summary>Of each end. Two ends share the risk, which errs on the wide side.</summary>
    private double EndLevel => options.Side == Side.Two ? (1 + analysis.Level) / 2 : analysis.Level;

    public Outcome<BackgroundLimits> Find(Distribution family, List<Caution> warnings)
    {
        Outcome<ScaledSample> data = sample.For(family);
        Outcome<GeneralFit> fit = data.IsRefused ? data.Refusal : GeneralFit.Of(family, data.Value, sample.Ranges);
        if (fit.IsRefused)
        {
            return fit.Refusal;
        }

        FittedDistribution population = fit.Value.Population;
        FittedDistribution[] refits = Refits(population);
        ConfidenceInterval? upper = options.HasUpper ? OfPercentile(Side.Upper, options.UpperShare) : null;
        ConfidenceInterval? lower = options.HasLower ? OfPercentile(Side.Lower, 1 - options.UpperShare) : null;
        bool isProfile = (upper ?? lower)?.Method == IntervalMethod.Profile;
        BackgroundLimit tolerance = new(
            options.HasUpper ? Known(upper, upper?.Upper) : default,
            analysis.Level,
            isProfile ? LimitMethod.Profile : LimitMethod.Calibrated)
        {
            Lower = options.HasLower ? Known(lower, lower?.Lower) : default,
        };
        return new BackgroundLimits(
            options.HasUpper ? population.Quantile(options.UpperShare) : default(Computed),
            tolerance,
            Predict(population, refits, options.Future),
            Predict(population, refits, fit.Value.Count))
        {
            LowerPercentile = options.HasLower ? population.Quantile(1 - options.UpperShare) : default(Computed),
            Model = family.Model,
            Estimator = Estimator.MaximumLikelihood,
        };

        ConfidenceInterval? OfPercentile(Side side, double share)
        {
            FitContext context = new(analysis with { Side = side, Level = EndLevel });
            Outcome<ConfidenceInterval> interval = new GeneralIntervals(fit.Value, data.Value!, context, cancellation)
                .ForPercentile(IntervalMethod.Calibrated, share);
            warnings.AddRange([.. context.Warnings.Except(warnings)]);
            return interval.Value;
        }

        static Computed Known(ConfidenceInterval? interval, double? end) =>
            interval is null ? Refusals.NotConverged : end ?? double.PositiveInfinity;
    }

    /// <summary>The fits to samples drawn from the fit. A sample that would be refused is passed over.</summary>
    private FittedDistribution[] Refits(FittedDistribution population)
    {
        var design = LimitDesign.Of(sample.Plain!);
        var refits = new FittedDistribution?[Math.Min(analysis.Simulations, MostDraws / Math.Max(1, sample.Count))];
        Cores.For(refits.Length < LeastRefits ? 0 : refits.Length, Refit, cancellation);
        return [.. refits.OfType<FittedDistribution>()];

        void Refit(int index)
        {
            RandomStream random = new(analysis.Seed, index);
            ScaledSample drawn = design.Simulate(population, ref random);
            refits[index] = drawn.DetectCount < PointEstimate.LeastDetects
                ? null
                : GeneralFit.Of(population.Family, drawn, [], GeneralLikelihood.Rough).Value?.Population;
        }
    }

    private BackgroundLimit Predict(FittedDistribution population, FittedDistribution[] refits, int future) =>
        new(
            options.HasUpper ? Predict(population, refits, future, End.Upper) : default,
            analysis.Level,
            LimitMethod.Calibrated)
        {
            Lower = options.HasLower ? Predict(population, refits, future, End.Lower) : default,
        };

    /// <summary>
    /// How extreme the outermost future result looks under each simulated fit, as a normal score. The limit is the value
    /// that is as extreme under the real fit as the level's share of those scores.
    /// </summary>
    private Computed Predict(FittedDistribution population, FittedDistribution[] refits, int future, End end)
    {
        double[] scores = new double[refits.Length * FuturesPerFit];
        if (scores.Length * (1 - EndLevel) < 20)
        {
            return Refusals.TooFewSimulations;
        }

        Cores.For(
            scores.Length,
            index => scores[index] = refits[index % refits.Length].NormalScore(Outermost(index)),
            cancellation);
        double critical = ArrayStatistics.QuantileInplace(scores, end == End.Upper ? EndLevel : 1 - EndLevel);
        double linked = population.Family.IsGaussian
            ? population.Location + critical * population.Spread
            : RisingRoot.Of(
                tried => population.NormalScore(population.Family.Unlink(tried)) - critical,
                population.Location,
                Math.Min(population.Spread, 1));
        return population.Family.Unlink(linked);

        // Evenly spaced probabilities leave less noise than random ones.
        double Outermost(int index)
        {
            double share = Math.Pow((index + 0.5) / scores.Length, 1.0 / future);
            return population.Quantile(end == End.Upper ? share : 1 - share);
        }
    }
}

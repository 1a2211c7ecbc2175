using MathNet.Numerics.Statistics;
using UnCensor.Estimators;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Intervals;

/// <summary>Efron's (1987) bias-corrected and accelerated bootstrap, for any method.</summary>
internal sealed class Bootstrap
{
    private const long MaxDraws = 500_000_000;
    private const int MaxAttempts = 200;

    private readonly PointEstimate _estimate;
    private readonly AnalysisOptions _options;
    private readonly PointEstimate?[] _replicates;
    private readonly PointEstimate?[] _jackknife;

    private Bootstrap(
        PointEstimate estimate, AnalysisOptions options, PointEstimate?[] replicates, PointEstimate?[] jackknife)
    {
        _estimate = estimate;
        _options = options;
        _replicates = replicates;
        _jackknife = jackknife;
    }

    public static Outcome<Bootstrap> Run(
        Estimator estimator,
        ScaledSample sample,
        PointEstimate estimate,
        FitContext context,
        CancellationToken cancellation)
    {
        AnalysisOptions options = context.Options with { Debug = false };
        if ((long)sample.Count * options.Simulations > MaxDraws)
        {
            return Refusals.TooManyResamples(options.Simulations, sample.Count);
        }

        Resampler? resampler = sample.IsSummary ? null : new Resampler(sample);
        var replicates = new PointEstimate?[options.Simulations];
        int redrawn = 0;
        Cores.For(replicates.Length, Replicate, cancellation);
        if (Array.IndexOf(replicates, null) >= 0)
        {
            return Refusals.TooFewResamples;
        }

        if (redrawn > 0)
        {
            context.Warnings.Add(new Caution.ResamplesRedrawn(redrawn));
        }

        return new Bootstrap(estimate, options, replicates, resampler?.Jackknife(options.Seed, Refit, cancellation) ?? []);

        PointEstimate? Refit(ScaledSample other) =>
            PointEstimate.Of(
                estimator,
                other,
                new FitContext(options) { IsLogScale = context.IsLogScale, General = context.General }).Value;

        void Replicate(int index)
        {
            RandomStream random = new(options.Seed, index);
            for (int attempt = 0; attempt < MaxAttempts && replicates[index] is null; attempt++)
            {
                replicates[index] =
                    Refit(resampler?.WithReplacement(ref random)
                        ?? Resampler.FromModel(sample, estimator, estimate.Fit, ref random));
                Interlocked.Add(ref redrawn, replicates[index] is null ? 1 : 0);
            }
        }
    }

    public Outcome<ConfidenceInterval> For(Func<PointEstimate, double> statistic)
    {
        double observed = statistic(_estimate);
        double[] values = Array.ConvertAll(_replicates, replicate => statistic(replicate!));
        Array.Sort(values);

        // Resamples that repeat the sample's own value differ from it by rounding alone, and count as ties.
        double tie = 1e-9 * (values[^1] - values[0]);
        double below = values.Sum(value => value < observed - tie ? 1 : value <= observed + tie ? 0.5 : 0) / values.Length;
        if (below is 0 or 1 || tie == 0)
        {
            return Refusals.ResamplesOnOneSide;
        }

        double bias = Gaussian.Quantile(below), z = Gaussian.Quantile(_options.Tail);
        double acceleration = Acceleration([.. _jackknife.OfType<PointEstimate>().Select(statistic)]);
        return new ConfidenceInterval(IntervalMethod.Bootstrap, _options, Limit(z), Limit(-z))
        {
            Simulations = values.Length,
        };

        double Limit(double score)
        {
            double room = Math.Max(1 - acceleration * (bias + score), 1e-9);
            return SortedArrayStatistics.Quantile(values, Gaussian.Cdf(bias + (bias + score) / room));
        }
    }

    public static double Acceleration(double[] jackknife)
    {
        (int count, double mean, double spread) = Moments.Of(jackknife);
        return spread == 0 ? 0 : jackknife.Sum(value => Math.Pow((mean - value) / spread, 3)) / (6 * Math.Pow(count, 1.5));
    }
}

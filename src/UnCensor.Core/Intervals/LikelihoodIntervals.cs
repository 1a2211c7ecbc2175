using System.Runtime.CompilerServices;
using UnCensor.Estimators;
using UnCensor.Likelihood;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Intervals;

/// <summary>What a likelihood interval is for. The last two take a sample of logarithms.</summary>
internal enum Target { NormalMean, LognormalMean, MeanOfLogarithms }

/// <summary>
/// The profile and calibrated intervals of one sample. Those for different means share their random numbers.
/// </summary>
internal sealed class LikelihoodIntervals(
    IntervalMethod method, FitContext context, CancellationToken cancellation) : IDisposable
{
    /// <summary>With this many detects the profile interval errs less than the simulation would.</summary>
    private const int DetectsForProfile = 1500;

    /// <summary>Random numbers held at once: 128 MB.</summary>
    private const long MaxNoise = 32_000_000;

    private const int LeastSamplesInTail = 20;

    private static readonly ConditionalWeakTable<ScaledSample, Answer?[]> Remembered = [];

    private SimulationNoise? _noise;

    private sealed record Answer(object Question, ConfidenceInterval Interval);

    public static Target MeanOf(Model model) => model == Model.Lognormal ? Target.LognormalMean : Target.NormalMean;

    public Outcome<ConfidenceInterval> For(ScaledSample sample, Target target)
    {
        // Five methods share one calibrated interval, so running them all should not simulate five times.
        object question =
            (method, context.Options.Level, context.Options.Side, context.Options.Simulations, context.Options.Seed);
        int slot = target == Target.LognormalMean ? 1 : 0;
        if (Remembered.TryGetValue(sample, out Answer?[]? answers) && answers[slot] is { } known
            && known.Question.Equals(question))
        {
            return known.Interval;
        }

        Outcome<ConfidenceInterval> outcome = Find(sample, target);
        if (outcome.Value is { Method: IntervalMethod.Calibrated } interval)
        {
            Remembered.GetValue(sample, _ => new Answer?[2])[slot] = new Answer(question, interval);
        }

        return outcome;
    }

    public void Dispose() => _noise?.Dispose();

    private Outcome<ConfidenceInterval> Find(ScaledSample sample, Target target)
    {
        Outcome<LikelihoodFit> fit = LikelihoodFit.Of(sample);
        if (fit.IsRefused)
        {
            return Refusals.NoMaximum;
        }

        AnalysisOptions options = context.Options;
        Profile profile = new(fit.Value, target == Target.LognormalMean);
        SimulationNoise? noise = NoiseFor(sample);
        Calibration? calibration =
            noise is null ? null : new Calibration(profile, LimitDesign.Of(sample), noise, cancellation);
        double? lower = options.Side == Side.Upper ? double.NegativeInfinity : Limit(End.Lower);
        double? upper = options.Side == Side.Lower ? double.PositiveInfinity : Limit(End.Upper);
        if (lower is null || upper is null)
        {
            return Refusals.LimitNotConverged;
        }

        return new ConfidenceInterval(
            noise is null ? IntervalMethod.Profile : IntervalMethod.Calibrated, options, lower.Value, upper.Value)
        {
            Simulations = noise?.Samples ?? 0,
            Model = target == Target.NormalMean ? Model.Normal : Model.Lognormal,
        };

        double? Limit(End end) =>
            (calibration is null
                ? profile.Solve(end, -Gaussian.Quantile(options.Tail))
                : calibration.Solve(end, options.Tail)) is { } point
                ? profile.Restore(point.Target)
                : null;
    }

    private SimulationNoise? NoiseFor(ScaledSample sample)
    {
        if (method != IntervalMethod.Calibrated || sample.DetectCount >= DetectsForProfile)
        {
            return null;
        }

        double samples = Math.Max(context.Options.Simulations, Math.Round(LeastSamplesInTail / context.Options.Tail));
        if (samples > AnalysisOptions.MaxSimulations || samples * sample.Count > MaxNoise)
        {
            context.Warnings.Add(new Caution.TooLargeToCalibrate((long)samples, sample.Count));
            return null;
        }

        return _noise ??= new SimulationNoise(sample.Count, (int)samples, context.Options.Seed, cancellation);
    }
}

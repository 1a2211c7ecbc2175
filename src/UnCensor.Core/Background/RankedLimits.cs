using UnCensor.Estimators;
using UnCensor.Wording;

namespace UnCensor.Background;

/// <summary>
/// Limits that assume no distribution: a ranked result, or the highest one extended by the empirical rule.
/// </summary>
internal sealed class RankedLimits
{
    private readonly Sample _sample;
    private readonly double _level;
    private readonly BackgroundOptions _options;

    /// <summary>Each at the most that it can be, which can only raise a limit.</summary>
    private readonly Observation[] _sorted;

    public RankedLimits(Sample sample, double level, BackgroundOptions options)
    {
        (_sample, _level, _options) = (sample, level, options);
        _sorted =
        [
            .. sample.Plain!.LimitOfEachNondetect().Select(limit => new Observation(limit, IsNondetect: true))
                .Concat(sample.Plain.SortedDetects.Select(value => new Observation(value)))
                .Concat(sample.Ranges.Select(range => new Observation(range.Upper, IsNondetect: true)))
                .OrderBy(result => result.Value),
        ];
    }

    /// <summary>
    /// The sample without the nondetects whose limit lies above every detect, which say next to nothing of the tail.
    /// </summary>
    public static Sample WithoutHighLimits(Sample sample) =>
        sample.Plain!.LargestDetect is { } highest && sample.Plain.Largest > highest
            ? Sample.Of(ScaledSample.Of(
                sample.Plain.SortedDetects, Array.FindAll(sample.Plain.LimitOfEachNondetect(), limit => limit <= highest)))
                .WithRanges(sample.Ranges)
            : sample;

    public BackgroundLimits Nonparametric() => Assemble(Ranked);

    /// <param name="step">See <see cref="EmpiricalReach.Step"/>.</param>
    public BackgroundLimits Empirical(double step) => Assemble(promise => Extended(promise, step)) with
    {
        Details = [new("highest", "Highest result", _sorted[^1].Value), new("step", "Step", step)],
    };

    private BackgroundLimits Assemble(Func<Promise, BackgroundLimit> limitFor)
    {
        Observation percentile = Percentile();
        return new BackgroundLimits(
            Known(percentile.Value),
            limitFor(new Promise.Tolerance(_options.Coverage)),
            limitFor(new Promise.Prediction(_options.Future)),
            limitFor(new Promise.Prediction(_sorted.Length)))
        {
            PercentileIsLimit = percentile.IsNondetect,
        };
    }

    private static Computed Known(double value) => double.IsInfinity(value) ? Refusals.HighestUnknown : value;

    private Observation Percentile() => _sample.DetectCount > 0 && _sample.Ranges.Count == 0
        ? KaplanMeierEstimator.Percentile(_sample.Plain!, _options.Coverage)
        : _sorted[Math.Max(0, (int)Math.Ceiling(_options.Coverage * _sorted.Length - 1e-9) - 1)];

    private BackgroundLimit Ranked(Promise promise)
    {
        int rank = promise.RankFor(_level, _sorted.Length);
        return new(
            Known(_sorted[rank - 1].Value), promise.ConfidenceOfRank(rank, _sorted.Length), LimitMethod.Nonparametric)
        {
            Rank = rank,
            IsNondetect = _sorted[rank - 1].IsNondetect,
            SizeNeeded = Math.Ceiling(promise.SizeNeeded(_level) - 1e-9),
        };
    }

    private BackgroundLimit Extended(Promise promise, double step)
    {
        BackgroundLimit ranked = Ranked(promise);
        double steps = Math.Log(promise.SizeNeeded(_level) / _sorted.Length);
        return steps > 1e-9 && ranked.Upper.Value is { } highest
            ? new(highest + steps * step, _level, LimitMethod.Empirical) { Factor = steps, SizeNeeded = ranked.SizeNeeded }
            : ranked;
    }
}

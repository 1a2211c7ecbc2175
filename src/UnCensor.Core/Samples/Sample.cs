using UnCensor.Distributions;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor;

/// <summary>Detects and nondetects, each nondetect with its own limit; or a summary of them. Immutable.</summary>
public sealed class Sample
{
    private readonly ScaledSample? _plain;
    private readonly Observation? _firstNotPositive;
    private ScaledSample? _logged;

    private Sample(ScaledSample? plain, ScaledSample? logged, double[] limits, Observation? firstNotPositive)
    {
        _plain = plain;
        _logged = logged;
        _firstNotPositive = firstNotPositive;
        Limits = limits.AsReadOnly();
    }

    /// <summary>The number of observations.</summary>
    public int Count => Either.Count;

    /// <summary>The number of nondetects.</summary>
    public int NondetectCount => Either.NondetectCount;

    /// <summary>The number of detects.</summary>
    public int DetectCount => Either.DetectCount;

    /// <summary>The distinct limits of the nondetects, ascending.</summary>
    public IReadOnlyList<double> Limits { get; }

    /// <summary>Whether the sample was made from a summary, and so lacks the single observations.</summary>
    public bool IsSummary => Either.IsSummary;

    /// <summary>
    /// The results above a range or between two limits. They are no part of <see cref="Count"/>, and few methods use
    /// them.
    /// </summary>
    public IReadOnlyList<RangeResult> Ranges { get; private init; } = [];

    internal int AboveCount => Ranges.Count(range => range.IsAbove);

    internal int BetweenCount => Ranges.Count - AboveCount;

    /// <summary>
    /// The limit that the user gave, even if nothing lies below it. UnCensor 4.0 printed it all the same.
    /// </summary>
    internal double? StatedLimit { get; private init; }

    internal double CensoredShare => Count == 0 ? 0 : (double)NondetectCount / Count;

    internal bool HasOneLimit => Either.HasOneLimit;

    internal bool IsPositive => _firstNotPositive is null;

    /// <summary>The sample in its own units; null for a summary of logarithms.</summary>
    internal ScaledSample? Plain => _plain;

    private ScaledSample Either => _plain ?? _logged!;

    /// <summary>Makes a sample of observations in any order.</summary>
    /// <exception cref="ArgumentException">A value is NaN or infinite.</exception>
    public static Sample From(ReadOnlySpan<Observation> observations)
    {
        int nondetectCount = 0;
        Observation? firstNotPositive = null;
        foreach (Observation observation in observations)
        {
            if (!double.IsFinite(observation.Value))
            {
                throw new ArgumentException("Every value and limit must be a finite number.", nameof(observations));
            }

            nondetectCount += observation.IsNondetect ? 1 : 0;
            if (observation.Value <= 0)
            {
                firstNotPositive ??= observation;
            }
        }

        double[] detects = new double[observations.Length - nondetectCount];
        double[] limits = new double[nondetectCount];
        int nextDetect = 0;
        int nextLimit = 0;
        foreach (Observation observation in observations)
        {
            if (observation.IsNondetect)
            {
                limits[nextLimit++] = observation.Value;
            }
            else
            {
                detects[nextDetect++] = observation.Value;
            }
        }

        var plain = ScaledSample.Of(detects, limits);
        return new Sample(plain, null, plain.Limits, firstNotPositive);
    }

    /// <summary>Makes a sample from the summary that UnCensor 4.0 asked for.</summary>
    /// <param name="count">The number of observations.</param>
    /// <param name="nondetectCount">How many of them lie at or below the limit.</param>
    /// <param name="limit">The detection limit, never transformed. It plays no part without nondetects.</param>
    /// <param name="detectMean">The mean of the detects, or of their natural logarithms.</param>
    /// <param name="detectVariance">Their variance, with divisor one less than their number.</param>
    /// <param name="scale"><see cref="Model.Lognormal"/> when the mean and variance are those of the logarithms.</param>
    /// <exception cref="ArgumentException">The figures contradict each other.</exception>
    public static Sample FromSummary(
        int count, int nondetectCount, double limit, double detectMean, double detectVariance, Model scale = Model.Normal)
    {
        if (SummaryCheck.FirstFault(count, nondetectCount, limit, detectMean, detectVariance, scale) is { } fault)
        {
            throw new ArgumentException(fault.Message);
        }

        bool logged = scale == Model.Lognormal;
        int detectCount = count - nondetectCount;
        double spread = detectCount > 0 ? Math.Sqrt(detectVariance * ((detectCount - 1.0) / detectCount)) : 0;
        var summary = ScaledSample.Summary(
            new Moments(detectCount, detectMean, spread), nondetectCount, logged ? Math.Log(limit) : limit);
        double lowest = nondetectCount > 0 ? limit : detectMean;
        Observation? notPositive = !logged && lowest <= 0 ? new Observation(lowest) : null;
        return new Sample(logged ? null : summary, logged ? summary : null, nondetectCount > 0 ? [limit] : [], notPositive)
        {
            StatedLimit = double.IsFinite(limit) ? limit : null,
        };
    }

    /// <summary>The same sample, with results above a range or between two limits.</summary>
    /// <exception cref="ArgumentException">
    /// A range is empty or starts at no finite number, or the sample is a summary.
    /// </exception>
    public Sample WithRanges(IEnumerable<RangeResult> ranges)
    {
        RangeResult[] all = [.. ranges];
        if (IsSummary || !Array.TrueForAll(all, range => double.IsFinite(range.Lower) && range.Upper > range.Lower))
        {
            throw new ArgumentException(
                "A range needs raw data, a finite lower end and an upper end above it.", nameof(ranges));
        }

        Observation? notPositive = _firstNotPositive
            ?? all.Where(range => range.Lower < 0 || (range.IsAbove && range.Lower == 0))
            .Select(range => (Observation?)new Observation(range.Lower, IsNondetect: true, range.Row)).FirstOrDefault();
        return new Sample(_plain, null, [.. Limits], notPositive) { StatedLimit = StatedLimit, Ranges = all.AsReadOnly() };
    }

    internal static Sample Of(ScaledSample plain) => From(ObservationsOf(plain));

    /// <summary>The detects and then the nondetects, without their rows. A summary has none to give.</summary>
    internal Observation[] ToObservations() => ObservationsOf(_plain!);

    private static Observation[] ObservationsOf(ScaledSample plain) =>
    [
        .. plain.Detects.ToArray().Select(value => new Observation(value)),
        .. plain.LimitOfEachNondetect().Select(limit => new Observation(limit, IsNondetect: true)),
    ];

    internal Sample WithStatedLimit(double? limit) =>
        new(_plain, _logged, [.. Limits], _firstNotPositive) { StatedLimit = limit, Ranges = Ranges };

    /// <summary>The observations in their own units, if the model can take them.</summary>
    internal Outcome<ScaledSample> For(Distribution distribution) =>
        IsSummary ? Refusals.ModelNeedsRawData(distribution.Model)
        : distribution.NeedsPositive && _firstNotPositive is { } bad ? Refusals.NotPositive(bad)
        : _plain!;

    /// <summary>The sample on the scale where the model is normal or, if there is none, in its own units.</summary>
    internal Outcome<ScaledSample> On(Model model)
    {
        if (model == Model.Normal)
        {
            return _plain is not null
                ? _plain
                : Refusals.SummaryOfLogarithms;
        }

        if (model != Model.Lognormal)
        {
            return For(Distribution.Of(model));
        }

        if (_logged is not null)
        {
            return _logged;
        }

        if (IsSummary)
        {
            return Refusals.SummaryOfValues;
        }

        if (_firstNotPositive is { } bad)
        {
            return Refusals.NotPositive(bad);
        }

        return _logged = _plain!.ToLogarithms();
    }
}

using UnCensor.Estimators;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Background;

/// <summary>
/// Limits that assume no distribution: a ranked result, or the outermost one extended by the empirical rule.
/// </summary>
internal sealed class RankedLimits(Sample sample, double level, BackgroundOptions options)
{
    /// <summary>Ascending, each at the most that it can be, which can only raise an upper limit.</summary>
    private readonly Observation[] _atMost =
    [
        .. sample.Plain!.LimitOfEachNondetect().Select(limit => new Observation(limit, IsNondetect: true))
            .Concat(sample.Plain.SortedDetects.Select(value => new Observation(value)))
            .Concat(sample.Ranges.Select(range => new Observation(range.Upper, IsNondetect: true)))
            .OrderBy(result => result.Value),
    ];

    /// <summary>Ascending, each at the least that it can be, which can only lower a lower limit.</summary>
    private double[] AtLeast => field ??=
    [
        .. Enumerable.Repeat(double.NegativeInfinity, sample.NondetectCount),
        .. sample.Plain!.SortedDetects.Concat(sample.Ranges.Select(range => range.Lower)).Order(),
    ];

    private int Count => _atMost.Length;

    public BackgroundLimits Nonparametric() => Assemble(Ranked);

    public BackgroundLimits Empirical(FilledSample filled, EmpiricalReach reach)
    {
        List<Quantity> details = [];
        if (options.HasUpper)
        {
            details.Add(new("highest", "Highest result", _atMost[^1].Value));
            details.Add(new("step", "Step", reach.Step(filled)));
        }

        if (options.HasLower)
        {
            details.Add(new("lowest", "Lowest result", AtLeast[0]));
            details.Add(new("stepDown", "Step down", EmpiricalReach.StepDown(filled)));
            details.Add(new("magnitude", "Mean size", filled.Magnitude));
        }

        return Assemble(requirement => Extended(requirement, filled, reach)) with
        {
            Details = [.. details.Where(detail => double.IsFinite(detail.Value))],
        };
    }

    private BackgroundLimits Assemble(Func<LimitRequirement, BackgroundLimit> limitFor)
    {
        Observation upper = Percentile(options.UpperShare);
        Observation lower = options.HasLower ? Percentile(1 - options.UpperShare) : default;
        double lowerAtLeast = lower.IsNondetect ? double.NegativeInfinity : lower.Value;
        return new BackgroundLimits(
            options.HasUpper ? KnownUpper(upper.Value) : default,
            limitFor(options.Tolerance),
            limitFor(options.Prediction(options.Future)),
            limitFor(options.Prediction(Count)))
        {
            PercentileIsLimit = options.HasUpper && upper.IsNondetect,
            LowerPercentile = options.HasLower ? KnownLower(lowerAtLeast) : default,
        };
    }

    private static Computed KnownUpper(double value) => double.IsInfinity(value) ? Refusals.HighestUnknown : value;

    private static Computed KnownLower(double value) => double.IsInfinity(value) ? Refusals.LowestUnknown : value;

    private Observation Percentile(double share) => sample.DetectCount > 0 && sample.Ranges.Count == 0
        ? KaplanMeierEstimator.Percentile(sample.Plain!, share)
        : Percentiles.Of(_atMost, share);

    private BackgroundLimit Ranked(LimitRequirement requirement)
    {
        int depth = requirement.DepthFor(level, Count);
        Observation upper = _atMost[^depth];
        if (options.HasUpper && IsDiluted(upper))
        {
            Sample rest = DilutedNondetects.UpTo(sample, Math.BitDecrement(upper.Value));
            return new RankedLimits(rest, level, options).Ranked(requirement);
        }

        Computed upperLimit = options.HasUpper ? KnownUpper(upper.Value) : default;
        return new(upperLimit, requirement.ConfidenceOfDepth(depth, Count), LimitMethod.Nonparametric)
        {
            Lower = options.HasLower ? KnownLower(AtLeast[depth - 1]) : default,
            Rank = options.HasUpper ? Count + 1 - depth : null,
            LowerRank = options.HasLower ? depth : null,
            IsNondetect = options.HasUpper && upper.IsNondetect,
            UpperAtLeast = options.HasUpper && upper.IsNondetect ? AtLeast[^depth] : null,
            SizeNeeded = Math.Ceiling(requirement.SizeNeeded(level) - 1e-9),
        };
    }

    /// <summary>A large sample's limit lies below its highest detect, where a raised limit can still be.</summary>
    private bool IsDiluted(Observation result) =>
        result.IsNondetect && result.Value < sample.Plain!.LargestDetect && sample.Limits.Contains(result.Value)
        && result.Value > DilutedNondetects.Median(sample);

    private BackgroundLimit Extended(LimitRequirement requirement, FilledSample filled, EmpiricalReach reach)
    {
        BackgroundLimit ranked = Ranked(requirement);
        double steps = Math.Log(requirement.SizeNeeded(level) / Count);
        if (steps <= 1e-9 || !ranked.IsKnown)
        {
            return ranked;
        }

        Computed upper = ranked.Upper.Value is { } highest ? highest + steps * reach.Step(filled) : ranked.Upper;
        return new(upper, level, LimitMethod.Empirical)
        {
            Lower = ranked.Lower.Value is { } lowest ? EmpiricalReach.Below(lowest, steps, filled) : ranked.Lower,
            Factor = steps,
            SizeNeeded = ranked.SizeNeeded,
        };
    }
}

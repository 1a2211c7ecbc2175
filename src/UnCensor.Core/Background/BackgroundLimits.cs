using UnCensor.Estimators;

namespace UnCensor.Background;

/// <summary>How a background limit was found. The names, in lower case, are promised to users' scripts.</summary>
internal enum LimitMethod { Empirical, Nonparametric, Calibrated, Profile, Classic }

/// <summary>A limit for background results, or a pair. A side that was not asked for is empty.</summary>
/// <param name="Upper">The upper limit.</param>
/// <param name="Confidence">The one that it achieves if it is a ranked result, and otherwise the one asked for.</param>
/// <param name="Method">What gave it.</param>
internal sealed record BackgroundLimit(Computed Upper, double Confidence, LimitMethod Method)
{
    public Computed Lower { get; init; }

    /// <summary>Whether there is a limit on either side.</summary>
    public bool IsKnown => Upper.Value is not null || Lower.Value is not null;

    /// <summary>Why a side that was asked for has none.</summary>
    public Refusal? Refusal => Upper.Refusal ?? Lower.Refusal;

    public bool IsRanked => Method == LimitMethod.Nonparametric;

    /// <summary>Of a ranked upper limit, from the bottom.</summary>
    public int? Rank { get; init; }

    /// <summary>Of a ranked lower limit, from the bottom.</summary>
    public int? LowerRank { get; init; }

    /// <summary>Whether the ranked upper limit is a nondetect's limit.</summary>
    public bool IsNondetect { get; init; }

    /// <summary>The least that the result behind such a limit can be. A detect above that may lie outside background.</summary>
    public double? UpperAtLeast { get; init; }

    /// <summary>The sample size at which a ranked result would reach the confidence asked for.</summary>
    public double? SizeNeeded { get; init; }

    /// <summary>What the spread is multiplied by, for a limit that a reader can check.</summary>
    public double? Factor { get; init; }

    public bool FallsShortOf(double level) => IsKnown && Confidence < level - 1e-9;
}

/// <summary>The percentile and the three limits of one sample.</summary>
/// <param name="Percentile">The estimate, with no allowance for its error.</param>
/// <param name="Tolerance">The UTL, which lies above the percentile.</param>
/// <param name="Prediction">The UPL, which lies above all of the next results.</param>
/// <param name="Simultaneous">The USL, which lies above a whole sample of this size.</param>
internal sealed record BackgroundLimits(
    Computed Percentile, BackgroundLimit Tolerance, BackgroundLimit Prediction, BackgroundLimit Simultaneous)
{
    /// <summary>Whether the percentile is only known to lie below its value.</summary>
    public bool PercentileIsLimit { get; init; }

    public Computed LowerPercentile { get; init; }

    /// <summary>The classic limits, to set beside the default ones.</summary>
    public BackgroundLimits? Textbook { get; init; }

    /// <summary>Null where none is assumed.</summary>
    public Model? Model { get; init; }

    /// <summary>Null where nothing is fitted, or nothing censored.</summary>
    public Estimator? Estimator { get; init; }

    /// <summary>The figures that the limits were worked out from.</summary>
    public Quantity[] Details { get; init; } = [];

    /// <summary>The share above a value, and its upper limit, where the model gives them.</summary>
    public Func<double, (double Fraction, double Upper)>? ShareAbove { get; init; }
}

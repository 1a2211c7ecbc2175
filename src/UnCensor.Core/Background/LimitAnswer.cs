namespace UnCensor.Background;

/// <summary>One background limit, or a lower and an upper one that belong together.</summary>
public sealed class LimitAnswer
{
    private readonly BackgroundLimit _limit;

    internal LimitAnswer(BackgroundLimit limit) => _limit = limit;

    /// <summary>The upper limit; null if it was not asked for, or is refused.</summary>
    public double? Upper => _limit.Upper.Value;

    /// <summary>The lower limit; null if it was not asked for, or is refused.</summary>
    public double? Lower => _limit.Lower.Value;

    /// <summary>The confidence achieved. That of a ranked result can be far less than the level asked for.</summary>
    public double Confidence => _limit.Confidence;

    /// <summary>Whether the upper limit is a nondetect's limit, so that a detect below it may still exceed background.</summary>
    public bool IsNondetect => _limit.IsNondetect;

    /// <summary>Why a side that was asked for has no limit.</summary>
    public Refusal? Refusal => _limit.Refusal;
}

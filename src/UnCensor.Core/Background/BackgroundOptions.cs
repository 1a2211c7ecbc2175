namespace UnCensor.Background;

/// <summary>
/// What background limits need beside the model, method, interval and level of <see cref="AnalysisOptions"/>.
/// </summary>
internal sealed record BackgroundOptions
{
    public const double UsualCoverage = 0.95;
    public const int MostFuture = 1_000_000;

    /// <summary>The share of the population that lies below the percentile.</summary>
    public double Coverage { get; init; } = UsualCoverage;

    /// <summary>The number of future results that the prediction limit holds.</summary>
    public int Future { get; init; } = 1;

    /// <summary>
    /// The root that makes gamma data nearly normal: Wilson and Hilferty's third, or Hawkins and Wixley's fourth.
    /// </summary>
    public int Root { get; init; } = 3;

    public bool IsNonparametric { get; init; }

    /// <summary>Two-sided limits hold the coverage, or the future results, between them.</summary>
    public Side Side { get; init; } = Side.Upper;

    public bool HasUpper => Side != Side.Lower;

    public bool HasLower => Side != Side.Upper;

    /// <summary>The share below the upper percentile, which is also the share above the lower one.</summary>
    public double UpperShare => Side == Side.Two ? (1 + Coverage) / 2 : Coverage;

    public Promise Tolerance => new Promise.Tolerance(Coverage) { IsTwoSided = Side == Side.Two };

    public Promise Prediction(int future) => new Promise.Prediction(future) { IsTwoSided = Side == Side.Two };
}

namespace UnCensor.Benchmarks.Studies;

/// <summary>How often, and how tightly, upper limits hold.</summary>
/// <param name="Covers">The share of limits at or above the true mean.</param>
/// <param name="Median">The median of limit ÷ true mean.</param>
/// <param name="OverTenfold">The share of limits above ten times the true mean.</param>
/// <param name="Loss">The mean of <see cref="LossOf"/>.</param>
internal readonly record struct Score(double Covers, double Median, double OverTenfold, double Loss)
{
    public const string Headings = "covers, % | median ÷ true | over 10×, % | loss";

    public static Score Of(IEnumerable<double> ratios)
    {
        double[] sorted = [.. ratios.Order()];
        return new Score(
            sorted.Average(ratio => ratio >= 1 ? 1 : 0),
            sorted[sorted.Length / 2],
            sorted.Average(ratio => ratio > 10 ? 1 : 0),
            sorted.Average(LossOf));
    }

    /// <summary>
    /// The 0.95 quantile loss of ln(limit ÷ true mean), times 100. Falling short costs 19 times as much as overshooting, so
    /// a limit can lower it neither by being narrow nor by being huge.
    /// </summary>
    public static double LossOf(double ratio) => Math.Log(ratio) * (ratio >= 1 ? 5 : -95);

    public override string ToString() => $"{100 * Covers:F1} | {Median:F2} | {100 * OverTenfold:F1} | {Loss:F2}";
}

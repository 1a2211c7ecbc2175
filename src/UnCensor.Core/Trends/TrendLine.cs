using MathNet.Numerics.Statistics;
using UnCensor.Estimators;
using UnCensor.Likelihood;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Trends;

/// <summary>
/// The Theil-Sen line or, with censored results, that of Akritas, Theil and Sen: the slope that leaves no trend.
/// </summary>
/// <param name="Slope">Per year.</param>
/// <param name="Lower">Null where the data set no bound.</param>
/// <param name="Upper">Likewise.</param>
/// <param name="Intercept">At the first date; null where the median residual lies above the range.</param>
internal sealed record TrendLine(double Slope, double? Lower, double? Upper, double? Intercept)
{
    private const long MostWorkForIntercept = 50_000_000;

    /// <param name="history">Only pairs within a season count.</param>
    /// <param name="isLog">Fits the line to the logarithms.</param>
    /// <param name="variance">Of Kendall's S.</param>
    /// <param name="significance">At which a test for independent results rejects the slopes beyond the limits.</param>
    public static Outcome<TrendLine> Of(History history, bool isLog, double variance, double significance)
    {
        Timeline whole = isLog ? history.Whole.Logarithms() : history.Whole;
        Timeline[] seasons = isLog ? Array.ConvertAll(history.Seasons, season => season.Logarithms()) : history.Seasons;
        if (whole.Results.Count(result => result.HasBothEnds) < PointEstimate.LeastDetects)
        {
            return Refusals.NoSlope;
        }

        // Under a line of slope b, the residuals' S is the number of rising entries less the number of entries below b.
        PairSlopes slopes = new(seasons);
        if (Between(slopes.At(slopes.Rising), slopes.At(slopes.Rising + 1), 0.5) is not { } slope)
        {
            return Refusals.NoSlope;
        }

        double z = -Gaussian.Quantile(significance / 2);
        if (Array.TrueForAll(whole.Results, result => result.IsDetect))
        {
            double reach = z * Math.Sqrt(variance);
            return new TrendLine(
                slope,
                AmongPairs(slopes, (slopes.Rising - reach) / 2),
                AmongPairs(slopes, (slopes.Rising + reach) / 2 + 1),
                whole.Results.Select(result => result.Place).Median() - slope * whole.Times.Median());
        }

        double atSlope = Reach(slope);
        return new TrendLine(slope, Limit(-1), Limit(+1), MedianResidual(whole, slope, isLog));

        // How far S can stray if this is the true slope.
        double Reach(double tried) =>
            z * Math.Sqrt(seasons.Sum(season => new KendallScore(season.Less(tried)).Variance)) + 1;

        // The line decides which pairs can be ordered, so in a short series the variance at a limit is not that at the
        // slope.
        double? Limit(int direction)
        {
            double? limit = null;
            for (double reach = 0, next = atSlope; next > reach; next = limit is { } known ? Reach(known) : 0)
            {
                reach = next;
                double rank = slopes.Rising + 0.5 + direction * reach;
                limit = slopes.At((long)(direction < 0 ? Math.Floor(rank) : Math.Ceiling(rank)));
            }

            return limit;
        }
    }

    /// <summary>The slope at a rank among pairs of detects, each of which is listed twice.</summary>
    private static double? AmongPairs(PairSlopes slopes, double rank) =>
        Between(slopes.At(2 * (long)Math.Floor(rank)), slopes.At(2 * (long)Math.Ceiling(rank)), rank % 1);

    private static double? Between(double? low, double? high, double share) =>
        low + (high - low) * share is { } value && double.IsFinite(value) ? value : null;

    /// <summary>
    /// By Turnbull's estimate, since a concentration lies between zero and its limit, and both ends move with the line.
    /// </summary>
    private static double? MedianResidual(Timeline whole, double slope, bool isLog)
    {
        Reading[] residuals = whole.Less(slope).Results;
        bool startsAtZero = !isLog && Array.TrueForAll(whole.Results, result => result.Place > 0);
        bool hasRanges = Array.Exists(residuals, result => !result.IsDetect && !result.IsNondetect);
        if (startsAtZero || hasRanges)
        {
            Bounds[] bounds = [.. residuals.Select((residual, i) => new Bounds(
                residual.IsNondetect && startsAtZero ? -slope * whole.Times[i] : residual.Lower, residual.Upper, 1))];
            if (TurnbullCells.Fit(bounds, MostWorkForIntercept) is { } cells)
            {
                double median = TurnbullCells.CellOf(cells, 0.5).Upper;
                return double.IsFinite(median) ? median : null;
            }
        }

        if (hasRanges)
        {
            return null;
        }

        // With no lower ends, Turnbull's estimate is Kaplan-Meier's.
        var sample = Sample.From(Array.ConvertAll(residuals, one => new Observation(one.Upper, one.IsNondetect)));
        return KaplanMeierEstimator.Percentile(sample.Plain!, 0.5).Value;
    }
}

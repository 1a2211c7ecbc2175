using MathNet.Numerics.Statistics;
using UnCensor.Estimators;
using UnCensor.Likelihood;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Trends;

/// <summary>
/// The Theil-Sen line or, with nondetects, that of Akritas, Theil and Sen: the slope that leaves no trend.
/// </summary>
/// <param name="Slope">Per year.</param>
/// <param name="Lower">Null where the data set no bound.</param>
/// <param name="Upper">Likewise.</param>
/// <param name="Intercept">At the first date.</param>
internal sealed record TrendLine(double Slope, double? Lower, double? Upper, double Intercept)
{
    private const long MostWorkForIntercept = 50_000_000;

    /// <param name="whole">Every result.</param>
    /// <param name="seasons">Only pairs within one count.</param>
    /// <param name="variance">Of Kendall's S.</param>
    /// <param name="options">The scale and the level.</param>
    public static Outcome<TrendLine> Of(Timeline whole, Timeline[] seasons, double variance, AnalysisOptions options)
    {
        PairSlopes slopes = new(seasons);
        double z = -Gaussian.Quantile((1 - options.Level) / 2);
        if (Array.TrueForAll(whole.Results, result => !result.IsNondetect))
        {
            double n = slopes.Count, reach = z * Math.Sqrt(variance);
            return slopes.At((n + 1) / 2, (n - reach) / 2, (n + reach) / 2 + 1) is [{ } median, var low, var high]
                ? new TrendLine(
                    median,
                    low,
                    high,
                    whole.Results.Select(result => result.Value).Median() - median * whole.Times.Median())
                : Refusals.NoSlope;
        }

        // Under a line of slope b, the residuals' S is the number of these entries less the number below b.
        double middle = slopes.EndingInDetect + 0.5;
        if (whole.Results.Count(result => !result.IsNondetect) < PointEstimate.LeastDetects
            || slopes.At(middle) is not [{ } slope])
        {
            return Refusals.NoSlope;
        }

        double atSlope = Reach(slope);
        double?[] limits = slopes.At(Math.Floor(middle - atSlope), Math.Ceiling(middle + atSlope));
        return new TrendLine(
            slope,
            Widened(limits[0], -1),
            Widened(limits[1], +1),
            MedianResidual(whole, slope, options.Model == Model.Lognormal));

        // How far S can stray if this is the true slope.
        double Reach(double tried) =>
            z * Math.Sqrt(seasons.Sum(season => new KendallScore(season.Less(tried)).Variance)) + 1;

        // The line decides which pairs can be ordered, so in a short series the variance at a limit is not that at the
        // slope.
        double? Widened(double? limit, int direction)
        {
            double reach = atSlope;
            while (slopes.IsHeld && limit is { } known && Reach(known) is var next && next > reach)
            {
                reach = next;
                limit = slopes.At(direction < 0 ? Math.Floor(middle - next) : Math.Ceiling(middle + next))[0];
            }

            return limit;
        }
    }

    /// <summary>
    /// By Turnbull's estimate, since a concentration lies between zero and its limit, and both ends move with the line.
    /// </summary>
    private static double MedianResidual(Timeline whole, double slope, bool isLog)
    {
        Observation[] residuals = whole.Less(slope).Results;
        if (!isLog && Array.TrueForAll(whole.Results, result => result.Value > 0))
        {
            Bounds[] bounds = [.. residuals.Select((residual, i) =>
                new Bounds(residual.IsNondetect ? -slope * whole.Times[i] : residual.Value, residual.Value, 1))];
            if (TurnbullCells.Fit(bounds, MostWorkForIntercept) is { } cells)
            {
                return TurnbullCells.CellOf(cells, 0.5).Upper;
            }
        }

        // With no lower ends, Turnbull's estimate is Kaplan-Meier's.
        return KaplanMeierEstimator.Percentile(Sample.From(residuals).Plain!, 0.5).Value;
    }
}

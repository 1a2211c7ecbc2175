using UnCensor.Background;
using UnCensor.Estimators;
using UnCensor.Numerics;
using UnCensor.Proucl;
using UnCensor.Wording;

namespace UnCensor.Outliers;

/// <summary>A result that a test looked at.</summary>
/// <param name="Place">Among the observations that were given.</param>
/// <param name="IsHigh">Otherwise it is at the low end.</param>
/// <param name="Statistic">Dixon's ratio, or Rosner's distance from the mean in standard deviations.</param>
/// <param name="IsOutlier">The verdict.</param>
internal sealed record Suspect(int Place, bool IsHigh, double Statistic, bool IsOutlier)
{
    /// <summary>Dixon's, one-sided.</summary>
    public double? P { get; init; }

    /// <summary>Rosner's.</summary>
    public double? Critical { get; init; }
}

/// <summary>Dixon's test for a small sample and Rosner's for a larger one, on the detects.</summary>
internal sealed record OutlierTest(bool IsRosner, Suspect[] Suspects)
{
    public const int LeastForRosner = 25;
    public const int MostSuspects = 10;

    public int Count => Suspects.Count(suspect => suspect.IsOutlier);

    /// <param name="observations">In any order.</param>
    /// <param name="options">The level and the scale.</param>
    /// <param name="most">How many outliers Rosner's test looks for; null takes a tenth of the detects.</param>
    /// <param name="warnings">Receives the doubts.</param>
    public static Outcome<OutlierTest> Of(
        IReadOnlyList<Observation> observations, AnalysisOptions options, int? most, List<Caution> warnings)
    {
        int[] places = [.. Enumerable.Range(0, observations.Count).Where(place => !observations[place].IsNondetect)
            .OrderBy(place => observations[place].Value)];
        if (places.Length < PointEstimate.LeastDetects)
        {
            return Refusals.TestNeedsDetects(places.Length);
        }

        bool isLog = options.Model == Model.Lognormal;
        if (isLog && observations[places[0]].Value <= 0)
        {
            return Refusals.NotPositive(observations[places[0]]);
        }

        double[] sorted =
            Array.ConvertAll(places, place => isLog ? Math.Log(observations[place].Value) : observations[place].Value);
        if (sorted[0] == sorted[^1])
        {
            return Refusals.NoSpread;
        }

        warnings.AddRange(!isLog && IsSkewed(sorted) ? [new Caution.SkewedForOutliers()] : []);
        warnings.AddRange(places.Length < observations.Count ? [new Caution.DetectsAloneTested()] : []);
        double significance = 1 - options.Level;
        return sorted.Length >= LeastForRosner
            ? new OutlierTest(
                true, Rosner(sorted, places, most ?? Math.Clamp(sorted.Length / 10, 3, MostSuspects), significance))
            : new OutlierTest(false, BothEnds(sorted, places, significance));
    }

    /// <summary>Both ends are looked at, so each gets half of the significance.</summary>
    private static Suspect[] BothEnds(double[] sorted, int[] places, double significance)
    {
        return [.. AtEnd(sorted, isHigh: true), .. AtEnd([.. sorted.Select(value => -value).Order()], isHigh: false)];

        Suspect[] AtEnd(double[] values, bool isHigh) => Dixon.Test(values) is var (ratio, p)
            ? [new Suspect(isHigh ? places[^1] : places[0], isHigh, ratio, 2 * p <= significance) { P = p }]
            : [];
    }

    /// <summary>
    /// Takes out the farthest value again and again. All up to the last one that is too far are outliers.
    /// </summary>
    private static Suspect[] Rosner(double[] sorted, int[] places, int most, double significance)
    {
        List<Suspect> steps = [];
        for (int low = 0, high = sorted.Length - 1; steps.Count < most && sorted[low] < sorted[high];)
        {
            var rest = Moments.Of(sorted.AsSpan(low..(high + 1)));
            bool isHigh = sorted[high] - rest.Mean >= rest.Mean - sorted[low];
            int farthest = isHigh ? high-- : low++;
            steps.Add(new Suspect(
                places[farthest], isHigh, Math.Abs(sorted[farthest] - rest.Mean) / rest.Sd, IsOutlier: false)
            {
                Critical = NormalFactors.Simultaneous(rest.Count, significance / 2),
            });
        }

        int last = steps.FindLastIndex(step => step.Statistic > step.Critical);
        return [.. steps.Select((step, index) => step with { IsOutlier = index <= last })];
    }

    /// <summary>Whether the logarithms look more normal than values that are widely spread or clearly not normal.</summary>
    private static bool IsSkewed(double[] sorted)
    {
        double[] positive = Array.FindAll(sorted, value => value > 0), logs = Array.ConvertAll(positive, Math.Log);
        if (positive.Length < Math.Max(PointEstimate.LeastDetects, 0.9 * sorted.Length) || logs[0] == logs[^1])
        {
            return false;
        }

        (NormalityTests raw, NormalityTests logged, Moments moments) =
            (NormalityTests.Of(positive), NormalityTests.Of(logs), Moments.Of(positive));
        bool logsFitBetter =
            raw.ShapiroWilk is null ? logged.Lilliefors < raw.Lilliefors : logged.ShapiroWilk > raw.ShapiroWilk;
        return logsFitBetter && (moments.Sd > 0.5 * moments.Mean || (!raw.Fits(0.05) && logged.Fits(0.05)));
    }
}

using UnCensor.Outliers;
using UnCensor.Trends;

namespace UnCensor.Background;

/// <summary>
/// Whether a background is one steady population, as every limit assumes. Both checks are at 1%, so that a file of many
/// sound series raises few doubts.
/// </summary>
internal static class BackgroundChecks
{
    private const double Level = 0.99;
    private const int LeastForTrend = 8;
    private const int MostToScreen = 500;

    /// <summary>In standard errors, and well short of the 2.58 that the level takes.</summary>
    private const double ScoreWorthTesting = 2.2;

    /// <summary>Only a result this many interquartile ranges from the median is worth the time of a test.</summary>
    private const double WorthTesting = 3.5;

    /// <summary>
    /// The places of the results above a tenfold gap, and of those that stand apart both as values and as logarithms, so
    /// that skew alone flags nothing. The ranges follow the observations.
    /// </summary>
    public static int[] Outliers(IReadOnlyList<Observation> results, Sample sample)
    {
        bool hasFew = sample.DetectCount < TenfoldGap.LeastDetectsForTest;
        Suspect[] gross = hasFew || sample.NondetectCount > 0 ? TenfoldGap.Above(results, sample.Ranges) : [];
        return [.. gross.Select(suspect => suspect.Place).Union(hasFew ? [] : OnBothScales(results, sample))];
    }

    /// <summary>1 where the results rise with time, −1 where they fall, and otherwise 0: the trend command's test.</summary>
    public static int TrendDirection(IReadOnlyList<Observation> results, IReadOnlyList<DateOnly?> dates)
    {
        List<(Observation Result, DateOnly Date)> dated = new(results.Count);
        for (int place = 0; place < results.Count; place++)
        {
            if (dates[place] is { } date)
            {
                dated.Add((results[place], date));
            }
        }

        if (dated.Count < LeastForTrend || (dated.Count <= MostToScreen && !MayHaveTrend([.. dated])))
        {
            return 0;
        }

        Outcome<KendallTest> test =
            Trend.TestOf(dated.Select(one => new DatedResult(one.Result, one.Date)), new() { Level = Level }, default);
        return test.Value?.Direction ?? 0;
    }

    /// <summary>Kendall's score in its plainest form, which spares most series the time of the full test.</summary>
    private static bool MayHaveTrend((Observation Result, DateOnly Date)[] dated)
    {
        int score = 0;
        double threeVariances = 0;
        foreach ((Observation one, DateOnly date) in dated)
        {
            int balance = 0;
            foreach ((Observation other, DateOnly otherDate) in dated)
            {
                if (IsAbove(one, other))
                {
                    score += Math.Sign(date.DayNumber - otherDate.DayNumber);
                    threeVariances++;
                    balance++;
                }
                else if (IsAbove(other, one))
                {
                    balance--;
                }
            }

            threeVariances += balance * balance;
        }

        // Over all orderings the variance is a third of the ordered pairs plus the squared balances.
        return Math.Abs(score) > ScoreWorthTesting * Math.Sqrt(threeVariances / 3);

        static bool IsAbove(Observation one, Observation other) =>
            !one.IsNondetect && (other.IsNondetect ? one.Value >= other.Value : one.Value > other.Value);
    }

    private static int[] OnBothScales(IReadOnlyList<Observation> results, Sample sample)
    {
        double[] values = sample.Ranges.Count == 0
            ? sample.Plain!.SortedDetects
            : [.. sample.Plain!.SortedDetects.Concat(sample.Ranges.Select(range => range.Lower)).Order()];

        // A stray zero has no logarithm, and must not make a skewed sample be judged by its values alone.
        int firstPositive = Array.FindIndex(values, value => value > 0);
        bool hasLogarithms = values[0] >= 0 && firstPositive >= 0 && firstPositive < values.Length - 1;
        if (!HasFarValue(values) || (hasLogarithms && !HasFarValue(Array.ConvertAll(values[firstPositive..], Math.Log))))
        {
            return [];
        }

        int[] asValues = Flagged(results, sample.Ranges, Model.Normal);
        if (!hasLogarithms || asValues.Length == 0)
        {
            return asValues;
        }

        Observation[] positive =
            [.. results.Select(result => result.Value > 0 ? result : new(values[firstPositive], true))];
        return [.. asValues.Intersect(Flagged(positive, sample.Ranges, Model.Lognormal))];
    }

    private static int[] Flagged(IReadOnlyList<Observation> results, IReadOnlyList<RangeResult> ranges, Model scale)
    {
        OutlierTest? test = OutlierTest.Of(results, new() { Model = scale, Level = Level }, null, [], ranges).Value;
        return [.. (test?.Suspects ?? []).Where(suspect => suspect.IsOutlier).Select(suspect => suspect.Place)];
    }

    /// <summary>Outliers that fill a quarter of the sample widen its quartiles, so a gap as wide as the rest counts too.</summary>
    private static bool HasFarValue(double[] sorted)
    {
        int quarter = sorted.Length / 4;
        double median = sorted[sorted.Length / 2];
        if (Math.Max(sorted[^1] - median, median - sorted[0]) > WorthTesting * (sorted[^(quarter + 1)] - sorted[quarter]))
        {
            return true;
        }

        for (int place = 1; place < sorted.Length; place++)
        {
            double rest = 2 * place >= sorted.Length ? sorted[place - 1] - sorted[0] : sorted[^1] - sorted[place];
            if (sorted[place] - sorted[place - 1] > rest)
            {
                return true;
            }
        }

        return false;
    }
}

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

    /// <summary>Fewer detects leave a test next to no power, so a plain ratio stands in.</summary>
    private const int LeastForOutlierTest = 5;
    private const double GrossRatio = 10;

    /// <summary>Only a result this many interquartile ranges from the median is worth the time of a test.</summary>
    private const double WorthTesting = 3.5;

    /// <summary>
    /// The places of the detects that stand apart both as values and as logarithms, so that skew alone flags nothing.
    /// </summary>
    public static int[] Outliers(IReadOnlyList<Observation> results, Sample sample)
    {
        double[] detects = sample.Plain!.SortedDetects;
        if (detects.Length < LeastForOutlierTest)
        {
            return GrossAmongFew(results, DilutedNondetects.LeaveOut(sample).Plain!);
        }

        // A stray zero has no logarithm, and must not make a skewed sample be judged by its values alone.
        int firstPositive = Array.FindIndex(detects, value => value > 0);
        bool hasLogarithms = detects[0] >= 0 && firstPositive >= 0;
        if (!HasFarValue(detects) || (hasLogarithms && !HasFarValue(Array.ConvertAll(detects[firstPositive..], Math.Log))))
        {
            return [];
        }

        int[] asValues = Flagged(results, Model.Normal);
        if (!hasLogarithms || asValues.Length == 0)
        {
            return asValues;
        }

        Observation[] positive =
            [.. results.Select(result => result.Value > 0 ? result : new(detects[firstPositive], true))];
        return [.. asValues.Intersect(Flagged(positive, Model.Lognormal))];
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

    private static int[] Flagged(IReadOnlyList<Observation> results, Model scale)
    {
        OutlierTest? test = OutlierTest.Of(results, new() { Model = scale, Level = Level }, null, []).Value;
        return [.. (test?.Suspects ?? []).Where(suspect => suspect.IsOutlier).Select(suspect => suspect.Place)];
    }

    private static bool HasFarValue(double[] sorted)
    {
        int quarter = sorted.Length / 4;
        double median = sorted[sorted.Length / 2];
        return Math.Max(sorted[^1] - median, median - sorted[0]) > WorthTesting * (sorted[^(quarter + 1)] - sorted[quarter]);
    }

    private static int[] GrossAmongFew(IReadOnlyList<Observation> results, ScaledSample sample)
    {
        if (sample.DetectCount == 0 || sample.Count < 3)
        {
            return [];
        }

        double highest = sample.SortedDetects[^1];
        double next = sample.SortedDetects.SkipLast(1).Concat(sample.Limits).Max();
        IEnumerable<int> detects = Enumerable.Range(0, results.Count).Where(place => !results[place].IsNondetect);
        return next > 0 && highest > GrossRatio * next ? [.. detects.Where(place => results[place].Value == highest)] : [];
    }
}

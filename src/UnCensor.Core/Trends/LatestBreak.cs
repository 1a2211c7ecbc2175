using MathNet.Numerics;

namespace UnCensor.Trends;

/// <summary>The latest results, where they do what the trend of the whole period would not lead one to expect.</summary>
/// <param name="Direction">1 if they are higher or rising, and -1 if they are lower or falling.</param>
/// <param name="Count">How many they are.</param>
/// <param name="Passed">
/// The number of results just before them that they all lie beyond; 0 if they have a trend of their own instead.
/// </param>
internal sealed record LatestBreak(int Direction, int Count, int Passed)
{
    private const int LeastResults = 8;
    private const int LongestStep = 8;

    /// <summary>Just under five, so that rounding in a change of unit cannot decide.</summary>
    private const double LeapFactor = 4.999;

    /// <summary>Times the largest change between earlier results. Just over three, so that rounding cannot decide.</summary>
    private const double JumpFactor = 3.001;

    private const int LeastPassedByJump = 4;

    /// <summary>Results that go back beyond this share of the earlier ones have undone the trend.</summary>
    private const double MostOfTrend = 0.75;

    // A trend makes a turn against it rarer than these chances, which are for level data. With no trend, more is asked.
    private const double StepAgainstTrend = 0.01;
    private const double StepWithoutTrend = 0.002;
    private const double TurnAgainstTrend = 0.02;
    private const double TurnWithoutTrend = 0.005;

    /// <summary>Within less than about a year, a turn may be only the season.</summary>
    private const double LeastYears = 0.9;

    /// <summary>Against a trend, or either way where there is none. Null if the latest results conform.</summary>
    public static LatestBreak? Find(
        History history, KendallTest test, AnalysisOptions options, CancellationToken cancellation)
    {
        if (history.Count < LeastResults)
        {
            return null;
        }

        bool hasTrend = test.DirectionIfIndependent != 0;
        KnownOrder order = new(history.Whole.Results);
        return hasTrend ? Towards(-test.DirectionIfIndependent) : Towards(1) ?? Towards(-1);

        LatestBreak? Towards(int direction) =>
            Turn(history, direction, hasTrend ? TurnAgainstTrend : TurnWithoutTrend, options, cancellation)
            ?? Step(history, order, direction, hasTrend);
    }

    /// <summary>The test of the last five or eight results (years, by season), or of the last quarter or half.</summary>
    private static LatestBreak? Turn(
        History history, int direction, double significance, AnalysisOptions options, CancellationToken cancellation)
    {
        int n = history.Count;
        int seasons = history.Seasons.Length;
        int[] counts = seasons > 1 ? [3 * seasons, 5 * seasons, n / 4, n / 2] : [5, 8, n / 4, n / 2];
        foreach (int count in counts.Where(count => count >= counts[0] && 3 * count <= 2 * n).Distinct().Order())
        {
            if (CoversTheSeasons(history, n - count))
            {
                KendallTest latest = new(history.Part(^count..), options, cancellation);
                if (Math.Sign(latest.S) == direction && latest.P.P <= significance)
                {
                    return new LatestBreak(direction, count, 0);
                }
            }
        }

        return null;
    }

    /// <summary>The last few results, if they all lie beyond so many before them that chance is no explanation.</summary>
    private static LatestBreak? Step(History history, KnownOrder order, int direction, bool hasTrend)
    {
        int n = history.Count;
        int[] nearEnds = direction > 0 ? order.Lowers : Array.ConvertAll(order.Uppers, rank => -rank);
        int[] farEnds = direction > 0 ? order.Uppers : Array.ConvertAll(order.Lowers, rank => -rank);
        LatestBreak? found = null;
        for (int count = 1; count <= Math.Min(LongestStep, n / 2); count++)
        {
            // An earlier result whose order is unknown, such as a diluted nondetect, neither counts nor ends the run.
            int nearest = nearEnds[^count..].Min();
            int start = n - count;
            int passed = 0;
            for (; start > 0 && nearEnds[start - 1] < nearest; start--)
            {
                passed += farEnds[start - 1] < nearest ? 1 : 0;
            }

            double chance = 1 / SpecialFunctions.Binomial(count + passed, count);
            bool passesAll = passed == n - count;
            bool isRare = hasTrend
                ? passed >= MostOfTrend * (n - count) || chance <= StepAgainstTrend
                : chance <= (passesAll ? StepAgainstTrend : StepWithoutTrend)
                    || (passesAll && IsLeap(history, count, direction));
            bool breaks = isRare || (passed >= LeastPassedByJump && IsJump(history, count, direction));
            if (breaks && CoversTheSeasons(history, start))
            {
                found = new LatestBreak(direction, count, passed);
            }
        }

        return found;
    }

    /// <summary>Ranks cannot see the first detects, or a change by a large factor, for what they are.</summary>
    private static bool IsLeap(History history, int count, int direction)
    {
        Reading[] earlier = history.Whole.Results[..^count];
        Reading[] latest = history.Whole.Results[^count..];
        double topOfLower = (direction > 0 ? earlier : latest).Max(result => result.Upper);
        double footOfHigher = (direction > 0 ? latest : earlier).Min(result => result.Lower);
        return Array.TrueForAll(earlier, result => result.IsNondetect)
            || (topOfLower > 0 && footOfHigher > LeapFactor * topOfLower);
    }

    /// <summary>Whether the latest results moved much further at once than the series ever had.</summary>
    private static bool IsJump(History history, int count, int direction)
    {
        // Censored results hide how much a series moves.
        Reading[] results = history.Whole.Results;
        int start = results.Length - count;
        if (4 * results.Take(start).Count(result => !result.IsDetect) > start)
        {
            return false;
        }

        double[] heights = Reading.Heights(results);
        double largest = Enumerable.Range(1, start - 1).Max(place => Math.Abs(heights[place] - heights[place - 1]));
        double jump = heights[start..].Min(height => direction * (height - heights[start - 1]));
        return largest > 0 && jump > JumpFactor * largest;
    }

    /// <summary>A record of under two years cannot tell seasons from trends in any case.</summary>
    private static bool CoversTheSeasons(History history, int start)
    {
        double[] times = history.Whole.Times;
        return times[^1] < 2 || times[^1] - times[start] >= LeastYears;
    }
}

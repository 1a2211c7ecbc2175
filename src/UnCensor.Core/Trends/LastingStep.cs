namespace UnCensor.Trends;

/// <summary>A change of level that has held since. The trend test takes it for correlation, and may miss it.</summary>
/// <param name="Direction">1 if the later results are higher, and -1 if they are lower.</param>
/// <param name="Since">The first date at the new level.</param>
/// <param name="IsFar">Whether the gap between the two levels is wider than either.</param>
/// <param name="Unplaced">The nondetects that were passed over, since their limits lie above every detect.</param>
internal sealed record LastingStep(int Direction, DateOnly Since, bool IsFar, int Unplaced)
{
    private const int LeastResults = 8;
    private const int LeastOnASide = 3;

    /// <summary>What two levels must explain beyond a straight line, in variances about the levels.</summary>
    private const double LeastGain = 20;

    /// <summary>Between two repeated values, a smaller factor may be one step of the last digit.</summary>
    private const double LeastFactor = 2.001;

    /// <summary>Null unless a date parts the results wholly, and two levels fit them far better than a line.</summary>
    public static LastingStep? Find(History history)
    {
        double highest = history.Days.Max(day => day.Result.Lower);
        DatedResult[] days = Array.FindAll(history.Days, day => !day.Result.IsNondetect || day.Result.Upper <= highest);
        if (days.Length < LeastResults)
        {
            return null;
        }

        Reading[] results = Array.ConvertAll(days, day => day.Result);
        double[] heights = Reading.Heights(results);
        double[] times = Array.ConvertAll(days, day => (double)day.Date.DayNumber);
        KnownOrder order = new(results);
        (int Start, int Direction)[] partings =
        [
            .. Partings(order.Lowers, order.Uppers).Select(start => (start, 1)),
            .. Partings(Negated(order.Uppers), Negated(order.Lowers)).Select(start => (start, -1)),
        ];
        if (partings.Length == 0)
        {
            return null;
        }

        (int first, int direction) =
            partings.MaxBy(parting => parting.Direction * (heights[parting.Start] - heights[parting.Start - 1]));
        double[] earlier = heights[..first];
        double[] later = heights[first..];
        double aboutLevels = Squares(earlier) + Squares(later);
        double gain = SquaresAboutLine(times, heights) - aboutLevels;
        double gap = direction > 0 ? later.Min() - earlier.Max() : earlier.Min() - later.Max();
        double width = Math.Max(earlier.Max() - earlier.Min(), later.Max() - later.Min());
        bool mayBeRounding = width == 0 && gap < Math.Log(LeastFactor);
        return mayBeRounding || gain * (days.Length - 2) <= LeastGain * aboutLevels
            ? null
            : new LastingStep(direction, days[first].Date, gap > width, history.Count - days.Length);
    }

    /// <summary>The places from which every result is known to lie above every earlier one.</summary>
    private static IEnumerable<int> Partings(int[] lowers, int[] uppers)
    {
        int[] lowestFrom = [.. lowers];
        for (int place = lowers.Length - 2; place >= 0; place--)
        {
            lowestFrom[place] = Math.Min(lowestFrom[place], lowestFrom[place + 1]);
        }

        int highestBefore = int.MinValue;
        for (int start = 1; start <= lowers.Length - LeastOnASide; start++)
        {
            highestBefore = Math.Max(highestBefore, uppers[start - 1]);
            if (start >= LeastOnASide && highestBefore < lowestFrom[start])
            {
                yield return start;
            }
        }
    }

    private static int[] Negated(int[] ranks) => Array.ConvertAll(ranks, rank => -rank);

    private static double Squares(double[] values) => Products(values, values);

    private static double SquaresAboutLine(double[] times, double[] heights) =>
        Squares(heights) - Math.Pow(Products(times, heights), 2) / Squares(times);

    private static double Products(double[] first, double[] second)
    {
        double firstMean = first.Average();
        double secondMean = second.Average();
        return first.Zip(second, (x, y) => (x - firstMean) * (y - secondMean)).Sum();
    }
}

namespace UnCensor.Trends;

/// <summary>The span of some dates, without the few at either end that lie so far off that they may be mistyped.</summary>
internal sealed record UsualPeriod(DateOnly First, DateOnly Last)
{
    private const int LeastDates = 5;

    /// <summary>A gap longer than this, and twice as long as the bulk of the record, suggests a slip.</summary>
    private const double LongGapDays = 10 * History.DaysInYear;

    /// <param name="dates">Ascending, and at least one.</param>
    public static UsualPeriod Of(DateOnly[] dates)
    {
        if (dates.Length < LeastDates)
        {
            return new UsualPeriod(dates[0], dates[^1]);
        }

        int mostStray = Math.Max(1, dates.Length / 10);
        int first = mostStray;
        int last = dates.Length - 1 - mostStray;
        double longestGap = Math.Max(LongGapDays, 2 * (dates[last].DayNumber - dates[first].DayNumber));
        while (first > 0 && dates[first].DayNumber - dates[first - 1].DayNumber <= longestGap)
        {
            first--;
        }

        while (last < dates.Length - 1 && dates[last + 1].DayNumber - dates[last].DayNumber <= longestGap)
        {
            last++;
        }

        return new UsualPeriod(dates[first], dates[last]);
    }

    public bool Holds(DateOnly date) => date >= First && date <= Last;
}

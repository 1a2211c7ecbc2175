namespace UnCensor.Trends;

/// <summary>A series with one result a day, in the order of time whatever the order of its rows.</summary>
internal sealed class History
{
    public const double DaysInYear = 365.25;

    private static readonly string[] Quarters = ["Q1", "Q2", "Q3", "Q4"];

    private History(DatedResult[] days)
    {
        Days = days;
        Whole = new Timeline(
            Array.ConvertAll(days, day => day.Result),
            Array.ConvertAll(days, day => (day.Date.DayNumber - days[0].Date.DayNumber) / DaysInYear));
        SeasonPlaces = PlacesBySeason(days);
        Seasons = IsSeasonal ? Array.ConvertAll(SeasonPlaces, ByCalendarYear) : [Whole];
    }

    public DatedResult[] Days { get; }

    public int Count => Days.Length;

    /// <summary>Its time is in years since the first date.</summary>
    public Timeline Whole { get; }

    public bool IsSeasonal => Days is [{ Season: not null }, ..];

    /// <summary>The results that are compared with each other: all of them, unless there are seasons.</summary>
    public Timeline[] Seasons { get; }

    /// <summary>Where each season's results stand among the days.</summary>
    public int[][] SeasonPlaces { get; }

    public static History Of(IEnumerable<DatedResult> results)
    {
        DatedResult[] given = [.. results];
        if (IsOneADayInOrder(given))
        {
            return new History(given);
        }

        DatedResult[] sorted = [.. given.OrderBy(one => one.Date).ThenBy(one => one.Season, StringComparer.Ordinal)];
        List<DatedResult> days = new(sorted.Length);
        for (int start = 0, end = 0; start < sorted.Length; start = end)
        {
            DatedResult first = sorted[start];
            while (end < sorted.Length && sorted[end].Date == first.Date && sorted[end].Season == first.Season)
            {
                end++;
            }

            days.Add(end - start == 1 ? first : first with { Result = Median(sorted[start..end]) });
        }

        return new History([.. days]);
    }

    public History Part(Range places) => new(Days[places]);

    public History ByQuarter() => new(Array.ConvertAll(Days, day => day with { Season = QuarterOf(day.Date) }));

    public static string QuarterOf(DateOnly date) => Quarters[(date.Month - 1) / 3];

    private static bool IsOneADayInOrder(DatedResult[] results)
    {
        for (int place = 1; place < results.Length; place++)
        {
            if (results[place].Date <= results[place - 1].Date)
            {
                return false;
            }
        }

        return true;
    }

    private static int[][] PlacesBySeason(DatedResult[] days)
    {
        IEnumerable<int> places = Enumerable.Range(0, days.Length);
        if (days.Length > 0 && Array.TrueForAll(days, day => day.Season is null))
        {
            return [[.. places]];
        }

        return [.. places.GroupBy(place => days[place].Season)
            .OrderBy(season => season.Key, StringComparer.Ordinal).Select(season => season.ToArray())];
    }

    /// <summary>The least and the most that the median can be. So "&lt;1" and 3 give 1.5 to 2.</summary>
    private static Reading Median(DatedResult[] sameDay)
    {
        double[] lowers = [.. sameDay.Select(one => one.Result.Lower).Order()];
        double[] uppers = [.. sameDay.Select(one => one.Result.Upper).Order()];
        int first = (sameDay.Length - 1) / 2;
        int second = sameDay.Length / 2;

        // Beside a result that has a lower end, a nondetect of a concentration counts as at least zero.
        bool isPositive = Array.TrueForAll(sameDay, one => one.Result.Place > 0);
        double least = isPositive && double.IsFinite(lowers[second]) ? Math.Max(0, lowers[first]) : lowers[first];
        double lower = least / 2 + lowers[second] / 2;
        double upper = uppers[first] / 2 + uppers[second] / 2;
        return new Reading(lower, upper, sameDay.Min(one => one.Result.Row));
    }

    private Timeline ByCalendarYear(int[] places) => new(
        Array.ConvertAll(places, place => Days[place].Result),
        Array.ConvertAll(places, place => (double)Days[place].Date.Year));
}

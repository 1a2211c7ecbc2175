using UnCensor.Ranks;
using UnCensor.Wording;

namespace UnCensor.Trends;

/// <summary>A result with its date, and the season that it belongs to if the test is seasonal.</summary>
internal readonly record struct DatedResult(Observation Result, DateOnly Date, string? Season = null);

/// <summary>The test, the line and the regression of one series.</summary>
/// <param name="Start">The first date, where time is zero.</param>
/// <param name="Test">Mann-Kendall's.</param>
/// <param name="Line">On the logarithms under the lognormal model.</param>
/// <param name="Regression">Always on the logarithms.</param>
/// <param name="Correlation">Of successive results' ranks, once the line and the seasons are taken away.</param>
internal sealed record Trend(
    DateOnly Start, KendallTest Test, Outcome<TrendLine> Line, Outcome<CensoredRegression> Regression, double? Correlation)
{
    public const int MostResults = 30_000;
    public const double DaysInYear = 365.25;

    private const int LeastResults = 3;
    private const int LeastForCorrelation = 10;

    /// <summary>Weaker correlation does little harm, however sure a long series makes it.</summary>
    private const double HarmfulCorrelation = 0.2;

    /// <summary>Chance alone passes this many standard errors once in a hundred series.</summary>
    private const double ClearCorrelation = 2.33;

    public static Outcome<Trend> Of(
        IReadOnlyList<DatedResult> results, AnalysisOptions options, List<Caution> warnings, CancellationToken cancellation)
    {
        if (results.Count > MostResults)
        {
            return Refusals.TooLongForTrend(results.Count, MostResults);
        }

        DatedResult[] dated = [.. results.OrderBy(result => result.Date)];
        if (dated.Length < LeastResults || dated[0].Date == dated[^1].Date)
        {
            return Refusals.TrendNeedsDates;
        }

        bool isLog = options.Model == Model.Lognormal;
        Refusal? noLogarithm =
            dated.Where(one => one.Result.Value <= 0).Select(one => Refusals.NotPositive(one.Result)).FirstOrDefault();
        if (isLog && noLogarithm is not null)
        {
            return noLogarithm;
        }

        double YearsOf(DatedResult one) => (one.Date.DayNumber - dated[0].Date.DayNumber) / DaysInYear;

        Timeline whole = TimelineOf(dated, isLog, YearsOf);
        Timeline[] seasons = dated[0].Season is null
            ? [whole]
            : [.. dated.GroupBy(one => one.Season).Select(season => TimelineOf([.. season], isLog, one => one.Date.Year))];
        if (Array.TrueForAll(seasons, season => season.Times[0] == season.Times[^1]))
        {
            return Refusals.SeasonsNeedYears;
        }

        var test = KendallTest.Of(seasons, options, cancellation);
        Outcome<TrendLine> line = TrendLine.Of(whole, seasons, test.Variance, options);
        double? correlation = SerialCorrelation(whole.Less(line.Value?.Slope ?? 0), dated);
        warnings.AddRange(test.P.TrueSize == 0 ? [new Caution.FewOutcomes(CanReject: false)] : []);
        warnings.AddRange(
            correlation > Math.Max(HarmfulCorrelation, ClearCorrelation / Math.Sqrt(dated.Length))
                ? [new Caution.SeriallyCorrelated()]
                : []);
        return new Trend(
            dated[0].Date,
            test,
            line,
            noLogarithm ?? CensoredRegression.Of(TimelineOf(dated, isLog: true, YearsOf)),
            correlation);
    }

    private static Timeline TimelineOf(DatedResult[] dated, bool isLog, Converter<DatedResult, double> time) => new(
        Array.ConvertAll(dated, one => isLog ? one.Result with { Value = Math.Log(one.Result.Value) } : one.Result),
        Array.ConvertAll(dated, time));

    private static double? SerialCorrelation(Timeline residuals, DatedResult[] dated)
    {
        Ranking ranking = new(residuals.Results);
        double[] scores = ranking.Scores(ranking.Weights(RankTestKind.Gehan));
        Array.Sort([.. ranking.Order], scores);
        foreach (IGrouping<string?, int> season in Enumerable.Range(0, scores.Length).GroupBy(place => dated[place].Season))
        {
            double mean = season.Average(place => scores[place]);
            season.ToList().ForEach(place => scores[place] -= mean);
        }

        double squares = scores.Sum(score => score * score);
        return scores.Length >= LeastForCorrelation && squares > 0
            ? scores.Zip(scores.Skip(1), (one, next) => one * next).Sum() / squares
            : null;
    }
}

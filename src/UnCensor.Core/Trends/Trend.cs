using UnCensor.Wording;

namespace UnCensor.Trends;

/// <summary>The test, the line and the regression of one series, and what qualifies them.</summary>
internal sealed class Trend
{
    private const int LeastDays = 3;

    /// <summary>In fewer years, the seasons' slopes are too few to be given wider limits.</summary>
    private const int LeastYearsToWiden = 4;

    /// <summary>The quarters are compared unasked, so their disagreement must be this much clearer.</summary>
    private const double UnaskedStrictness = 5;

    private Trend(
        History history, int missing, Lazy<UsualPeriod>? ofFile, AnalysisOptions options, CancellationToken cancellation)
    {
        double significance = 1 - options.Level;
        History = history;
        Test = new KendallTest(history, options, cancellation);
        AreLimitsTooNarrow = Test.Correlation.IsCorrected
            && history.IsSeasonal
            && history.Days[^1].Date.Year - history.Days[0].Date.Year + 1 < LeastYearsToWiden;
        Line = TrendLine.Of(
            history,
            options.Model == Model.Lognormal,
            Test.Variance,
            AreLimitsTooNarrow ? significance : Test.Correlation.Uncorrect(significance));
        Seasons = SeasonAgreement.Of(history.IsSeasonal ? history : history.ByQuarter(), significance);
        SeasonsDisagree = history.IsSeasonal
            ? Seasons?.P <= significance
            : Seasons is { Rising: [_, ..], Falling: [_, ..] } && Seasons.P <= significance / UnaskedStrictness;
        Latest = LatestBreak.Find(history, Test, options, cancellation);
        Step = LastingStep.Find(history);

        var usual = UsualPeriod.Of(Array.ConvertAll(history.Days, day => day.Date));
        StrayDates = Array.FindAll(history.Days, day => !usual.Holds(day.Date) && ofFile?.Value.Holds(day.Date) != true);
        if (missing + StrayDates.Length > 0)
        {
            var known = History.Of(history.Days.Except(StrayDates));
            CouldBeOverturned = MissingResults.CouldOverturn(
                Test.Direction, known, new(known, options, cancellation), missing + StrayDates.Length, significance);
        }
    }

    public History History { get; }

    /// <summary>The first date, where time is zero.</summary>
    public DateOnly Start => History.Days[0].Date;

    public KendallTest Test { get; }

    /// <summary>On the logarithms under the lognormal model.</summary>
    public Outcome<TrendLine> Line { get; }

    /// <summary>Whether the line's limits do not allow for a correlation that the test allows for.</summary>
    public bool AreLimitsTooNarrow { get; }

    /// <summary>Always on the logarithms.</summary>
    public Outcome<CensoredRegression> Regression { get; private init; }

    /// <summary>Of the quarters, where no seasons were given.</summary>
    public SeasonAgreement? Seasons { get; }

    public bool SeasonsDisagree { get; }

    public LatestBreak? Latest { get; }

    public LastingStep? Step { get; }

    /// <summary>The results whose dates lie so far from the others that they may be mistyped. They do count.</summary>
    public DatedResult[] StrayDates { get; }

    /// <summary>Whether the missing results, or other dates for the stray ones, could change the direction.</summary>
    public bool CouldBeOverturned { get; }

    /// <summary>The test alone, which costs little.</summary>
    public static Outcome<KendallTest> TestOf(
        IEnumerable<DatedResult> results, AnalysisOptions options, CancellationToken cancellation)
    {
        var history = History.Of(results);
        return WhyNotTest(history) is { } refusal ? refusal : new KendallTest(history, options, cancellation);
    }

    /// <param name="results">In any order.</param>
    /// <param name="options">The level, the scale of the line, and how to simulate.</param>
    /// <param name="warnings">Receives the doubts.</param>
    /// <param name="cancellation">Stops a simulation.</param>
    /// <param name="missing">The number of real results whose value or date is not known.</param>
    /// <param name="ofFile">A date is not stray if the file's other series were sampled about then.</param>
    public static Outcome<Trend> Of(
        IReadOnlyList<DatedResult> results,
        AnalysisOptions options,
        List<Caution> warnings,
        CancellationToken cancellation,
        int missing = 0,
        Lazy<UsualPeriod>? ofFile = null)
    {
        var history = History.Of(results);
        if (WhyNotTest(history) is { } refusal)
        {
            return refusal;
        }

        Refusal? noLogarithm = results.Select(one => one.Result).Where(result => result.Place <= 0)
            .Select(result => Refusals.NotPositive(new Observation(result.Place, result.IsNondetect, result.Row)))
            .FirstOrDefault();
        if (options.Model == Model.Lognormal && noLogarithm is not null)
        {
            return noLogarithm;
        }

        Trend trend = new(history, missing, ofFile, options, cancellation)
        {
            Regression = noLogarithm ?? CensoredRegression.Of(history.Whole.Logarithms()),
        };
        if (history.Count < results.Count)
        {
            warnings.Add(new Caution.SameDayResults(results.Count, history.Count));
        }

        trend.AddDoubts(warnings);
        return trend;
    }

    private static Refusal? WhyNotTest(History history)
    {
        if (history.Count < LeastDays || history.Whole.Times[^1] == 0)
        {
            return Refusals.TrendNeedsDates;
        }

        bool hasPairs = Array.Exists(history.Seasons, season => season.Times[0] < season.Times[^1]);
        return hasPairs ? null : Refusals.SeasonsNeedYears;
    }

    private void AddDoubts(List<Caution> warnings)
    {
        if (StrayDates.Length > 0)
        {
            warnings.Add(new Caution.StrayDates(StrayDates[0].Date, StrayDates[0].Result.Row, StrayDates.Length));
        }

        if (SeasonsDisagree)
        {
            warnings.Add(new Caution.SeasonsDisagree());
        }

        if (Latest is not null)
        {
            warnings.Add(new Caution.LatestResultsBreak());
        }

        if (Step is not null)
        {
            warnings.Add(new Caution.LevelSteps());
        }
        else if (Test.DirectionIfIndependent != Test.Direction)
        {
            warnings.Add(new Caution.SeriallyCorrelated(History.IsSeasonal));
        }

        if (Test.Direction != 0 && History.Count < SerialCorrelation.LeastResults && History.Whole.Times[^1] < 1)
        {
            warnings.Add(new Caution.ShortRecord());
        }

        if (AreLimitsTooNarrow)
        {
            warnings.Add(new Caution.SlopeLimitsTooNarrow());
        }
    }
}

using UnCensor.Ranks;
using UnCensor.Trends;
using UnCensor.Wording;
using static UnCensor.Core.Tests.TrendData;

namespace UnCensor.Core.Tests;

/// <summary>Trends, against hand calculation, R, and slow implementations of their definitions.</summary>
public sealed class TrendTests
{
    [Theory]
    [InlineData("3 1 4 1 5 9 2", "1 2 3 4 5 6 7", 0)]
    [InlineData("<5 3 <2 2 <2 7 6", "1 2 3 4 5 6 7", 0.5)]
    [InlineData("<5 3 <2 2 2 7 6", "1 1 2 3 3 3 4", 0)]
    [InlineData("<2 2..4 3 >3 4 1..3 >9", "1 2 3 4 5 6 7", 0)]
    public void KendallsFiguresAreThoseOfAllOrderings(string values, string years, double tieShareLeftOut)
    {
        // Within a season, the results of one calendar year are tied in time.
        Reading[] results = Readings(values);
        double[] times = [.. Values(years).Select(time => time.Value)];
        KendallTest test = Trend.TestOf(
            results.Select((result, i) => new DatedResult(result, new DateOnly(2000 + (int)times[i], 1, 1 + i), "winter")),
            new() { Simulations = 100_000 },
            Token).Value!;
        long[] all = [.. Orderings(times).Select(order => SlowScore(results, order))];
        Assert.Equal(SlowScore(results, times), test.S);
        AssertClose(all.Average(score => (double)score * score), test.Variance);
        double p = all.Average(score =>
            Math.Abs(score) > Math.Abs(test.S) ? 1 : Math.Abs(score) == Math.Abs(test.S) ? 1 - tieShareLeftOut : 0);
        Assert.Equal(p, test.P.P, test.P.Method == PMethod.Simulated ? 0.005 : 1e-12);
    }

    [Theory]
    [InlineData("<10 <10 <5 <5 <2 <2 <1 <1")]
    [InlineData(">10 >10 >50 >50 >200 >200 >1000 >1000")]
    public void AChangeOfLimitIsNoTrend(string values)
    {
        Trend trend = TrendOf(Quarterly(values));
        Assert.Equal((0, 1, false), (trend.Test.S, trend.Test.P.P, trend.Test.CanReject));
        Assert.Equal(RefusalKind.TooFewDetects, trend.Line.Refusal!.Kind);
        Assert.Null(trend.Latest);
    }

    [Fact]
    public void TheSlopesOfALongSeriesAreThoseOfTheFullList()
    {
        Random random = new(3);
        double[] times = [.. Enumerable.Range(0, 600).Select(day => day / 2 / 100.0)];
        Timeline line = new(
            [.. times.Select(time => Math.Round(time + 3 * random.NextDouble(), 1))
                .Select(x => (Reading)new Observation(Math.Max(x, 1), x < 1))],
            times);
        double[] all = SlowSlopes(line);
        PairSlopes slopes = new([line]);
        Assert.Equal(all.Length, slopes.Count);
        foreach (int rank in (int[])[1, Array.IndexOf(all, 0.0) + 50, all.Length / 2, all.Length])
        {
            AssertClose(all[rank - 1], slopes.At(rank));
        }
    }

    [Theory]
    [InlineData("1 3", "2")]
    [InlineData("1 9 3", "3")]
    [InlineData("<1 <3", "<2")]
    [InlineData("<1 3", "1.5..2")]
    [InlineData("4 >10", ">7")]
    [InlineData("<1 <1 7", "<1")]
    public void ResultsOfOneDayCountAsTheirMedian(string values, string median)
    {
        var history = History.Of(Readings(values).Select(result => new DatedResult(result, Quarter(0))));
        Assert.Equal(Readings(median), history.Whole.Results);
    }

    // R: survreg(Surv(log(lower), log(upper), type = "interval2") ~ years, dist = "gaussian").
    [Fact]
    public void TheRegressionWithRangesIsThatOfR()
    {
        CensoredRegression fit = TrendOf(Quarterly("<1 2 1..3 4 2.5 3..6 >8 7 5 >8")).Regression.Value!;
        AssertClose(1.01196926, fit.Slope, 1e-6);
        AssertClose(0.210480647, fit.SlopeError, 1e-6);
        AssertClose(0.392571017, fit.Sigma, 1e-6);
        AssertClose(13.7743699, fit.ChiSquare, 1e-6);
    }

    // R: acf of the residuals of the ranks on 1:20, and then the formulas of docs/trends.md.
    [Fact]
    public void TheCorrectionForASlowWaveIsThatOfR()
    {
        KendallTest test = TrendOf(Quarterly("1 3 6 9 11 8 5 2 4 7 12 16 19 20 17 14 10 13 15 18")).Test;
        AssertClose(0.722971602, test.Correlation.LagOne, 1e-6);
        AssertClose(0.000638160516, test.Independent.P, 1e-6);
        AssertClose(0.0633611823, test.P.P, 1e-6);
    }

    [Theory]
    [InlineData("900 400 200 90 50 20 12 6 3 2 1.5 1.2", -1)]
    [InlineData("<1 <1 <1 <1 <1 <1 2 3 5 8 13 21", 1)]
    [InlineData("2 3 1 2 3 1 2 1 3 2 20 22 21 23 20 21 23 22 20 21", 1)]
    public void ACurveOrAStepIsNotCorrectedAway(string values, int direction) =>
        Assert.Equal(direction, TrendOf(Quarterly(values)).Test.Direction);

    [Fact]
    public void OppositeQuartersAreFoundUnasked()
    {
        // Two quarters have S = 15 and two S = -15, each of variance 6·5·17/18.
        Trend trend = TrendOf(Quarterly("1 1 6 6 2 2 5 5 3 3 4 4 4 4 3 3 5 5 2 2 6 6 1 1"));
        Assert.True(trend.SeasonsDisagree);
        AssertClose(4 * 225 / (6 * 5 * 17 / 18.0), trend.Seasons!.ChiSquare);
        Assert.Equal(["Q1", "Q2"], trend.Seasons.Rising);
    }

    [Theory]
    [InlineData("90 80 70 60 50 40 30 20 15 10 8 6 5 4 3 200", 1, 1, 15)]
    [InlineData("90 80 70 60 50 40 30 20 15 10 8 4 5 6 7 9", 1, 5, 0)]
    [InlineData("3 1 2 4 2 3 1 4 2 3 2 1 3 2 1 2 40 30", 1, 2, 16)]
    [InlineData("3 1 2 4 2 3 1 4 2 40", 1, 1, 9)]
    [InlineData("<1 <1 <1 <1 <1 <1 <1 <1 <1 2", 1, 1, 9)]
    public void TheLatestResultsAreToldWhenTheyBreakAway(string values, int direction, int count, int passed) =>
        Assert.Equal(new LatestBreak(direction, count, passed), TrendOf(Quarterly(values)).Latest);

    [Fact]
    public void AFallThatLevelsOffIsNoBreak() =>
        Assert.Null(TrendOf(Quarterly("90 70 50 40 30 20 15 10 6 5 6 4 5 6 4 5")).Latest);

    [Theory]
    [InlineData(1, false)]
    [InlineData(3, true)]
    public void MissingResultsUndoATrendOnlyIfTheyCould(int missing, bool couldOverturn) => Assert.Equal(
        couldOverturn, TrendOf(Quarterly("1 2 3 4 5 6 7 8 9 10 11 12"), missing).CouldBeOverturned);

    [Fact]
    public void ADateACenturyAwayIsPointedOut()
    {
        DatedResult[] results = Quarterly("3 1 4 1 5 9 2 6");
        results[5] = results[5] with { Date = results[5].Date.AddYears(-100) };
        List<Caution> warnings = [];
        Trend.Of(results, new(), warnings, Token);
        Assert.Equal([new Caution.StrayDates(new DateOnly(1901, 5, 15), 0, 1)], warnings);

        Lazy<UsualPeriod> longFile = new(new UsualPeriod(new DateOnly(1900, 1, 1), new DateOnly(2010, 1, 1)));
        Assert.Empty(Trend.Of(results, new(), [], Token, 0, longFile).Value!.StrayDates);
    }

    private static IEnumerable<double[]> Orderings(double[] items) => items.Length == 1 ? [items] :
        from first in Enumerable.Range(0, items.Length)
        from rest in Orderings([.. items[..first], .. items[(first + 1)..]])
        select (double[])[items[first], .. rest];
}

using UnCensor.Ranks;
using UnCensor.Trends;
using UnCensor.Wording;

namespace UnCensor.Core.Tests;

/// <summary>Trends, against hand calculation and against slow implementations of their definitions.</summary>
public sealed class TrendTests
{
    private static readonly int[] Years = [.. Enumerable.Range(2000, 8)];

    [Theory]
    [InlineData("3 1 4 1 5 9 2", "1 2 3 4 5 6 7", 0)]
    [InlineData("<5 3 <2 2 <2 7 6", "1 2 3 4 5 6 7", 0.5)]
    [InlineData("<5 3 <2 2 2 7 6", "1 1 2 3 3 3 4", 0)]
    public void KendallsFiguresAreThoseOfAllOrderings(string values, string times, double tieShareLeftOut)
    {
        Timeline line = new(Values(values), [.. Values(times).Select(time => time.Value)]);
        var test = KendallTest.Of([line], new() { Simulations = 100_000 }, Token);
        long[] all = [.. Orderings(line.Times).Select(order => SlowScore(line.Results, order))];
        Assert.Equal(SlowScore(line.Results, line.Times), test.S);
        AssertClose(all.Average(score => (double)score * score), test.Variance);
        double p = all.Average(score =>
            Math.Abs(score) > Math.Abs(test.S) ? 1 : Math.Abs(score) == Math.Abs(test.S) ? 1 - tieShareLeftOut : 0);
        Assert.Equal(p, test.P.P, test.P.Method == PMethod.Simulated ? 0.005 : 1e-12);
    }

    [Fact]
    public void AFallingLimitIsNoTrend()
    {
        Trend trend = TrendOf(Values("<10 <10 <5 <5 <2 <2 <1 <1")).Value!;
        Assert.Equal((0, 1), (trend.Test.S, trend.Test.P.P));
        Assert.Equal(RefusalKind.TooFewDetects, trend.Line.Refusal!.Kind);
    }

    [Fact]
    public void TheSlopesOfALongSeriesAreThoseOfTheFullList()
    {
        Random random = new(3);
        double[] times = [.. Enumerable.Range(0, 1500).Select(day => day / 2 / 365.25)];
        Observation[] results = [.. times.Select(time => Math.Round(time + 3 * random.NextDouble(), 1))
            .Select(x => new Observation(Math.Max(x, 1), x < 1))];
        double[] all =
        [
            .. (from j in Enumerable.Range(0, times.Length)
                from i in Enumerable.Range(0, j)
                where times[i] < times[j]
                from end in new[] { i, j }
                where !results[end].IsNondetect
                select (results[j].Value - results[i].Value) / (times[j] - times[i])).Order(),
        ];
        PairSlopes slopes = new([new Timeline(results, times)]);
        int[] ranks = [1, Array.IndexOf(all, 0.0) + 50, all.Length / 2, all.Length];
        Assert.Equal((false, all.Length), (slopes.IsHeld, slopes.Count));
        Assert.Equal(ranks.Select(rank => (double?)all[rank - 1]), slopes.At([.. ranks.Select(rank => (double)rank)]));
    }

    [Fact]
    public void ASlowWaveIsCalledCorrelatedAndATooLongSeriesIsRefused()
    {
        List<Caution> warnings = [];
        Trend.Of(Daily(60, day => 5 + Math.Sin(day / 4.0)), new(), warnings, Token);
        Assert.Equal([new Caution.SeriallyCorrelated()], warnings);
        Assert.Equal(
            RefusalKind.OutOfRange, Trend.Of(Daily(Trend.MostResults + 1, day => day), new(), [], Token).Refusal!.Kind);
    }

    private static DatedResult[] Daily(int days, Func<int, double> value) =>
        [.. Enumerable.Range(0, days)
            .Select(day => new DatedResult(new(value(day)), new DateOnly(1950, 1, 1).AddDays(day)))];

    private static Outcome<Trend> TrendOf(Observation[] results) =>
        Trend.Of(
            [.. results.Zip(Years, (result, year) => new DatedResult(result, new DateOnly(year, 1, 1)))], new(), [], Token);

    private static long SlowScore(Observation[] results, double[] times) => (
        from i in Enumerable.Range(0, results.Length)
        from j in Enumerable.Range(0, results.Length)
        where !results[i].IsNondetect
            && (results[j].IsNondetect ? results[j].Value <= results[i].Value : results[j].Value < results[i].Value)
        select (long)Math.Sign(times[i] - times[j])).Sum();

    private static IEnumerable<double[]> Orderings(double[] items) => items.Length == 1 ? [items] :
        from first in Enumerable.Range(0, items.Length)
        from rest in Orderings([.. items[..first], .. items[(first + 1)..]])
        select (double[])[items[first], .. rest];
}

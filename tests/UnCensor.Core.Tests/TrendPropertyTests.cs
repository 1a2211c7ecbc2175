using CsCheck;
using UnCensor.Trends;
using static UnCensor.Core.Tests.TrendData;

namespace UnCensor.Core.Tests;

/// <summary>What must hold of a trend for results of every kind.</summary>
public sealed class TrendPropertyTests
{
    /// <summary>Rising, level or falling, with some dates repeated.</summary>
    private static readonly Gen<DatedResult[]> AnySeries = Gen.Select(
        Gen.Select(AnyReading, Gen.Int[0, 30]).Array[8, 40],
        Gen.Int[-1, 1],
        (rows, slope) => Array.ConvertAll(rows, row =>
            new DatedResult(row.Item1.Less(-(30 + slope * row.Item2) / 16.0), Quarter(row.Item2))));

    [Fact]
    public void TheFastCountsAreThoseOfEveryPair()
    {
        foreach (Reading[] results in Seeded(AnyReading.Array[4, 60], 150))
        {
            Timeline line = new(results, [.. results.Select((_, place) => (double)(2 * place / 3))]);
            KendallScore score = new(line);
            Assert.Equal(SlowScore(results, line.Times), score.ScoreOf(score.Sequence()));

            double[] all = SlowSlopes(line);
            PairSlopes slopes = new([line]);
            Assert.Equal(all.Length, slopes.Count);
            for (int rank = 1; rank <= all.Length; rank += 1 + all.Length / 20)
            {
                Assert.Equal(all[rank - 1], slopes.At(rank)!.Value, 1e-9);
            }
        }
    }

    [Fact]
    public void TheOrderOfTheRowsChangesNothing()
    {
        foreach (DatedResult[] results in Seeded(AnySeries, 100))
        {
            Trend trend = TrendOf(results);
            Trend reversed = TrendOf([.. results.Reverse()]);
            Assert.Equal(ConclusionsOf(trend), ConclusionsOf(reversed));
            Assert.Equal(trend.Line.Value, reversed.Line.Value);
        }
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(1e-6)]
    public void TheUnitChangesNoConclusion(double factor)
    {
        foreach (DatedResult[] results in Seeded(AnySeries, 100))
        {
            Trend trend = TrendOf(results);
            Trend converted = TrendOf(Array.ConvertAll(results, one =>
                one with { Result = new Reading(factor * one.Result.Lower, factor * one.Result.Upper) }));
            Assert.Equal(ConclusionsOf(trend), ConclusionsOf(converted));
            Assert.Equal(trend.Line.Value?.Slope ?? 0, converted.Line.Value?.Slope / factor ?? 0, 1e-9);
        }
    }

    [Fact]
    public void RaisingTheLatestResultNeverLowersTheScore()
    {
        foreach (DatedResult[] results in Seeded(AnySeries, 100))
        {
            DatedResult latest = new(new Observation(2.5), Quarter(31));
            KendallTest before = TrendOf([.. results, latest]).Test;
            foreach (Reading raised in Readings("2.6 50 >2.5"))
            {
                KendallTest after = TrendOf([.. results, latest with { Result = raised }]).Test;
                Assert.True(after.S >= before.S);
                Assert.False(before.Direction > 0 && after.Direction < 0);
            }
        }
    }

    private static (long, double, bool, LatestBreak?) ConclusionsOf(Trend trend) =>
        (trend.Test.S, trend.Test.P.P, trend.SeasonsDisagree, trend.Latest);
}

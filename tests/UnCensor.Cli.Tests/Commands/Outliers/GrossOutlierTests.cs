using System.Globalization;

namespace UnCensor.Cli.Tests;

/// <summary>Outliers among nondetects, in groups and in any unit, as both commands see them.</summary>
public sealed class GrossOutlierTests
{
    private const string Base = "4.1 5.2 4.8 5.5 4.4 5.0 4.6 5.3 4.9 5.1";

    [Theory]
    [InlineData("<1", 2, "900", 1)]
    [InlineData("<1", 15, "900", 1)]
    [InlineData("<1", 10, "850 900", 2)]
    [InlineData("<1", 10, "1.2 850 900", 2)]
    [InlineData("<1", 20, "1.1 900 950", 2)]
    [InlineData("<1", 20, "<100 900 900 900", 3)]
    [InlineData("<1", 200, "1.1 1.2 1.5 2 3 900 910 920 930 940 950", 6)]
    [InlineData("<1", 20, "1.1 1.4 2 2.5", 0)]
    [InlineData("<1", 4, "50 60 70 80 90", 0)]
    [InlineData("0", 10, "500", 1)]
    [InlineData("0", 10, "537", 1)]
    [InlineData(Base, 1, "50 51 52 53", 4)]
    [InlineData(Base, 3, "50 51 52 53 54", 5)]
    [InlineData(Base, 1, "200..300", 1)]
    public void BothCommandsFindThem(string ordinary, int times, string rest, int count)
    {
        string[] results = [.. Enumerable.Repeat(ordinary, times), rest];
        string file = FileOf(string.Join(' ', results).Split(' '));
        Call outliers = Call.Of("outliers - --format json", file);
        Assert.Equal((count, 0), ((int?)outliers.At("results.0.count"), (int?)outliers.At("results.0.possible")));
        Assert.Equal(count, Call.Of("background - --format json", file).At("results.0.outlierRows")!.AsArray().Count);
    }

    // By hand, in the third: 11 may be 10.5, and (10.5 − 9.95)/(10.5 − 9.35) = 0.48 is below Dixon's 0.57 for nine.
    [Theory]
    [InlineData("5 5 5 5 5 5 5 5 5 5 6", 0)]
    [InlineData("5 5 5 5 5 5 5 5 5 5 16", 1)]
    [InlineData("9.5 9.6 9.9 9.8 9.7 9.4 9.3 9.9 11", 0)]
    [InlineData(Base + " 9.9", 1)]
    public void NoUnitChangesTheCount(string results, int count) =>
        Assert.All([1, 4.427, 1 / 0.3048, 1e-3 / 7], factor =>
        {
            IEnumerable<string> converted = results.Split(' ')
                .Select(text => factor * double.Parse(text, CultureInfo.InvariantCulture))
                .Select(value => value.ToString("G15", CultureInfo.InvariantCulture));
            Assert.Equal(count, (int?)Call.Of("outliers - --format json", FileOf(converted)).At("results.0.count"));
        });

    [Fact]
    public void AGroupLargerThanWasLookedForHeadsTheAnswer()
    {
        Call call = Call.Of("outliers - --most 2 --format json", FileOf($"{Base} 50 51 52 53".Split(' ')));
        Assert.StartsWith("4 results stand apart", (string?)call.At("results.0.conclusion"), StringComparison.Ordinal);
    }

    [Fact]
    public void ASmallPBesideNoIsExplained() => Assert.Contains(
        "no: within rounding", Call.Of("outliers -", FileOf("5 5 5 5 5 5 6".Split(' '))).Output, StringComparison.Ordinal);

    private static string FileOf(IEnumerable<string> results) => string.Join('\n', results.Prepend("Lead"));
}

namespace UnCensor.Cli.Tests;

public sealed class OutlierConclusionTests
{
    private const string Ordinary = "3.1 2.8 3.5 2.9 3.3 3.0 3.4 3.2";

    [Theory]
    [InlineData(Ordinary + " 310 290", 2)]
    [InlineData(Ordinary + " 310 290 300", 3)]
    [InlineData(Ordinary + " " + Ordinary + " 300 300 300", 3)]
    [InlineData(Ordinary + " " + Ordinary + " " + Ordinary + " 310 290 300", 3)]
    [InlineData("3.1 2.8 3.5 310 290", 2)]
    [InlineData("3.1 2.8 3.5 310 290 300", 3)]
    [InlineData("3.1 2.8 3.5 3.2 310 -290", 2)]
    [InlineData(Ordinary + " >2419.6", 1)]
    [InlineData(Ordinary + " 200..300", 1)]
    [InlineData(Ordinary + " <500", 0)]
    [InlineData(Ordinary + " >0.01", 0)]
    [InlineData("90 100 110 >2419.6 >2419.6 >2419.6 >2419.6 >2419.6 >2419.6 >2419.6", 0)]
    [InlineData("7.2 7.2 7.1 7.2 7.2 7.2 7.2 7.2", 0)]
    [InlineData("7200 7200 7100 7200 7200 7200 7200 7200", 0)]
    [InlineData("1.5 1.5 1.5 2 1.5 1.5 1.5 1.5", 0)]
    [InlineData("7.2 7.2 9.3 7.2 7.2 7.2 7.2 7.2", 1)]
    public void GrossOutliersAreFoundAndNothingElse(string results, int count) =>
        Assert.Equal(count, (int?)Outliers(results).At("results.0.count"));

    [Theory]
    [InlineData("1.2 1.5 2.2 2.9 3.1 4.4 6 7.5 12 30", true)]
    [InlineData("-0.3 1.2 1.5 2.2 2.9 3.1 4.4 6 7.5 12 30", false)]
    public void SkewedDataGetNoSureOutlierAndTheLogScaleOnlyWhereItExists(string results, bool advisesLog)
    {
        Call call = Outliers(results);
        Assert.StartsWith("Undecided", (string?)call.At("results.0.conclusion"), StringComparison.Ordinal);
        Assert.Equal(advisesLog, (call.Output + call.Error).Contains("--log", StringComparison.Ordinal));
    }

    [Fact]
    public void AResultAboveTheRangeIsNeverCleared() => Assert.StartsWith(
        "Undecided", (string?)Outliers(Ordinary + " >3.6").At("results.0.conclusion"), StringComparison.Ordinal);

    private static Call Outliers(string results) =>
        Call.Of("outliers - --format json", "Lead\n" + results.Replace(' ', '\n'));
}

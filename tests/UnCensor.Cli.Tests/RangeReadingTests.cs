namespace UnCensor.Cli.Tests;

public sealed class RangeReadingTests
{
    private const string Counts = "Analyte,Result,Qualifier,MDL,RL\nColi,10,,1,2\nColi,30,,1,2\nColi,90,,1,2\nColi,";

    [Theory]
    [InlineData(">200,,1,2", "", 4, 1, 0, 0)]
    [InlineData("≥ 200,,1,2", "--method mle", 4, 1, 0, 0)]
    [InlineData("200,GT,1,2", "--method turnbull", 4, 1, 0, 0)]
    [InlineData("TNTC,,1,2", "--upper-limit 200", 4, 1, 0, 0)]
    [InlineData("0.3..1,,1,2", "", 4, 0, 1, 0)]
    [InlineData(",DNQ,1,2", "--unquantified interval", 4, 0, 1, 0)]
    [InlineData(",DNQ,1,2", "", 4, 0, 0, 0)]
    [InlineData(">200,,1,2", "--method km", 3, 1, 0, 1)]
    public void ARangeIsUsedOrListed(string last, string options, int count, int above, int between, int skipped)
    {
        var call = Call.Of($"estimate - --format json {options}", Counts + last);
        Assert.Equal(
            (count, above, between, skipped),
            (
                (int)call.At("results.0.n")!,
                (int)call.At("results.0.above")!,
                (int)call.At("results.0.between")!,
                call.At("skipped")!.AsArray().Count));
        Assert.Equal(skipped > 0, call.Error.Contains("mle and turnbull use them", StringComparison.Ordinal));
    }

    [Fact]
    public void TooNumerousToCountNeedsItsLimit() =>
        Assert.Contains(
            "--upper-limit",
            (string?)Call.Of("estimate - --format json", Counts + "TNTC,,1,2").At("results.0.error"),
            StringComparison.Ordinal);
}

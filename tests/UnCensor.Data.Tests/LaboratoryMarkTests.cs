using UnCensor.Data.Doubts;

namespace UnCensor.Data.Tests;

public sealed class LaboratoryMarkTests
{
    private const string Assays = "Site,Cd_ppm,Te_ppm,Redox / A,-0.02,-0.5,-10 / B,0.3,-0.5,-10 / C,-0.02,2,40 "
        + "/ D,0.07,-0.5,-10 / E,-0.02,0.8,95";

    [Theory]
    [InlineData("Result,Qualifier / 1,U H H3 M cn / 1,J I F1 / 1,F1 / 1,*+ / 4,B / 5,", "<1 1 1 1 4 5")]
    [InlineData("Site,Lead / A,0.5 U F1 / B,2 J F1 / C,3", "<0.5 2 3")]
    [InlineData("Site,Lead / A,L0.01! / B,L.02 / C,0.3 / D,0.4", "<0.01 <0.02 0.3 0.4")]
    [InlineData("Site,Lead / A,<1 / B,미측정 / C,3 / D,미측정 / E,4", "<1 3 4")]
    [InlineData("Result,Qualifier / 1,< / 2,Analyse non faite / 3,", "<1 3")]
    [InlineData("flagCa,Ca / <,0.01 / ,-9 / <,-9 / ,0.4 / ,0.7", "<0.01 0.4 0.7")]
    [InlineData("Sign,Result,Limit Exceeded? / <,1,No / <,1,No / ,2,No / ,3,No / ,40,Yes / ,55,Yes", "<1 <1 2 3 40 55")]
    [InlineData("Site,Carbonate / A,0 / B,0 / C,12 / D,7", "0 0 12 7")]
    [InlineData(Assays, "<0.02 0.3 <0.02 0.07 <0.02")]
    public void TheCellsSettleIt(string text, string expected)
    {
        DataSet data = Reading.Of(text);
        Assert.Empty(data.Doubts);
        Reading.AssertHolds(expected, data.Series[0]);
    }

    [Fact]
    public void RedoxKeepsItsSignAmongAssays() => Reading.AssertHolds("-10 -10 40 -10 95", Reading.Of(Assays).Series[2]);

    [Fact]
    public void OneNegativeNumberInEveryColumnStaysInDoubt() =>
        Assert.Single(Reading.Of("Site,Lead,Zinc / A,-1,-1 / B,2,5 / C,-1,-1 / D,3,8 / E,-1,-1").Doubts);

    [Fact]
    public void ANamedCodeIsLeftOutHoweverItIsWritten() => Reading.AssertHolds(
        "<1 3 4",
        Reading.Of("Site,Lead / A,<1 / B,-5.00 / C,3 / D,IN / E,4", new() { MissingTexts = ["-5", "in"] }).Series[0]);

    [Fact]
    public void AcceptingOneCodeDoesNotSilenceAnother()
    {
        const string File = "Site,Lead / A,xq / B,2 / C,xq / D,3 / E,4";
        Doubt doubt = Assert.Single(Reading.Of(File).Doubts);
        ReadOptions accepted = new() { Accepted = [doubt.Key] };
        Assert.Empty(Reading.Of(File, accepted).Doubts);
        Assert.Single(Reading.Of(File.Replace("xq", "zw", StringComparison.Ordinal), accepted).Doubts);
    }
}

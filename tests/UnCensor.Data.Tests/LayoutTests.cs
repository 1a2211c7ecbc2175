namespace UnCensor.Data.Tests;

public sealed class LayoutTests
{
    [Theory]
    [InlineData("conc,censored / 1,1 / 2,0 / 3,0")]
    [InlineData("Pb,detected / 1,no / 2,yes / 3,yes")]
    [InlineData("Site,Lead,ND / A,1,ND / B,2, / C,3,")]
    [InlineData("Site,Conc,LOQ,Below LOQ / A,0.5,1,Y / B,2,1,N / C,3,1,N")]
    [InlineData("Site,Result,Comment / A,1,below detection limit / B,2,run again / C,3,")]
    [InlineData("Site,Lead / LOR,1 / A,ND / B,2 / C,3")]
    [InlineData("\"\",pb,pbcen / 1,1,TRUE / 2,2,FALSE / 3,3,FALSE")]
    [InlineData("Well,U / A,<1 / B,2 / C,3")]
    [InlineData("Nd,D_Nd / 1,0 / 2,1 / 3,1")]
    [InlineData("resultat;remarque / 1;Résultat < au seuil de détection / 2;Résultat > seuil de quantification / 3;")]
    [InlineData("A,<1 / B,2 / C,3")]
    [InlineData("Sample ID,MW-1,MW-2,MW-3 / Date,1/2/20,1/2/20,1/2/20 / Metals,,, / Lead,<1,2,3")]
    [InlineData("Site,Lead / A,<1 / Site,Lead / B,2 / C,3 / Average,2.5")]
    [InlineData("Station,Result_Characteristic,Result_Measure / A,Tin,<1 / A,Tin,2 / A,Tin,3")]
    [InlineData("Site,Result,Unit,RL,RL Unit,Qual / A,,ug/L,0.001,mg/L,U / B,2,ug/L,,, / C,3,ug/L,,,")]
    public void ColumnsAreKnownByTheirMeaning(string text) =>
        Reading.AssertHolds("<1 2 3", Assert.Single(Reading.Of(text).Series));

    [Fact]
    public void AnAnalyteThatWasNeverFoundIsNoFlag()
    {
        DataSet data = Reading.Of("Site,Lead,Mercury / A,1,ND / B,2,ND");
        Reading.AssertHolds("1 2", data.Series[0]);
        Assert.Equal(2, data.Series[1].NondetectsWithoutLimit);
    }

    [Fact]
    public void AFlagStaysWithItsNamesakeEvenIfThatIsEmpty() =>
        Reading.AssertHolds("1 2", Reading.Of("Tin,Lead,Lead_ND,Zinc / 1,,T,<4 / 2,,F,5").Series[0]);

    [Theory]
    [InlineData("flag")]
    [InlineData("Detection Limit Flag")]
    public void AFlagOfUnclearSenseIsAQuestion(string name)
    {
        string text = $"value,{name} / 1,0 / 2,1 / 3,1";
        Assert.Contains("--nondetect", Reading.Of(text).Series[0].Refusal?.Message, StringComparison.Ordinal);
        Reading.AssertHolds("<1 2 3", Reading.Of(text, new() { NondetectTexts = ["0"] }).Series[0]);
        Reading.AssertHolds("1 <2 <3", Reading.Of(text, new() { NondetectTexts = ["1"] }).Series[0]);
        Reading.AssertHolds("1 2 3", Reading.Of(text, new() { FlagColumn = "none" }).Series[0]);
    }

    [Fact]
    public void AnUnknownCodeIsADetectWithAWarningUntilItIsNamed()
    {
        const string Text = "Result,Qualifier / 1,K / 2,";
        Reading.AssertWarns("\"K\"", Reading.Of(Text).Series[0]);
        Reading.AssertHolds("<1 2", Reading.Of(Text, new() { NondetectTexts = ["k"] }).Series[0]);
    }

    [Fact]
    public void OfTwoLimitColumnsTheChoiceIsStatedAndCanBeChanged()
    {
        const string Text = "Result,Qual,MDL,RL / 0,U,0.1,0.5 / 0.1,U,0.1,0.5 / 5,U,0.1,0.5 / 2,,0.1,0.5";
        Series series = Reading.Of(Text).Series[0];
        Reading.AssertHolds("<0.5 <0.1 <5 2", series);
        Reading.AssertWarns("--limit", series);
        Reading.AssertHolds("<0.1 <0.1 <0.1 2", Reading.Of(Text, new() { LimitColumn = "mdl" }).Series[0]);
    }

    [Theory]
    [InlineData("Analyte,Result / Tin,<1 / Tin.,2", 0, "spelt differently")]
    [InlineData("Site,Type,Lead / A,Routine,<1 / B,Field Blank,2", 0, "quality-control")]
    [InlineData("Site,Lead,Qual / A,1,U / B,2, / C,3", 0, "Fewer cells")]
    public void DoubtsBecomeWarnings(string text, int series, string warning) =>
        Reading.AssertWarns(warning, Reading.Of(text).Series[series]);

    [Fact]
    public void UnmarkedValuesBelowTheirLimitAreDetectsUntilItIsNamed()
    {
        const string Text = "Result,LOD / 0.3,0.5 / 1,1 / 2,1 / 0,1";
        Assert.Equal("limit:Result", Assert.Single(Reading.Of(Text).Doubts).Key);
        Reading.AssertHolds("<0.5 <1 2 <1", Reading.Of(Text, new() { LimitColumn = "LOD" }).Series[0]);
    }

    [Fact]
    public void NumbersAboveTheHeaderAreMentioned() =>
        Assert.Contains(
            "--header-row",
            Assert.Single(Reading.Of("Job,17 / Batch,4 / Site,Lead / A,<1").Doubts).ToString(),
            StringComparison.Ordinal);

    [Fact]
    public void ARowWithTooManyCellsIsLeftOut() =>
        Assert.Equal(2, Assert.Single(Reading.Of("site,lead / a,1,5 / b,2.5 / c,<1").Skipped).Row);

    [Fact]
    public void EveryGuessCanBeOverridden()
    {
        const string Text = "junk;junk;junk;junk;junk;junk / a;b;c;d;e / x;0.2;ja;1;mg/L / x;2;nei;1;mg/L";
        ReadOptions options = new()
        {
            Table = new() { HeaderRow = 2 },
            AnalyteColumn = "a",
            Columns = ["b"],
            FlagColumn = "c",
            NondetectTexts = ["ja"],
            LimitColumn = "d",
            UnitColumn = "e"
        };
        Series series = Assert.Single(Reading.Of(Text, options).Series);
        Reading.AssertHolds("<1 2", series);
        Assert.Equal("x (mg/L)", series.Label);
    }

    [Theory]
    [InlineData("Well,Date,Lead\nBG,2020-01-01,1\nA,2020-01-01,<2\nB,2020-01-01,3", 3)]
    [InlineData("Well,Lead\nBG,1\nA,<2\nBG,3", 3)]
    [InlineData("Probe,Blei\nBG,1\nA,n.n.\nB,3", 2)]
    public void AWellNamedLikeALimitIsNoRowOfLimits(string text, int count) =>
        Assert.Equal(count, DataSet.Read(Source.OfText(text), new(), Token).Series[0].Sample.Count);
}

using UnCensor.Data.Doubts;

namespace UnCensor.Data.Tests;

public sealed class KnownCodeTests
{
    private const string Equis = "chemical_name,result_value,detect_flag,lab_qualifiers,interpreted_qualifiers / Lead,4,Y,, / ";
    private const string GeoTracker = "PARLABEL,PARVAL,PARVQ,PVCCODE / BZ,4,=,PR / ";
    private const string Efsa = "paramText,resLOD,resLOQ,CCbeta,resVal,resQualValue,resType / Tin,1,2,,4,,VAL / ";

    [Theory]
    [InlineData(Equis + "Lead,3,Y,R,J", "4 3")]
    [InlineData(Equis + "Lead,3,Y,R,", "4")]
    [InlineData(Equis + "Lead,3,Y,,J+R", "4")]
    [InlineData(Equis + "Lead,3,Y,BU,", "4 <3")]
    [InlineData(Equis + "Lead,3,Y,JP,", "4 3")]
    [InlineData(GeoTracker + "BZ,3,=,SR", "4")]
    [InlineData(Efsa + "Tin,1,,10,,NEG,BIN", "4 <10")]
    [InlineData(Efsa + "Tin,1,,,,NEG,BIN", "4 <1")]
    [InlineData(Efsa + "Tin,1,2,,7,POS,VAL", "4 7")]
    [InlineData("SEQN,URXUDMA,URDUDALC / 1,1.35,1 / 2,4.2,0", "<1.9 4.2")]
    [InlineData("SEQN,URXMHNC,URDMCHLC / 1,0.28,1 / 2,4.2,0", "<0.4 4.2")]
    [InlineData("SEQN,URXUCR,URDUHGLC / 1,120,1 / 2,42,0", "120 42")]
    public void ListedCodesRaiseNoDoubt(string file, string expected)
    {
        DataSet data = Reading.Of(file);
        Reading.AssertHolds(expected, Assert.Single(data.Series));
        Assert.Empty(data.Doubts);
    }

    [Fact]
    public void APositiveScreeningIsNotDropped() =>
        Assert.NotNull(Reading.Of(Efsa + "Tin,1,,10,,POS,BIN").Series[0].RangeRefusal);

    [Fact]
    public void AnUnlistedQualifierIsADoubtThatItsRemedyEnds()
    {
        const string File = Equis + "Lead,3,Y,UT,";
        Doubt doubt = Assert.Single(Reading.Of(File).Doubts);
        Assert.Equal(("flag:lab_qualifiers:UT", "--nondetect UT"), (doubt.Key, doubt.Remedy.ToString()));
        DataSet remedied = Reading.Of(File, new() { NondetectTexts = ["UT"] });
        Reading.AssertHolds("4 <3", remedied.Series[0]);
        Assert.Empty(remedied.Doubts);
    }

    [Fact]
    public void AnUnlistedStatusIsADoubtThatItsRemedyEnds()
    {
        const string File = GeoTracker + "BZ,3,=,3C";
        Assert.Equal("--where \"PVCCODE!=3C\"", Assert.Single(Reading.Of(File).Doubts).Remedy.ToString());
        DataSet remedied = Reading.Of(File, new() { Where = [new RowFilter("PVCCODE", "3C", true)] });
        Reading.AssertHolds("4", remedied.Series[0]);
        Assert.Empty(remedied.Doubts);
    }

    [Theory]
    [InlineData("WT", "FM-CA-0.45", "FM-PC-0.4", 1)]
    [InlineData("WT", "FM-CA-0.45", "NF", 2)]
    [InlineData("SED63", "DFRZ", "NONE", 1)]
    public void OnlyFiltrationDividesWater(string matrix, string first, string second, int series) => Assert.Equal(
        series,
        Reading.Of($"param,matrx,value,munit,qflag,metpt / PB,{matrix},1,ug/l,,{first} / PB,{matrix},2,ug/l,Q,{second}")
            .Series.Count);

    [Theory]
    [InlineData("A02LV#F28.A07KS", "Tin")]
    [InlineData("A03HG#F28.A07KS", "Tin, A02LV|Tin, A03HG")]
    public void FoodsAreNamedOnlyWhereTheyDiffer(string second, string labels) => Assert.Equal(
        labels.Split('|'),
        Reading.Of($"sampMatCode,paramText,resLOQ,resVal,resType / A02LV,Tin,1,2,VAL / {second},Tin,1,3,VAL")
            .Series.Select(series => series.Label));
}

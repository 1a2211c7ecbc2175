using System.Text;
using UnCensor.Data.Doubts;

namespace UnCensor.Data.Tests;

public class ShapeTests
{
    [Theory]
    [InlineData(950, "測站名稱", "氨氮濃度")]
    [InlineData(936, "监测断面", "氨氮浓度")]
    [InlineData(949, "시설명", "잔류염소")]
    [InlineData(51932, "調査地点", "全窒素濃度")]
    public void EastAsianCodePagesAreToldApart(int codePage, string site, string analyte)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!;
        DataSet data = Reading.Of(encoding.GetBytes($"{site},{analyte}\nA,<1\nB,2\nC,3\n"));

        Assert.Equal(analyte, Assert.Single(data.Series).Name);
        Assert.Empty(data.Doubts);
    }

    [Fact]
    public void AHeaderRepeatedInEnglishIsNoSample()
    {
        DataSet data = Reading.Of("地点,137Cs濃度,137Cs検出下限値 / Point,137Cs concentration,137Cs detection limit / "
            + "T-1,ND,0.5 / T-2,2,0.4 / T-3,3,0.6");

        Reading.AssertHolds("<0.5 2 3", Assert.Single(data.Series));
        Assert.Empty(data.Doubts);
    }

    [Fact]
    public void AnalytesUnderAnEmptyCornerMakeACrossTab()
    {
        DataSet data = Reading.Of(",P1,P2,P3 / Data de coleta,38048,38202,38323 / Boro,<1,2,3 / Zinco,4,<5,6");

        Assert.Equal(["Boro", "Zinco"], data.Series.Select(series => series.Name));
        Reading.AssertHolds("<1 2 3", data.Series[0]);
    }

    [Fact]
    public void SeriesNamedLikeSamplesAreDoubted()
    {
        DataSet data = Reading.Of("Navn,B-1,B-2,B-3 / Alfa,<1,2,3 / Beta,4,<5,6 / Gamma,7,8,9");

        Assert.Contains(data.Doubts, doubt => doubt.Kind == DoubtKind.Layout);
    }

    [Fact]
    public void WithoutAHeaderTheResultsFollowTheSigns()
    {
        DataSet data = Reading.Of("A,Lead,<,1,ug/L,1 / B,Lead,=,2.5,ug/L,1 / C,Lead,=,3,ug/L,1 / "
            + "A,Zinc,=,14,ug/L,5 / B,Zinc,<,5,ug/L,5 / C,Zinc,=,20,ug/L,5");

        Reading.AssertHolds("<1 2.5 3", data.Series[0]);
    }

    [Fact]
    public void CreeksThatDifferInSizeAreNoRivalReading()
    {
        DataSet data = Reading.Of("Creek,Analyte,Result / Slate,Lead,1 / Slate,Lead,1.2 / Slate,Lead,1.1 / "
            + "Gold,Lead,100 / Gold,Lead,120 / Gold,Lead,110");

        Assert.Empty(data.Doubts);
    }

    [Fact]
    public void LimitsAtTheFootMayNameTheirUnit()
    {
        DataSet data = Reading.Of("Sample,Atrazine / A,<1 / B,2 / C,3 / LOQ (ng of analyte),50 / ULOQ (ng of analyte),10000");

        Reading.AssertHolds("<1 2 3", Assert.Single(data.Series));
    }
}

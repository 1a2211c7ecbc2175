using System.Text;
using UnCensor.Data.Doubts;

namespace UnCensor.Data.Tests;

/// <summary>From a file's bytes to one table with a header.</summary>
public sealed class TableTests
{
    private const string CrossTab =
        "Report 12 / Lab ID,,701,,,702,,,703,, / Sample ID,,Well 1,,,Well 2,,,Well 3,, / "
        + "Date analysed,,2021-04-01,,,2021-04-01,,,2021-04-01,, / Date sampled,,2021-03-14,,,2021-03-15,,,2021-03-16,, / "
        + "Depth (m),,1.5,,,2,,,2.5,, / Analyte,Units,Result,Q,RL,Result,Q,RL,Result,Q,RL / "
        + "Total metals / Lead,ug/L,4,,1,2,U,2,ND,,3 / Zinc,ug/L,9,J,5,8,,5,7,,5 / "
        + "Dissolved metals / Lead,ug/L,1.5,,1,1,U,1,2.5,,1";

    [Fact]
    public void ACrossTabGivesEachSampleItsQualifierLimitAndDate()
    {
        DataSet data = Reading.Of(CrossTab);
        Assert.Equal(["Lead (Total metals)", "Zinc", "Lead (Dissolved metals)"], data.Series.Select(series => series.Name));
        Reading.AssertHolds("4 <2 <3", data.Series[0]);
        Assert.Empty(data.Doubts);
        DataSet late = Reading.Of(CrossTab, new() { By = ["sample"], Dates = new() { From = new DateOnly(2021, 3, 16) } });
        Assert.All(late.Series, series => Assert.Contains("Well 3", series.GroupName, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Sample ID,,A1,A2,A3 / Depth,,1,2,3 / Analyte,Units,,, / Lead,mg/kg,4,<2,3 / Zinc,mg/kg,5,6,7")]
    [InlineData("Sample ID,A1,A2,A3 / Lab ID,71,72,73 / Depth (m),1,2,3 / Lead,4,<2,3 / Zinc,5,6,7")]
    [InlineData("nr,veld,Lood,Koper / ,drempel,2,1 / 1,N,4,5 / 2,N,<2,6 / 3,Z,3,<1")]
    [InlineData("Put,Lood,Koper / Bepalingsgrens,2,1 / A,4,5 / B,<2,6 / C,3,<1")]
    [InlineData("MDL,2,1 / Site,Lead,Zinc / Method,200.8,200.7 / A,4,5 / B,ND,6 / C,3,7")]
    [InlineData(",Analyte,Lead,,Zinc, / ,MDL,2,,1, / ID,Crew,Data,DF,Data,DF / A,x,4,1,5,1 / B,x,ND,1,6,1 / C,x,3,1,7,1")]
    [InlineData("Well,Easting,Depth / A,5001,3 / B,5002,4 / C,5007,9 / D,5009,2 /  / Well,Lead / A,4 / B,<2 / C,3")]
    [InlineData("Well,Lead / A,4 / B,<2 /  / Well,Lead / C,3")]
    [InlineData("\"Well,Lead,Crew\" / \"A,4,x\" / \"B,\"\"<2\"\",x\" / \"C,3,x\"")]
    public void RowsThatHoldNoResultsAreToldFromThoseThatDo(string text)
    {
        DataSet data = Reading.Of(text);
        Reading.AssertHolds("4 <2 3", data.Series[0]);
        Assert.DoesNotContain(data.Doubts, doubt => doubt.Kind is DoubtKind.Table or DoubtKind.Header);
    }

    [Fact]
    public void ASecondTableOfResultsIsADoubtThatItsRemedyEnds()
    {
        const string Text = "Well,Lead / A,4 / B,<2 / C,3 /  / Well,Zinc / A,7 / B,8 / C,9";
        DataSet data = Reading.Of(Text);
        Reading.AssertHolds("4 <2 3", Assert.Single(data.Series));
        DataSet other = Reading.Of(Text, Remedied(data));
        Reading.AssertHolds("7 8 9", Assert.Single(other.Series));
        Assert.Empty(other.Doubts);
    }

    [Fact]
    public void TablesUnderOneHeaderAreJoinedByTheRemedy()
    {
        const string Page = "<table><tr><th>Well<th>Lead<tr><td>A<td>4<tr><td>B<td>&lt;2<tr><td>C<td>3</table>"
            + "<table><tr><th>Well<th>Lead<tr><td>D<td>5<tr><td>E<td><1</table>";
        Reading.AssertHolds("4 <2 3 5 <1", Assert.Single(Reading.Of(Page, Remedied(Reading.Of(Page))).Series));
    }

    [Fact]
    public void AWebPageKeepsItsSpansAndDropsItsFootnoteMarks()
    {
        const string Page = "<html><script>if (a<b) x='<table>'</script><table><tr><td><table>"
            + "<tr><th>Analyte</th><th>Result</th><th>RL</th></tr><tr><td rowspan=3>Lead</td><td>7<sup>1</sup></td><td>1</td></tr>"
            + "<tr><td><LOD</td><td>2</td></tr><tr><td>&nbsp;3</td><td>1</td></tr></table></td></tr></table></html>";
        Reading.AssertHolds("7 <2 3", Assert.Single(Reading.Of(Page, name: "export.xls").Series));
        Assert.Contains("cut short", Reading.Failure(Page[..^50]), StringComparison.Ordinal);
    }

    [Fact]
    public void AnXmlWorkbookKeepsItsSkippedCellsAndItsFormats()
    {
        const string Book = """
            <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
            <Styles><Style ss:ID="less"><NumberFormat ss:Format="&quot;&lt;&quot;0.0"/></Style></Styles>
            <Worksheet ss:Name="Data"><Table>
            <Row><Cell><Data ss:Type="String">Site</Data></Cell><Cell><Data ss:Type="String">Lead</Data></Cell></Row>
            <Row><Cell ss:Index="2"><Data ss:Type="Number">1.234</Data><Comment><Data>9</Data></Comment></Cell></Row>
            <Row/><Row><Cell/><Cell ss:StyleID="less"><Data ss:Type="Number">2</Data></Cell></Row>
            </Table></Worksheet></Workbook>
            """;
        Reading.AssertHolds("1.234 <2", Assert.Single(Reading.Of(Book).Series));
        Assert.Contains("DTD", Reading.Failure("<!DOCTYPE a [<!ENTITY b \"c\">]>" + Book), StringComparison.Ordinal);
    }

    [Fact]
    public void AnAgsResultTakesItsDateFromItsSample()
    {
        const string File = "GROUP,SAMP / HEADING,LOCA_ID,SAMP_DTIM / DATA,A,2020-01-05 / DATA,B,2020-02-05 / "
            + "DATA,C,2020-03-05 / GROUP,ERES / HEADING,LOCA_ID,ERES_NAME,ERES_RVAL,ERES_RTXT,ERES_DETF,ERES_RDLM / "
            + "UNIT,,,,,, / TYPE,ID,X,U,X,YN,U / DATA,A,Lead,9,9,Y,2 / DATA,B,Lead,4,,Y,2 / DATA,C,Lead,,,N,2";
        ReadOptions options = new() { Dates = new() { From = new DateOnly(2020, 2, 1) } };
        Reading.AssertHolds("4 <2", Assert.Single(Reading.Of(File, options).Series));
    }

    [Theory]
    [InlineData(1251, "Свинец общий")]
    [InlineData(932, "カドミウム濃度")]
    [InlineData(936, "总磷浓度")]
    [InlineData(1250, "Ołów ogółem")]
    [InlineData(1250, "Měď rozpuštěná v řece, vzorkový")]
    [InlineData(1252, "Blei gelöst à côté")]
    public void TheBytesSettleTheCodePage(int codePage, string name)
    {
        DataSet data = Reading.Of(Encoded(codePage, $"Site;{name}\nA;4\nB;<2\nC;3"));
        Assert.Equal(name, Assert.Single(data.Series).Name);
        Assert.Empty(data.Doubts);
    }

    [Fact]
    public void GarbledTextThatTheBytesDoNotSettleIsADoubt() => Assert.Equal(
        "--encoding 850", Assert.Single(Reading.Of(Encoded(850, "Site,Blei gelöst\nA,4\nB,<2")).Doubts).Remedy.ToString());

    private static byte[] Encoded(int codePage, string text) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes(text);

    private static ReadOptions Remedied(DataSet data) =>
        new() { Table = new() { Sheet = Assert.Single(Assert.Single(data.Doubts).Remedy.Settings).Value } };
}

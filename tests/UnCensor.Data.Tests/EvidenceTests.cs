namespace UnCensor.Data.Tests;

public sealed class EvidenceTests
{
    [Theory]
    [InlineData("left bank")]
    [InlineData("below normal water level")]
    [InlineData("<5 m from the outfall")]
    [InlineData("not detected in the trip blank")]
    [InlineData("lost the cap")]
    [InlineData("R bank")]
    public void FreeTextIsNoQualifier(string comment) =>
        Reading.AssertHolds("<1 90 3", Reading.Of($"Site,Lead,Comments / A,<1, / B,90,{comment} / C,3,").Series[0]);

    [Theory]
    [InlineData("Site,Xyz,Lead / A,<,1 / B,,2 / C,,3", "<1 2 3")]
    [InlineData("Site,Lead,Notes / A,1,not detected / B,2, / C,3,", "<1 2 3")]
    [InlineData("Site,Lead,RL / A,0.5,1 / B,2,1 / C,1,2 / D,3,1", "<1 2 <2 3")]
    [InlineData("Site,Lead,RL / A,0,1 / B,2,1 / C,0,2 / D,3,1", "<1 2 <2 3")]
    [InlineData("Site,Lead / A,<1 / B,-88 / C,3", "<1 3")]
    [InlineData("Site,Redox / A,-120 / B,-88 / C,3", "-120 -88 3")]
    [InlineData("Site,Lead / A,<1 / B,3 / Mean,2 / C,5 / D,7 / Mean,6 / E,4", "<1 3 5 7 4")]
    [InlineData("Site,Lead,Zinc / A,1.25,10.5 / B,3.75,30.5 / C,7.00,70.0 / Snitt,4.00,37.0", "1.25 3.75 7")]
    [InlineData("Analyte,A,B,Snitt / Lead,1.0,5.0,3.0 / Zinc,10.0,30.0,20.0 / Copper,2.0,8.0,5.0", "1 5")]
    [InlineData("Analyte,Result,Qualifier,RL,MDL / Lead,0.2,U,1,0.2 / Lead,,U,1,0.3 / Lead,2,,1,0.2", "<0.2 <0.3 2")]
    [InlineData("Analyte,Result,Reportable / Lead,<1,Y / Lead,150,N / Lead,184,Y", "<1 184")]
    [InlineData("Site\tNote\tLead / A\t6\" pipe\t<1 / \"\t\"deep\t2 / B\t\t3", "<1 2 3")]
    public void ClearEvidenceIsUsed(string text, string expected) =>
        Reading.AssertHolds(expected, Reading.Of(text).Series[0]);

    [Theory]
    [InlineData("Xyz", "T", "D", "ug/L", 2)]
    [InlineData("Xyz", "wet", "dry", "mg/kg", 2)]
    [InlineData("Xyz", "wet", "dry", "mg/L", 1)]
    public void FractionsAndWeightsAreKnownByTheirContents(
        string column, string first, string second, string unit, int series) => Assert.Equal(
        series, Reading.Of($"Analyte,Result,Unit,{column} / Lead,<1,{unit},{first} / Lead,2,{unit},{second}").Series.Count);

    [Fact]
    public void ADittoMarkNamesWhatStandsAboveIt() => Assert.Equal(
        [("A", 3), ("B", 1)],
        Reading.Of("Site,Lead / A,<1 / \",2 / \",3 / B,4", new() { By = ["Site"] })
            .Series.Select(series => (series.GroupName, series.Sample.Count)));

    [Theory]
    [InlineData("xl-uncached1.xlsx", "no stored value")]
    [InlineData("xl-uncached1.xlsx", "error in the spreadsheet")]
    [InlineData("equis-reportable.csv", "superseded")]
    [InlineData("wqp-full-rejected.csv", "rejected")]
    public void WhatIsLeftOutIsListed(string file, string reason) =>
        Assert.Contains(Open(file).Skipped, row => row.Reason.Contains(reason, StringComparison.Ordinal));

    [Fact]
    public void AnotherSheetWithResultsIsNamed() =>
        Assert.Contains("--sheet", Assert.Single(Open("xl-two-sheets.xlsx").Doubts).ToString(), StringComparison.Ordinal);

    [Fact]
    public void ALongTableWithoutAHeaderIsNotGuessedAt() =>
        Assert.Contains(
            "\"column 30\" (1.4",
            Assert.Throws<InputException>(() => Open("equis-no-header.txt")).Message,
            StringComparison.Ordinal);

    [Theory]
    [InlineData("7|1", "7")]
    [InlineData("<0.5|a", "<0.5")]
    [InlineData("0.5|U", "0.5 U")]
    [InlineData("1.2 x 10|-3", "1.2E-3")]
    [InlineData("10|3", "10^3")]
    [InlineData("5 mg/m|3", "5 mg/m3")]
    public void RaisedTextNeverJoinsANumber(string runs, string expected) =>
        Assert.Equal(
            expected,
            Cells.Superscripts.Flatten([.. runs.Split('|').Select((text, place) => new Cells.TextRun(text, place == 1))]));

    private static DataSet Open(string file) => DataSet.Read(Source.Open(TestData($"reading/{file}")), new(), Token);
}

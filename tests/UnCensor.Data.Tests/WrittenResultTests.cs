using UnCensor.Data.Changes;
using UnCensor.Data.Saving;

namespace UnCensor.Data.Tests;

public sealed class WrittenResultTests : IDisposable
{
    private const string Lead = "Well,Date,Analyte,Result,Unit,Qualifier / A,2024-01-05,Lead,0.50,mg/L,J / "
        + "A,2024-01-05,Lead,0.70,mg/L, / A,2024-02-05,Lead,0.20,mg/L,U / A,2024-03-05,Lead,1.10,mg/L,B";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(Lead, "0.50 J|0.70|0.20 U|1.10 B")]
    [InlineData("Site,Lead / A,<0.50 U / B,1.20J / C,3", "<0.50 U|1.20 J|3")]
    [InlineData("Sign,Lead / <,0.50 / =,2.0", "<0.50|2.0")]
    [InlineData("Lead,Lead_ND / 0.50,1 / 2.0,0", "0.50|2.0")]
    [InlineData("Analyte,S1,S2,S3 / Lead,<0.50,1.0 J,2.50 / Zinc,4,5,<3", "<0.50|1.0 J|2.50")]
    [InlineData(
        "chemical_name,result_value,detect_flag,lab_qualifiers,interpreted_qualifiers / Lead,3.0,Y,R,J / Lead,4,Y,B,",
        "3.0 J|4 B")]
    public void AResultKeepsItsTextAndQualifier(string file, string expected)
    {
        Series series = Reading.Of(file).Series[0];
        Assert.Equal(expected, string.Join('|', Enumerable.Range(0, series.EntryCount).Select(series.WrittenAt)));
    }

    [Fact]
    public void AValueDoesNotGetItsNeighboursText() =>
        Assert.Equal(WrittenResult.Unknown, Reading.Of("1.0 2.0 3.0", name: "a.dat").Series[0].WrittenAt(1));

    [Fact]
    public void OwnDigitsAndQualifiersAreSaved() => AssertSaves("0.50,J 0.70, <0.20,U 1.10,B", new());

    [Fact]
    public void AQualifierOutlastsAConversion() => AssertSaves("500,J 700, <200,U 1100,B", new() { Unit = "ug/L" });

    [Fact]
    public void ARecensoredDetectLosesItsQualifier() => AssertSaves("<0.6, 0.70, <0.6,U 1.10,B", new() { Recensor = 0.6 });

    [Fact]
    public void AMergedResultLosesTheOriginalsQualifier() =>
        AssertSaves("0.6, <0.20,U 1.10,B", new() { Duplicates = DuplicateRule.Mean });

    [Fact]
    public void AnEditIsSavedAsTyped() => AssertSaves(
        "0.90,J 0.70, <0.20,U 1.10,B",
        new() { Changes = new DataChanges { Edits = [new Annotation(new CellAddress(2, "Result"), "0.90")] } });

    [Fact]
    public void AFormatsOwnCodeIsSavedAsAComment()
    {
        Series series = Reading.Of("CharacteristicName,ResultMeasureValue,MeasureQualifierCode / Lead,2,VVRR / Lead,1,K").Series[0];
        Assert.Equal(
            ["Lead,Comment", "2,reported with the code VVRR", "<1,reported with the code K"], SaveAndCompare(series, "a.csv"));
    }

    [Fact]
    public void APlainListHasNoQualifiers() =>
        Assert.Equal(["0.50", "0.70", "<0.20", "1.10"], SaveAndCompare(Reading.Of(Lead).Series[0], "a.dat"));

    private void AssertSaves(string expected, ReadOptions options) =>
        Assert.Equal(expected.Split(' '), SaveAndCompare(Reading.Of(Lead, options).Series[0], "a.csv").Skip(1));

    private string[] SaveAndCompare(Series series, string name)
    {
        SeriesWriter.Save(_scratch[name], series, [.. Enumerable.Range(0, series.EntryCount)]);
        Series loaded = Assert.Single(DataSet.Read(Source.Open(_scratch[name]), new(), Token).Series);
        Assert.Null(loaded.Refusal);
        Assert.Equal(
            series.Entries.Select(entry => entry with { Row = 0 }), loaded.Entries.Select(entry => entry with { Row = 0 }));
        return File.ReadAllLines(_scratch[name]);
    }
}

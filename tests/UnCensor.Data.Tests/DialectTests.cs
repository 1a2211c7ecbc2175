namespace UnCensor.Data.Tests;

public sealed class DialectTests
{
    private const string Wqx = "CharacteristicName,ResultDetectionConditionText,ResultMeasureValue,ResultMeasure.MeasureUnitCode,"
        + "MeasureQualifierCode,DetectionQuantitationLimitTypeName,DetectionQuantitationLimitMeasure.MeasureValue,"
        + "DetectionQuantitationLimitMeasure.MeasureUnitCode / Lead,,3,ug/L,,,, / ";

    [Theory]
    [InlineData("wqp-full-rejected.csv", "Water Quality Portal (WQX)")]
    [InlineData("wqx3-full-labcomment.csv", "Water Quality Portal (WQX 3.0)")]
    [InlineData("nwis-radchem-r.rdb", "USGS NWIS")]
    [InlineData("equis-reportable.csv", "EQuIS")]
    [InlineData("esdat-analyte.csv", "ESdat")]
    [InlineData("ceden-88.csv", "CEDEN")]
    [InlineData("geotracker-parvq.txt", "GeoTracker (EDF)")]
    [InlineData("ems-result-letter.csv", "BC EMS")]
    [InlineData("ices-qflag.txt", "ICES")]
    [InlineData("waterbase-analyte.csv", "EEA Waterbase")]
    [InlineData("efsa-restype.csv", "EFSA (SSD)")]
    [InlineData("naiades-remark.csv", "Naïades")]
    [InlineData("nhanes-comment-code.csv", "NHANES")]
    [InlineData("isotope.csv", null)]
    public void TheFormatIsNamed(string file, string? format) => Assert.Equal(
        format,
        DataSet.Read(Source.Open(TestData($"reading/{file}")), new(), Token).Findings.ToDictionary()
            .GetValueOrDefault("Recognised as"));

    [Theory]
    [InlineData("ceden-88.csv")]
    [InlineData("ems-result-letter.csv")]
    [InlineData("ices-qflag.txt")]
    [InlineData("efsa-restype.csv")]
    [InlineData("naiades-remark.csv")]
    [InlineData("waterbase-analyte.csv")]
    [InlineData("esdat-analyte.csv")]
    [InlineData("wqx-udq-nn.csv")]
    [InlineData("comment-left-bank.csv")]
    [InlineData("limit-dry.csv")]
    public void ACleanFileWarnsOfNothingButRowsLeftOut(string file) => Assert.All(
        DataSet.Read(Source.Open(TestData($"reading/{file}")), new(), Token).Series.SelectMany(series => series.Warnings),
        warning => Assert.StartsWith("Left out", warning, StringComparison.Ordinal));

    [Theory]
    [InlineData("CharacteristicName,ResultMeasureValue,MeasureQualifierCode", "2 <1")]
    [InlineData("Analyte,Result,Qualifier", "2 1")]
    public void OneFormatsCodeIsNotAnothers(string header, string expected) =>
        Reading.AssertHolds(expected, Reading.Of($"{header} / Lead,2, / Lead,1,K").Series[0]);

    [Theory]
    [InlineData("Sample-specific critical level", true)]
    [InlineData("Practical Quantitation Limit", true)]
    [InlineData("Blank-adjusted method detect limit", true)]
    [InlineData("Interim Reporting Level", true)]
    [InlineData("Upper Calibration Limit", false)]
    [InlineData("Water Quality Standard or Criteria", false)]
    [InlineData("Laboratory Holding Time Limit", false)]
    [InlineData("Measurement Uncertainty", false)]
    [InlineData("Specified in workplan", false)]
    public void OnlyADetectionOrQuantitationLimitCensors(string type, bool censors) =>
        Assert.Equal(censors, Reading.Of($"{Wqx}Lead,Not Detected,,,,{type},1,ug/L").Series[0].Refusal is null);

    [Fact]
    public void ALimitThatCannotBeConvertedStopsTheSeries() => Assert.Contains(
        "converts to ug/L",
        Reading.Of($"{Wqx}Lead,Not Detected,,ug/L,,Reporting limit,1,mg/kg").Series[0].Refusal?.Message,
        StringComparison.Ordinal);

    [Fact]
    public void TheEnvironmentAgencysMediaAreKeptApart() => Assert.Equal(
        [(2, 1), (1, 0)],
        Reading.Of("determinand.label,resultQualifier.notation,result,determinand.unit.label,sample.sampledMaterialType.label / "
            + "Zinc,<,5,ug/l,RIVER / Zinc,,7,ug/l,RIVER / Zinc,,90,ug/l,SEWAGE").Series
            .Select(series => (series.Sample.Count, series.Sample.NondetectCount)));

    [Fact]
    public void ACodePointsToItsOwnLimit() => Reading.AssertHolds(
        "<0.1 <0.5 2",
        Reading.Of("paramText,resLOD,resLOQ,resVal,resType / Tin,0.1,0.5,,LOD / Tin,0.1,0.5,,LOQ / Tin,0.1,0.5,2,VAL")
            .Series[0]);
}

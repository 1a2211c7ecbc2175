namespace UnCensor.Data.Tests;

public sealed class SelectionTests
{
    private const string Wells =
        "Well,Analyte,Fraction,Result,Unit / A,Lead,Total,<500,ug/L / a ,Lead,Total,2,mg/L / B,Lead,Total,3000,µg/l / "
            + "B,Lead,Dissolved,1,mg/L / B,Zinc,Total,9,mg/L";

    [Fact]
    public void UnitsAndFractionsAreNeverPooledSilently()
    {
        IReadOnlyList<Series> series = Reading.Of(Wells).Series;
        Assert.Equal(
            ["Lead, Total (ug/L)", "Lead, Total (mg/L)", "Lead, Dissolved (mg/L)", "Zinc, Total (mg/L)"],
            series.Select(one => one.Label));
        Reading.AssertWarns("Kept apart", series[0]);
    }

    [Fact]
    public void AUnitConverts() => Reading.AssertHolds("<0.5 2 3", Reading.Of(Wells, new() { Unit = "mg/L" }).Series[0]);

    [Fact]
    public void AConversionKeepsWetAndDryApart() => Assert.Equal(
        [("mg/kg dry", 2), ("mg/kg wet", 1)],
        Reading.Of("Result,Unit / 1,mg/kg dry / 2000,ug/kg dry / 3,mg/kg wet", new() { Unit = "mg/kg" }).Series
            .Select(series => (series.Unit!, series.Sample.Count)));

    [Fact]
    public void GroupsAndFiltersIgnoreCaseAndOuterSpaces()
    {
        DataSet data = Reading.Of(
            Wells,
            new()
            {
                Unit = "mg/L",
                By = [" WELL"],
                Columns = ["lead"],
                Where = [RowFilter.Parse("fraction != dissolved")],
            });
        Assert.Equal(["A", "B"], data.Series.Select(series => series.GroupName));
        Reading.AssertHolds("<0.5 2", data.Series[0]);
    }

    [Theory]
    [InlineData("Well=C", "It holds \"A\", \"B\"")]
    [InlineData("Borehole=A", "no column \"Borehole\"")]
    public void AMistypedFilterIsAnError(string filter, string expected) =>
        Assert.Contains(
            expected, Reading.Failure(Wells, new() { Where = [RowFilter.Parse(filter)] }), StringComparison.Ordinal);

    [Fact]
    public void NondetectsWithoutAUnitStayWithTheirDetects() =>
        Reading.AssertHolds("<1 2", Assert.Single(Reading.Of("Analyte,Result,Unit / Tin,<1, / Tin,2,mg/L").Series));

    [Fact]
    public void AmongBareNumbersTheLimitMakesTheNondetects()
    {
        Reading.AssertHolds("<2 <2 3", Reading.Of("1 2 3", new() { DetectionLimit = 2 }, "list.dat").Series[0]);
        Reading.AssertWarns("--dl", Reading.Of("1 2 3", null, "list.dat").Series[0]);
    }

    [Fact]
    public void AmongMarksTheLimitOnlyFillsGaps()
    {
        const string Text = "Lead,Zinc / BDL,1 / <1,2 / 0.5,3";
        Assert.Contains("--dl", Reading.Of(Text).Series[0].Refusal?.Message, StringComparison.Ordinal);
        DataSet data = Reading.Of(Text, new() { DetectionLimit = 2 });
        Reading.AssertHolds("<2 <1 0.5", data.Series[0]);
        Reading.AssertHolds("1 2 3", data.Series[1]);
    }

    [Theory]
    [InlineData(Recensoring.Highest, "<2 <2 <2 2 3")]
    [InlineData(1.2, "<1.2 <2 1.5 2 3")]
    public void RecensoringRaisesWhatLiesBelow(double limit, string expected) =>
        Reading.AssertHolds(expected, Reading.Of("Lead / <1 / <2 / 1.5 / 2 / 3", new() { Recensor = limit }).Series[0]);

    [Theory]
    [InlineData(1000, false)]
    [InlineData(1001, true)]
    public void ASeriesOverTheLimitIsRefusedAndNotCut(int count, bool isRefused)
    {
        Series series = Reading.Of(
            string.Join('\n', Enumerable.Range(1, count)), new() { MaxObservations = 1000 }, "list.dat").Series[0];
        Assert.Equal(count, series.Sample.Count);
        Assert.Equal(isRefused, series.Refusal?.Message.Contains("1001 observations", StringComparison.Ordinal) == true);
    }
}

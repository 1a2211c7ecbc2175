using UnCensor.Data.Dates;

namespace UnCensor.Data.Tests;

public sealed class DateTests
{
    private const string Pairs = "Well,Date,Type,Lead / A,2020-01-05,N,2 / A,2020-01-05,FD,4 / "
        + "B,2020-01-05,N,<1 / B,2020-01-05,FD,0.6 / "
        + "A,2020-04-05,N,<2 / A,2020-04-05,FD,<1 / Q,2020-04-05,TB,<1";

    [Theory]
    [InlineData("2019-02-23T08:15:00+01:00")]
    [InlineData("2019/02/23")]
    [InlineData("23.02.19")]
    [InlineData("2/23/2019 8:15 AM")]
    [InlineData("23FEB2019:08:15:00")]
    [InlineData("Saturday, February 23rd, 2019")]
    [InlineData("23. Februar 2019")]
    [InlineData("23 févr. 2019 8h15")]
    [InlineData("23 de febrero de 2019")]
    [InlineData("20190223")]
    [InlineData("23022019")]
    [InlineData("201902230815")]
    [InlineData("43519.34")]
    public void ADateIsReadAsWritten(string text) => Assert.Equal(new DateOnly(2019, 2, 23), DateText.Parse(text).Certain);

    [Theory]
    [InlineData("31/02/2019")]
    [InlineData("MW-1")]
    [InlineData("7439-92-1")]
    [InlineData("12:30")]
    [InlineData("<0.5")]
    public void AnythingElseIsNone(string text) => Assert.False(DateText.Parse(text).IsReadable);

    [Theory]
    [InlineData("Date,Lead / 03/02/2019,1 / 04/02/2019,2", null)]
    [InlineData("Date,Lead / 13/02/2019,1 / 02/14/2019,2", null)]
    [InlineData("Date,Lead / 19-02-03,1 / 19-02-04,2", null)]
    [InlineData("Date (mm/dd/yyyy),Lead / 03/02/2019,1 / 04/02/2019,2", "2019-03-02")]
    [InlineData("Analysis Date,Sample Date,Lead / 2019-03-09,2019-03-02,1 / 2019-04-09,2019-04-02,2", "2019-03-02")]
    [InlineData("Year,Month,Lead / 2019,3,1.5 / 2020,1,2.5", "2019-03-01")]
    [InlineData("Year,Lead / 2019,1.5 / 2020,2.5", "2019-01-01")]
    [InlineData("Analyte,2019-03-02,2019-06-02 / Lead,<1,2 / Zinc,3,4", "2019-03-02")]
    public void TheColumnSettlesTheOrderOrNothingDoes(string text, string? first) =>
        Assert.Equal(first, Reading.Of(text).Series[0].FirstDate is { } date ? Spellings.Of(date) : null);

    [Fact]
    public void SerialNumbersMayCountFrom1904() => Assert.Equal(
        new DateOnly(2019, 2, 23),
        Reading.Of("Date,Lead / 42057,1.5", new() { Dates = new() { CountsFrom1904 = true } }).Series[0].FirstDate);

    [Fact]
    public void APeriodListsTheRowsWithoutADate()
    {
        DataSet data = Reading.Of(
            "Date,Lead / 2019-12-31,<1 / 2020-12-31,2 / unknown,3 / 2021-01-01,4",
            new() { Dates = new() { From = Spellings.FirstDay("2020"), To = Spellings.LastDay("2020") } });
        Reading.AssertHolds("2", data.Series[0]);
        Assert.Equal((4, "no readable date"), (Assert.Single(data.Skipped).Row, data.Skipped[0].Reason));
    }

    [Theory]
    [InlineData(DuplicateRule.First, "2 <1 <2")]
    [InlineData(DuplicateRule.Mean, "3 0.6 <1")]
    [InlineData(DuplicateRule.Max, "4 0.6 <1")]
    public void ASampleAndItsDuplicateCountOnce(DuplicateRule rule, string expected)
    {
        DataSet data = Reading.Of(Pairs, new() { Duplicates = rule, Controls = ControlRule.Drop });
        Reading.AssertHolds(expected, data.Series[0]);
        Assert.Equal([3, 5, 7, 8], data.Skipped.Select(row => row.Row));
    }

    [Theory]
    [InlineData("Sample,Lead / MW-1,2 / MW-2,<1 / MW-1 DUP,4", "3 <1")]
    [InlineData("Sample ID,Parent Sample,Type,Lead / S1,,N,2 / S2,,N,<1 / X,S1,FD,4", "3 <1")]
    [InlineData("Well,Date,Depth,Lead / A,2020-01-05,1,2 / A,2020-01-05,2,<1 / A,2020-01-05,1,4", "3 <1")]
    public void ADuplicateFindsItsOriginal(string text, string expected) =>
        Reading.AssertHolds(expected, Reading.Of(text, new() { Duplicates = DuplicateRule.Mean }).Series[0]);

    [Theory]
    [InlineData("Site,Lead / A,2 / B,900.0 / C,3", "Lead!=900")]
    [InlineData("Analyte,Result / Tin,2 / Tin,900 / Tin,3", "Result!=900")]
    public void AFilterWorksOnTheResults(string text, string filter) =>
        Reading.AssertHolds("2 3", Reading.Of(text, new() { Where = [RowFilter.Parse(filter)] }).Series[0]);
}

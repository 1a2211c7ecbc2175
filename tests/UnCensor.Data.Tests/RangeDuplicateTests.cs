using UnCensor.Data.Saving;

namespace UnCensor.Data.Tests;

/// <summary>Results above a range or between two limits, among duplicates, under recensoring and in a saved series.</summary>
public sealed class RangeDuplicateTests
{
    [Theory]
    [InlineData("150", ">200", DuplicateRule.First, "150")]
    [InlineData(">200", "150", DuplicateRule.First, ">200")]
    [InlineData("150", ">200", DuplicateRule.Mean, ">175")]
    [InlineData("150", ">200", DuplicateRule.Max, ">200")]
    [InlineData("250", ">200", DuplicateRule.Max, ">250")]
    [InlineData(">100", ">200", DuplicateRule.Mean, ">150")]
    [InlineData("1..2", "5", DuplicateRule.Max, "5")]
    [InlineData("1..6", "5", DuplicateRule.Max, "5..6")]
    [InlineData("1..2", "5", DuplicateRule.Mean, "3..3.5")]
    [InlineData("<1", ">200", DuplicateRule.Mean, ">200")]
    [InlineData("<1", "1..2", DuplicateRule.First, "<1")]
    public void ASampleAndItsDuplicateBecomeOneResult(string original, string duplicate, DuplicateRule rule, string merged)
    {
        Series series = Read(
            $"Well,Date,Sample type,TCE\nA,2019-02-15,N,{original}\nA,2019-02-15,FD,{duplicate}\n"
                + "A,2019-05-15,N,3\nA,2019-08-15,N,4\nA,2019-11-15,N,8\n",
            new ReadOptions { Duplicates = rule });
        Assert.Equal([merged, "3", "4", "8"], Written(series));
        Assert.Equal("a duplicate of row 2", series.Skipped.Single(row => row.Row == 3).Reason);
    }

    [Fact]
    public void RecensoringMakesANondetectOfARangeBelowTheLimitAlone()
    {
        Series series = Read("Lead\n<5\n1..2\n4..6\n>200\n3\n9\n", new ReadOptions { Recensor = Recensoring.Highest });
        Assert.Equal(["<5", "<5", "4..6", ">200", "<5", "9"], Written(series));
        Assert.Contains(series.Warnings, warning => warning.Contains("on either side", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("saved.csv")]
    [InlineData("saved.dat")]
    public void ASavedSeriesLoadsAgainWithItsRanges(string name)
    {
        using Scratch scratch = new();
        Series series = Read("Lead\n<5\n1.5..2\n>200\n3\n9\n", new ReadOptions());
        SeriesWriter.Save(
            scratch[name], series, [.. Enumerable.Range(0, series.EntryCount).OrderBy(place => series.EntryAt(place).Row)]);
        Series loaded =
            DataSet.Read(Source.Open(scratch[name]), new ReadOptions(), TestContext.Current.CancellationToken).Series[0];
        Assert.Equal(["<5", "1.5..2", ">200", "3", "9"], Written(loaded));
    }

    private static Series Read(string text, ReadOptions options) => DataSet.Read(Source.OfText(text), options).Series[0];

    private static string[] Written(Series series) =>
        [.. series.Entries.OrderBy(entry => entry.Row).Select(entry => entry.ToString())];
}

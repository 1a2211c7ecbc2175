namespace UnCensor.Data.Tests;

/// <summary>The quick ways through large files must read as the slow ones do.</summary>
public sealed class ShortcutTests
{
    [Fact]
    public void LaterRowsOfAnExportAreReadAsTheFirstIs()
    {
        DataSet data = Reading.Of(
            "Analyte,Result,Qualifier,Reporting Limit,Units / Lead,2.5,,1,ug/L / Lead,1,U,1,ug/L / Lead,0.5,U,1,ug/L"
                + " / Lead,3.5,,1,ug/L / Lead,7.5,R,1,ug/L / Lead,<2,,1,ug/L / Lead,1,U,1,ug/L / Lead,4.5,,1,ug/L");
        Series series = Assert.Single(data.Series);
        Assert.Equal(Values("2.5 <1 <1 3.5 <2 <1 4.5"), series.Observations.Select(one => one with { Row = 0 }));
        Assert.Equal(6, Assert.Single(series.Skipped).Row);
    }

    [Fact]
    public void EveryAmbiguousNumberIsHeldBackAndNotOnlyTheFirst()
    {
        Series series = Assert.Single(Reading.Of("lead / \"1,234\" / \"2,345\" / \"3,456\" / 7").Series);
        Assert.Equal([2, 3, 4], series.Skipped.Select(row => row.Row));
    }

    [Fact]
    public void QuotedCellsAreReadWhereverABlockEnds()
    {
        string[] sites = [.. Enumerable.Range(1, 70).Select(length => $"{new string('a', length)}, north")];
        DataSet data = Reading.Of(
            "site,lead / " + string.Join(" / ", sites.Select(site => $"\"{site}\",<1.5")), new() { By = ["site"] });
        Assert.Equal(sites, data.Series.Select(series => series.GroupName));
    }

    [Fact]
    public void AFileOfSeveralPartsIsReadWhole()
    {
        byte[] bytes = new byte[17_000_001];
        new Random(1).NextBytes(bytes);
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, bytes);
            Assert.True(Source.Open(path).Bytes.AsSpan().SequenceEqual(bytes));
        }
        finally
        {
            File.Delete(path);
        }
    }
}

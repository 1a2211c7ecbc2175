using System.Text;

namespace UnCensor.Data.Tests;

/// <summary>Every file in testdata/formats holds the same eight lead results.</summary>
public sealed class FormatTests
{
    private const string Lead = "1.2 <0.5 3.4 0.8 <1 2.5 <0.5 1.9";

    public static TheoryData<string> Files =>
        [.. Directory.GetFiles(TestData("formats")).Select(path => Path.GetFileName(path)).Order()];

    [Theory]
    [MemberData(nameof(Files))]
    public void EveryFormGivesTheSameSeries(string file)
    {
        DataSet data = DataSet.Read(Source.Open(TestData($"formats/{file}")), new(), Token);
        Reading.AssertHolds(Lead, Assert.Single(data.Series, series => series.Sample.NondetectCount == 3));
        Assert.InRange(data.Series.Count, 1, 2);
        Assert.All(data.Series, series => Assert.Empty(series.Skipped));
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n", ",")]
    [InlineData("utf-16", true, "\r\n", "\t")]
    [InlineData("utf-16", false, "\n", ";")]
    [InlineData("utf-16BE", true, "\r", ",")]
    [InlineData("utf-32", true, "\n", "|")]
    [InlineData("latin1", false, "\r\r\n", " ; ")]
    public void EncodingLineEndAndDelimiterChangeNothing(
        string encodingName, bool hasMark, string lineEnd, string delimiter)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        string text = File.ReadAllText(TestData("formats/wide.csv")).Replace("ug/", "µg/", StringComparison.Ordinal)
            .Replace(",", delimiter, StringComparison.Ordinal).ReplaceLineEndings(lineEnd);
        Series lead = Reading.Of([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]).Series[0];
        Reading.AssertHolds(Lead, lead);
        Assert.Equal(("Lead", "µg/L", 9), (lead.Name, lead.Unit, lead.Observations[^1].Row));
    }

    [Theory]
    [InlineData("workbook.xlsx")]
    [InlineData("workbook.xls")]
    public void AWorkbooksMergedNamesAndStoredNumbersAreKept(string file)
    {
        DataSet data =
            DataSet.Read(Source.Open(TestData($"formats/{file}")), new() { By = ["well"], Columns = ["Zinc"] }, Token);
        Assert.Equal(["MW-1", "MW-2"], data.Series.Select(series => series.GroupName));
        Reading.AssertHolds("11.125 12.125 13.125 14.125", data.Series[0]);
    }

    /// <summary>A large file without quotation marks takes a faster path, shared among the cores.</summary>
    [Theory]
    [InlineData(1_000_000)]
    [InlineData(7)]
    public void ALargeFileReadsAlikeWithAndWithoutQuotationMarks(int emptyRowEvery)
    {
        const int Rows = 300_000;
        string rows = string.Concat(
            Enumerable.Range(1, Rows).Select(row =>
                $"{(row % 2 == 0 ? 's' : 'S')}{row % 5},{(row % 3 == 0 ? "<" : "")}{row}.5\n"
                    + $"{(row % emptyRowEvery == 0 ? " ,\r\n" : "")}"));
        DataSet plain = Reading.Of("site,lead\n" + rows, new() { By = ["site"] }),
            quoted = Reading.Of("\"site\",lead\n" + rows, new() { By = ["site"] });
        Assert.Equal(["S1", "s2", "S3", "s4", "S0"], plain.Series.Select(series => series.GroupName));
        Assert.Equal(
            new Observation(Rows + 0.5, true, Rows + 1 + (Rows - 1) / emptyRowEvery), plain.Series[^1].Observations[^1]);
        Assert.True(
            plain.Series.SelectMany(series => series.Observations)
                .SequenceEqual(quoted.Series.SelectMany(series => series.Observations)));
    }

    [Fact]
    public void AnUnknownSheetListsTheKnownOnes() => Assert.Contains(
        "\"Cover\", \"Results\"",
        Assert.Throws<InputException>(() =>
            DataSet.Read(Source.Open(TestData("formats/workbook.xlsx")), new() { Table = new() { Sheet = "Data" } }, Token))
                .Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("[<1]\"<\"0.0;0.0", 0.5, "<0.5")]
    [InlineData("[<1]\"<\"0.0;0.0", 2.25, "2.25")]
    [InlineData("0.0\" U\"", 0.5, "<0.5")]
    [InlineData("0.0;\"<\"0.0", -0.5, "<0.5")]
    [InlineData("0.0;-0.0;\"ND\"", 0, "ND")]
    [InlineData("\">\"0", 100, ">100")]
    [InlineData("0.0\" mg/L\"", 1.25, "1.25")]
    public void NumberFormatsCarryMarksButDoNotRound(string format, double value, string expected) =>
        Assert.Equal(expected, Data.Files.ExcelFormat.Apply(format, value));
}

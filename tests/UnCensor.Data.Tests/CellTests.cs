using System.Globalization;
using CsCheck;

namespace UnCensor.Data.Tests;

public sealed class CellTests
{
    [Theory]
    [InlineData("< 0,5", "<0.5")]
    [InlineData("<=0.5", "<0.5")]
    [InlineData("N.D. <0.1", "<0.1")]
    [InlineData("nd(2)", "<2")]
    [InlineData("< LOQ (0.3)", "<0.3")]
    [InlineData("ND @ 0.2", "<0.2")]
    [InlineData("0.5 uj", "<0.5")]
    [InlineData("＜０.５", "<0.5")]
    [InlineData("<5E-3", "<0.005")]
    [InlineData("0.3 J", "0.3")]
    [InlineData("−1.5", "-1.5")]
    [InlineData("1.234,5", "1234.5")]
    [InlineData("1,234,567", "1234567")]
    [InlineData("1'234.5", "1234.5")]
    [InlineData("1\u00A0234,5", "1234.5")]
    [InlineData("0,125", "0.125")]
    public void ACellIsReadAsTheLaboratoryMeantIt(string cell, string expected) =>
        Reading.AssertHolds($"7 {expected}", Reading.Of($"site;lead / a;7 / b;{cell}").Series[0]);

    [Theory]
    [InlineData("lost", "failed")]
    [InlineData("5 R", "failed")]
    [InlineData(">100", "above")]
    [InlineData("TNTC", "above")]
    [InlineData("3-8", "not a number")]
    [InlineData("1.2.3", "not a number")]
    [InlineData("(0.4)", "not a number")]
    [InlineData("Infinity", "not a number")]
    [InlineData("1e999", "not a number")]
    [InlineData("1e-999", "not a number")]
    [InlineData("NaN", "missing")]
    [InlineData("-9999", "missing")]
    [InlineData("", "no result")]
    public void AnythingElseIsListedWithRowAndReason(string cell, string reason)
    {
        DataSet data = Reading.Of($"site;lead / a;7 / b;{cell} / c;<1 / d;8");
        Reading.AssertHolds("7 <1 8", data.Series[0]);
        Assert.Equal((3, cell), (Assert.Single(data.Skipped).Row, data.Skipped[0].Text));
        Assert.Contains(reason, data.Skipped[0].Reason, StringComparison.Ordinal);
        Reading.AssertWarns("row 3", data.Series[0]);
    }

    [Theory]
    [InlineData("1,234 / b;2,5", "1.234 2.5")]
    [InlineData("1,234 / b;2.5", "1234 2.5")]
    [InlineData("1.234 / b;2,5", "1234 2.5")]
    public void TheColumnSettlesAnAmbiguousNumber(string cells, string expected) =>
        Reading.AssertHolds(expected, Reading.Of($"site;lead / a;{cells}").Series[0]);

    [Theory]
    [InlineData(DecimalMark.Point, "1234 2")]
    [InlineData(DecimalMark.Comma, "1.234 2")]
    public void OtherwiseTheUserDoes(DecimalMark mark, string expected)
    {
        const string Text = "site;lead / a;1,234 / b;2";
        Assert.Contains("--decimal", Reading.Of(Text).Series[0].Refusal?.Message, StringComparison.Ordinal);
        Reading.AssertHolds(expected, Reading.Of(Text, new() { Table = new() { DecimalMark = mark } }).Series[0]);
    }

    [Fact]
    public void TheFastPathRoundsAsTheRuntimeDoes()
    {
        string[] numbers =
            [.. Seeded(Gen.Select(Gen.Long[0, 999_999_999], Gen.Long[0, 999_999_999], (whole, fraction) =>
                $"{whole}.{fraction}0000"[..(whole.ToString(CultureInfo.InvariantCulture).Length + 5
                    + (int)(fraction % 2))]),
                2000)];
        Assert.Equal(
            numbers.Select(number => double.Parse(number, CultureInfo.InvariantCulture)),
            Reading.Of(string.Join('\n', numbers), name: "list.dat").Series[0].Observations.Select(value => value.Value));
    }
}

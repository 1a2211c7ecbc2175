using System.IO.Compression;
using CsCheck;

namespace UnCensor.Data.Tests;

public sealed class BadInputTests
{
    [Theory]
    [InlineData("1 2 / 3 x7 / 5", "list.dat", "line 2: \"x7\"")]
    [InlineData("1O.5 / 2 / 3", "list.dat", "line 1: \"1O.5\"")]
    [InlineData("1 / NaN / 3", "list.dat", "line 2: \"NaN\"")]
    [InlineData("", "list.dat", "no data")]
    [InlineData("site,lead", "a.csv", "nothing below the header")]
    [InlineData("a,b / x,y", "a.csv", "no column holds results")]
    [InlineData("s,lead / a,\"1.5 / b,2 / c,3", "a.csv", "Line 2 opens a quotation mark")]
    [InlineData("s,lead / \"a,1.5 / b,2 / \"c\",3 / d,4", "a.csv", "Line 2 opens a quotation mark")]
    [InlineData("1,5 / 2,5", "a.csv", "--decimal comma or --delimiter comma")]
    [InlineData("\u007FELF\0\0\u0001\0\0\0", "a.csv", "neither text nor an Excel workbook")]
    [InlineData("PK\u0003\u0004cut short", "a.xlsx", "damaged")]
    public void TheMessageNamesCauseAndPlace(string text, string name, string expected) =>
        Assert.Contains(expected, Reading.Failure(text, null, name), StringComparison.Ordinal);

    [Fact]
    public void AFolderAndAMissingFileAreNamed()
    {
        using Scratch scratch = new();
        Assert.Contains(
            "is a folder",
            Assert.Throws<InputException>(() => Source.Open(scratch.Folder)).Message,
            StringComparison.Ordinal);
        Assert.Contains(
            "no file",
            Assert.Throws<InputException>(() => Source.Open(scratch["absent.csv"])).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void APasswordIsNamed() => Assert.Contains(
        "password",
        Assert.Throws<InputException>(() => DataSet.Read(Source.Open(TestData("protected.xls")), new(), Token)).Message,
            StringComparison.Ordinal);

    [Fact]
    public void TooManyColumnsAreRefused() => Assert.Contains(
        "16384 columns",
        Reading.Failure(string.Join(',', Enumerable.Repeat("1.5", InputLimits.Columns + 1))),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("a.csv")]
    [InlineData("a.dat")]
    public void AnOverlongLineIsRefused(string name) => Assert.Contains(
        "Line 2 is longer",
        Reading.Failure("1\n" + new string('7', InputLimits.LineBytes + 1), null, name),
        StringComparison.Ordinal);

    [Fact]
    public void TooManySeriesAreRefused() => Assert.Contains(
        "100000 series",
            Reading.Failure(
                "site,lead\n" + string.Concat(Enumerable.Range(0, InputLimits.Series + 1).Select(site => $"s{site},1.5\n")),
            new() { By = ["site"] }), StringComparison.Ordinal);

    [Fact]
    public void AnOversizedFileIsRefusedUnread()
    {
        using Scratch scratch = new();
        using (FileStream sparse = File.Create(scratch["big.csv"]))
        {
            sparse.SetLength(InputLimits.FileBytes + 1);
        }

        Assert.Contains(
            "500 MB",
            Assert.Throws<InputException>(() => Source.Open(scratch["big.csv"])).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void AWorkbookThatUnpacksTooFarIsRefused()
    {
        using MemoryStream packed = new();
        using (ZipArchive archive = new(packed, ZipArchiveMode.Create))
        using (Stream sheet = archive.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open())
        {
            byte[] megabyte = new byte[InputLimits.Megabyte];
            for (int written = 0; written <= InputLimits.UnpackedWorkbookBytes; written += megabyte.Length)
            {
                sheet.Write(megabyte);
            }
        }

        Assert.Contains(
            "400 MB", Assert.Throws<InputException>(() => Reading.Of(packed.ToArray())).Message, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(FormatTests.Files), MemberType = typeof(FormatTests))]
    public void ADamagedFileGivesFiniteValuesOrAMessage(string file)
    {
        byte[] whole = File.ReadAllBytes(TestData($"formats/{file}"));
        Gen<(int, byte)> damage =
            Gen.Select(Gen.Int[0, whole.Length - 1], Gen.OneOf(Gen.Byte, AnyOf("\",;\t\n<-.e #"u8.ToArray())));
        foreach (((int Place, byte Value)[] changes, int length) in Seeded(
            Gen.Select(damage.Array[0, 6], Gen.Int[0, 2 * whole.Length]), 150))
        {
            byte[] bytes = [.. whole];
            Array.ForEach(changes, change => bytes[change.Place] = change.Value);
            Exception? failure = Record.Exception(() =>
            {
                DataSet data = Reading.Of(bytes[..Math.Min(length, bytes.Length)], null, file);
                Assert.NotEmpty(data.Findings);
                Assert.All(
                    data.Series.SelectMany(series => series.Observations),
                    observation => Assert.True(double.IsFinite(observation.Value)));
            });
            Assert.True(failure is null or InputException, failure?.ToString());
        }
    }
}

using System.IO.Compression;
using System.Text.Json.Nodes;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Formats;

namespace UnCensor.Cli.Tests;

/// <summary>A stored change finds its row by value, and is kept where it finds none.</summary>
public sealed class UnsettledChangeTests : IDisposable
{
    private const string Header = "Well,Date,Lead,Lab\n";
    private const string Others = "B-1,2021-01-15,1.0,North\nB-1,2021-02-15,2.0,North\nB-1,2021-03-15,3.0,North\n";
    private const string Spoilt = "B-1,2021-04-05,48.50,North\n";
    private const string Corrected = "B-1,2021-04-05,46,North\n";

    private readonly Scratch _scratch = new();

    private string Analysis => _scratch["site.uncensor"];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("Well,Date,Lead,Lab\nb-1,4/5/2021,48.5,NORTH\nB-1,1/15/2021,1,North\nB-1,2/15/2021,3,North")]
    [InlineData("Well;Date;Lead;Lab\nB-1;15.01.2021;1,0;North\nB-1;05.04.2021;48,500;North\nB-1;15.02.2021;3;North")]
    [InlineData("Well,Date,Lead,Lab\nB-1,44211,1,North\nB-1,44291,4.85E+01,North\nB-1,44242,3,North")]
    [InlineData("Well,Date,Lead,Lab\nB-1,15-Jan-21,1,North\nB - 1,5-Apr-21 0:00,48.5,North\nB-1,15-Feb-21,3,North")]
    [InlineData("LEAD,Crew,date,Well\n48.5,Red,2021-04-05,B-1\n1,Red,2021-01-15,B-1\n3,Red,2021-02-15,B-1")]
    [InlineData("Site,Sampled,Lead\nB-1,2021-04-05,48.5\nB-1,2021-01-15,1\nB-1,2021-02-15,3")]
    [InlineData("Date,Lead\n2021-04-05,48.5\n2021-01-15,1\n2021-02-15,3")]
    public void AnExclusionFindsItsRowInAnySpelling(string later)
    {
        Save(Header + Others + Spoilt, "--exclude", "5=spilt");
        Call call = RunOn(later);
        Assert.Null(call.At("unsettled"));
        Assert.Equal((2, 3), ((int)call.At("results.0.n")!, (double)call.At("results.0.detected.max")!));
    }

    [Theory]
    [InlineData("< 0.50", "<0.5", true)]
    [InlineData("0.30..1.0", "0.3..1", true)]
    [InlineData("\"1,250\"", "1250", true)]
    [InlineData("1.250", "1.25", true)]
    [InlineData("<0.5", "0.5", false)]
    [InlineData(">200", "200", false)]
    [InlineData("48", "48.01", false)]
    public void AValueIsTheSameOnlyWithItsMark(string before, string after, bool isFound)
    {
        Save($"{Header}{Others}B-1,2021-04-05,{before},North\n", "--edit", "5:Lead=6");
        Call call = RunOn($"{Header}B-1,2021-04-05,{after},North\n{Others}");
        Assert.Equal(isFound ? 2 : null, (int?)call.At("edits.0.row"));
        Assert.Equal(isFound ? null : "edit", (string?)call.At("unsettled.0.change"));
    }

    [Theory]
    [InlineData(Spoilt + Spoilt, Spoilt)]
    [InlineData(Spoilt, "B-1,2021-05-04,48.50,North\n")]
    [InlineData(Spoilt, "B-2,2021-04-05,48.50,North\n")]
    [InlineData("B-1,2021-04-05,48.50,\n", Spoilt)]
    [InlineData("B-1,2021-04-05 09:00,48.50,North\n", "B-1,2021-04-05 15:00,48.50,North\n")]
    [InlineData("B-1,04/25/2021,1,North\nB-1,04/05/2021,48.50,North\n", "B-1,2021-05-04,48.50,North\n")]
    public void ADeletionNeverFallsOnATwin(string before, string after)
    {
        Save(Header + Others + before, "--delete", $"{4 + before.Count(letter => letter == '\n')}");
        Call call = RunOn(Header + Others + after);
        Assert.Equal((4, "deletion"), ((int)call.At("results.0.n")!, (string?)call.At("unsettled.0.change")));
    }

    [Theory]
    [InlineData("Well,Date,Lead,Lab,Qualifier\nB-1,2021-01-15,1,North,\nB-1,2021-04-05,48.5,North,U")]
    [InlineData("Site,Date,Lead\nB-1,2021-01-15,1\nB-2,2021-04-05,48.5")]
    [InlineData("Well,Sampled,Lead\nB-1,2021-01-15,1\nB-1,2021-06-05,48.5")]
    [InlineData("Well,Lead\nB-1,1\nB-1,48.5")]
    public void OtherColumnsNeverMakeAnotherResultPassForIt(string later)
    {
        Save(Header + Others + Spoilt, "--exclude", "5=spilt");
        Assert.Equal("spilt", (string?)RunOn(later).At("unsettled.0.text"));
    }

    [Fact]
    public void AChangeFollowsItsRowIntoAWorkbook()
    {
        Save(Header + Others + Spoilt, "--exclude", "5=spilt");
        Sheet sheet = new(
            "Lab",
            ["Well", "Date", "Lead", "Lab"],
            [
                ["B-1", new Datum(Date: new DateOnly(2021, 4, 5)), 48.5, "North"],
                ["B-1", new Datum(Date: new DateOnly(2021, 1, 15)), 1.0, "North"],
            ]);
        using (FileStream book = File.Create(_scratch["lab.xlsx"]))
        {
            XlsxBook.Write([sheet], book);
        }

        var call = Call.Of(["run", Analysis, "--data", _scratch["lab.xlsx"], "--format", "json"]);
        Assert.Equal((2, "spilt"), ((int)call.At("skipped.0.row")!, (string?)call.At("skipped.0.reason")));
    }

    [Fact]
    public void OfTwinsThatAreSortedOneIsStillDeleted()
    {
        Save(Header + Others + Spoilt + Spoilt, "--delete", "6");
        Assert.Equal(4, (int)RunOn(Header + Spoilt + Spoilt + Others).At("results.0.n")!);
    }

    [Fact]
    public void ALostChangeOutlivesEverySaveAndIsMadeAgainWhenItsRowIsBack()
    {
        Save(Header + Others + Spoilt, "--exclude", "5=bottle broken");
        for (int save = 0; save < 3; save++)
        {
            JsonNode lost = RunOn(Header + Others + Corrected, "--save-analysis", Analysis).At("unsettled.0")!;
            Assert.Equal(("bottle broken", "48.50"), ((string?)lost["text"], (string?)lost["held"]!["Lead"]));
        }

        Call back = RunOn(Header + Spoilt + Others);
        Assert.Null(back.At("unsettled"));
        Assert.Equal((2, "bottle broken"), ((int)back.At("skipped.0.row")!, (string?)back.At("skipped.0.reason")));
    }

    [Theory]
    [InlineData("text")]
    [InlineData("html")]
    [InlineData("csv")]
    [InlineData("json")]
    public void EveryFormatCarriesIt(string format)
    {
        Save(Header + Others + Spoilt, "--exclude", "5=spilt");
        _scratch.Write("lab.csv", Header + Others + Corrected);
        Assert.Matches("(?s)Unsettled change 1.*spilt", Call.Of(["run", Analysis, "--format", format]).Output);
    }

    [Fact]
    public void AWorkbookOpensOnIt()
    {
        Save(Header + Others + Spoilt, "--exclude", "5=spilt");
        _scratch.Write("lab.csv", Header + Others + Corrected);
        Call.Of(["run", Analysis, "--output", _scratch["report.xlsx"]]);
        using ZipArchive book = ZipFile.OpenRead(_scratch["report.xlsx"]);
        using StreamReader sheets = new(book.GetEntry("xl/workbook.xml")!.Open());
        Assert.Matches("(?s)Unsettled changes.*Summary", sheets.ReadToEnd());
    }

    [Theory]
    [InlineData("1=drop", 13)]
    [InlineData("1=5", 2)]
    public void SettlingEndsTheWarning(string settlement, double mean)
    {
        Save(Header + Others + Spoilt, "--exclude", "5=spilt");
        RunOn(Header + Others + Corrected, "--settle", settlement, "--save-analysis", Analysis);
        Call call = RunOn(Header + Others + Corrected);
        Assert.Empty(call.At("notes")!.AsArray());
        AssertClose(mean, (double)call.At("results.0.mean")!);
    }

    [Theory]
    [InlineData("2=drop", "no unsettled change 2")]
    [InlineData("1=99", "no data at row 99")]
    [InlineData("drop", "Write 1=drop")]
    public void ABadSettlementGetsAMessage(string settlement, string message)
    {
        Save(Header + Others + Spoilt, "--exclude", "5=spilt");
        Assert.Contains(message, RunOn(Header + Others + Corrected, "--settle", settlement).Error, StringComparison.Ordinal);
    }

    private void Save(string data, params string[] options) => Assert.Equal(
        0, Call.Of(["estimate", _scratch.Write("lab.csv", data), "--save-analysis", Analysis, .. options]).Status);

    private Call RunOn(string data, params string[] options)
    {
        _scratch.Write("lab.csv", data);
        return Call.Of(["run", Analysis, "--format", "json", .. options]);
    }
}

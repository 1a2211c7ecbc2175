namespace UnCensor.Cli.Tests;

/// <summary>The commands ucl, background, outliers, compare and trend, on whole files.</summary>
public sealed class QuestionTests
{
    private const string Wells = "Well,Date,Lead\nBG,2020-01-01,1\nBG,2020-02-01,<1\nBG,2020-03-01,2\nBG,2020-04-01,3\n"
        + "A,2020-01-01,2\nA,2020-02-01,9\nA,2020-03-01,<8\nA,lost,3\n";

    public static TheoryData<string, string> CommandsAndFormats =>
    [
        .. from command in (string[])
        [
            "ucl", "background", "background --gamma --simulations 400", "outliers", "trend", "compare --test peto",
        ]
           from format in (string[])["text", "json", "csv", "html"]
           select (command, format),
    ];

    [Theory]
    [MemberData(nameof(CommandsAndFormats))]
    public void AwkwardSeriesGetReasonsAndTheOthersStillRun(string command, string format)
    {
        string[] columns =
        [
            "1 2 4 9 3 7 <1 5",
            "<1 <1 <1 <1 <1 <1 <2 <1",
            "5 5 5 5 5 5 5 5",
            "-1 0 2 3 <0 1 1 4",
            "1e300 1 1e-300 2 3 <1 5 7",
            "2 <1 <1 <1 <1 <1 <1 >9",
        ];
        string file = "Site,Year,Analyte,Result\n" + string.Concat(columns.SelectMany((column, analyte) =>
            column.Split(' ').Select((value, row) => $"S{row % 2},{2000 + row},Metal {analyte},{value}\n")));
        var call = Call.Of(
            $"{command} - --format {format} {(command.StartsWith("compare", StringComparison.Ordinal) ? "--by Site" : "")}",
            file);
        Assert.True(call.Status == 0, call.Error);
        Assert.Contains("Metal 5", call.Output, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\bNaN\b|Infinity", call.Output);
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("--standard 5", true)]
    public void ProuclsTableSpeaksOfAVerdictOnlyWithAStandard(string standard, bool hasVerdict)
    {
        var call = Call.Of($"ucl sample:wells.csv {standard}");
        Assert.Equal((0, hasVerdict), (call.Status, call.Output.Contains("Verdict", StringComparison.Ordinal)));
    }

    [Fact]
    public void TheReferencesLimitIsHeldAgainstTheOtherGroups()
    {
        var call = Call.Of("background - --by Well --reference bg --nonparametric --format json", Wells);
        Assert.Equal(
            (3, 1, 1),
            (
                (int)call.At("results.0.utl.upper")!,
                (int)call.At("results.0.others.above")!,
                (int)call.At("results.0.others.undecided")!));
        Assert.Equal(
            (7, "2020-02-01"),
            ((int)call.At("results.0.exceeding.0.row")!, (string?)call.At("results.0.exceeding.0.date")));
        AssertClose(1 - Math.Pow(0.95, 4), (double)call.At("results.0.utl.confidence")!);
    }

    [Theory]
    [InlineData("background - --by Well --reference B", "The groups are \"BG\", \"A\"")]
    [InlineData("background - --reference BG", "--by")]
    [InlineData("compare - --by Well --test gehan --side upper", "--reference")]
    [InlineData("trend - --date none", "--date")]
    public void AWrongCallNamesItsRemedy(string command, string remedy)
    {
        var call = Call.Of(command, Wells);
        Assert.Equal(2, call.Status);
        Assert.Contains(remedy, call.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ATrendListsTheRowsWithoutADateAndWarnsOfPooledSites()
    {
        var call = Call.Of("trend - --format json", Wells);
        Assert.Equal((7, 9), ((int)call.At("results.0.n")!, (int)call.At("skipped.0.row")!));
        Assert.Contains("--by \"Well\"", call.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void EachComparesEveryAnalyteAsASingleCallWould()
    {
        var each = Call.Of("compare sample:wells.csv --by Well --log --each --simulations 200 --format json");
        var lead = Call.Of("compare sample:wells.csv --by Well --log --column Lead --simulations 200 --format json");
        Assert.Equal(
            (3, (double)lead.At("lrt")!), (each.At("results")!.AsArray().Count, (double)each.At("results.1.lrt")!));
    }

    [Fact]
    public void LongGroupNamesStayApartInThePlots()
    {
        string file = "Site,Lead\n"
            + string.Concat(
                Enumerable.Range(1, 12)
                    .Select(value => $"Monitoring well number {value % 2} of the north field,{value}\n"));
        string[] labels = [.. Call.Of("compare - --by Site --test peto", file).Output.Split('\n')
            .Where(line =>
                line.StartsWith("Monitoring", StringComparison.Ordinal) && line.Contains('┤', StringComparison.Ordinal))
            .Select(line => line.Split('┤')[0])];
        Assert.Equal(2, labels.Distinct().Count());
    }
}

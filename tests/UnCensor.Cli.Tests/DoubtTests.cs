using System.Text.Json.Nodes;

namespace UnCensor.Cli.Tests;

/// <summary>How a reading and its doubts reach people and scripts, and how a reading is stored.</summary>
public sealed class DoubtTests : IDisposable
{
    private const string Plain =
        "Well,Date,Depth,Analyte,Result,Qualifier,RL,Units\n"
        + "A,2020-01-15,3.5,Lead,2.1,,1,ug/L\nA,2020-04-15,3.6,Lead,1,U,1,ug/L\n"
        + "A,2020-07-15,3.4,Lead,3.3,,1,ug/L\nA,2020-10-15,3.7,Lead,2.6,,1,ug/L\n";

    /// <summary>Nothing marks the values at their limit, which may be nondetects or estimates.</summary>
    private const string Doubtful =
        "Analyte,Result,RL\nLead,2.1,1\nLead,1,1\nLead,3.3,1\nLead,1,1\nLead,2.6,1\nLead,1,1\nLead,1.8,1\nLead,2.9,1\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void APlainFileIsDescribedAndRaisesNoDoubt()
    {
        Assert.Contains(
            """Read 4 results from "Result", by analyte in "Analyte"; 1 nondetect by "Qualifier". Not used: "Depth".""",
            Call.Of("estimate -", Plain).Output.ReplaceLineEndings(" "),
            StringComparison.Ordinal);

        var call = Call.Of("estimate - --strict --format json", Plain);
        Assert.Equal((0, "[]"), (call.Status, call.At("doubts")!.ToJsonString()));
        Assert.Equal(
            ["Result", "Qualifier", "RL", "Analyte", "Units", "Date"],
            ((string[])["results.0", "flag", "limit", "analyte", "unit", "date"]).Select(name => (string?)call.At($"readAs.{name}")));
    }

    [Theory]
    [InlineData("estimate")]
    [InlineData("ucl")]
    [InlineData("background")]
    [InlineData("outliers")]
    [InlineData("inspect")]
    public void ADoubtIsGivenOnceAndFailsAStrictScript(string command)
    {
        var call = Call.Of($"{command} - --format json", Doubtful);
        string text = (string)Assert.Single(call.At("doubts")!.AsArray())!["text"]!;
        Assert.Equal(2, Call.Of($"{command} -", Doubtful).Output.ReplaceLineEndings(" ").Split(text).Length);
        Assert.Equal(1, Call.Of($"{command} - --strict", Doubtful).Status);
    }

    [Fact]
    public void ADoubtWithholdsAPassUntilItIsSettledEitherWay()
    {
        string[] command = ["estimate", "-", "--standard", "50", "--strict", "--format", "json"];
        var doubted = Call.Of(command, Doubtful);
        Assert.Null(doubted.At("results.0.standard.meets"));

        var remedied = Call.Of([.. command, .. Texts(doubted.At("doubts.0.arguments")!)], Doubtful);
        var accepted = Call.Of([.. command, "--accept", (string)doubted.At("doubts.0.accept")!], Doubtful);
        Assert.Equal((0, 3, true), Outcome(remedied));
        Assert.Equal((0, 0, true), Outcome(accepted));

        static (int, int, bool) Outcome(Call call) =>
            (call.Status, (int)call.At("results.0.censored")!, (bool)call.At("results.0.standard.meets")!);
    }

    [Fact]
    public void ASavedReadingServesTheNextFileOfItsLayoutAlone()
    {
        string key = (string)Call.Of("estimate - --format json", Doubtful).At("doubts.0.accept")!;
        string reading = _scratch["lab.json"];
        Call.Of(["estimate", "-", "--accept", key, "--where", "Analyte=Lead", "--save-reading", reading], Doubtful);

        string[] command = ["estimate", "-", "--reading", reading, "--strict"];
        Assert.Equal(0, Call.Of(command, Doubtful.Replace("Lead", "Zinc", StringComparison.Ordinal)).Status);
        Assert.Equal(1, Call.Of(command, Doubtful.Replace("Analyte", "Parameter", StringComparison.Ordinal)).Status);
    }

    [Fact]
    public void AReadingOfVersion1OpensWholeAndYieldsToTheCommandLine()
    {
        string[] command = ["estimate", "-", "--reading", TestData("released/reading-1.json"), "--format", "json"];
        const string Table = "what;q;x\nLead;k;1\nLead;;2,5\nLead;;3\nLead;k;1\nLead;;4\n";
        Assert.Equal(2, (int)Call.Of(command, Table).At("results.series=Lead.censored")!);
        Assert.Equal(0, (int)Call.Of([.. command, "--flag", "none"], Table).At("results.series=Lead.censored")!);
    }

    [Theory]
    [InlineData("""{"kind": "UnCensor reading", "version": 2}""", "newer UnCensor")]
    [InlineData("""{"kind": "UnCensor reading", "version": 1, "headings": []}""", "\"options\" is missing")]
    [InlineData("""{"kind": "UnCensor reading", "version": 1, "headings": [], "options": {"by": ["x"]}}""", "no option")]
    [InlineData("Result\n1\n", "no saved reading")]
    public void AReadingThatCannotBeUsedIsRefused(string contents, string message)
    {
        var call = Call.Of(["estimate", "-", "--reading", _scratch.Write("r.json", contents)], Plain);
        Assert.Equal(2, call.Status);
        Assert.Contains(message, call.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ManyRowsLeftOutAreCountedAndCanBeListed()
    {
        string table = "Lead\n1\n<1\n2\n" + string.Concat(Enumerable.Repeat("NA\n", 300));
        Assert.Matches(@"300\s+a code for a missing value\s+5, 6, 7\s+NA", Call.Of("inspect -", table).Output);
        Assert.InRange(Call.Of("inspect -", table).Output.Split('\n').Length, 1, 40);
        Assert.Matches(@"\n\s*304\s+Lead\s+NA", Call.Of("inspect - --all-rows", table).Output);
    }

    [Fact]
    public void NondetectsWithoutALimitCountInTheJson()
    {
        JsonNode result = Call.Of("estimate - --format json", "Lead\nND\nND\n2\n3\n4\n").At("results.0")!;
        Assert.Equal((5, 2, 2), ((int)result["n"]!, (int)result["censored"]!, (int)result["withoutLimit"]!));
    }

    private static IEnumerable<string> Texts(JsonNode list) => list.AsArray().Select(text => (string)text!);
}

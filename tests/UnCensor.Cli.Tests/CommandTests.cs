using System.Net;

namespace UnCensor.Cli.Tests;

public sealed class CommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public static TheoryData<string> RunnableExamples =>
        [.. Examples.All.Where(example =>
            example.Split(' ')[1].StartsWith("sample:", StringComparison.Ordinal)
                || example.Contains("--summary", StringComparison.Ordinal))];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(RunnableExamples))]
    public void TheExamplesInTheHelpRun(string example)
    {
        Assert.Contains(example, Call.Of($"{example.Split(' ')[0]} --help").Output, StringComparison.Ordinal);
        Assert.Equal(0, Call.Of(example).Status);
    }

    [Theory]
    [InlineData("sample:Nsmall.dat", "need a terminal")]
    [InlineData("estimate", "Name a file")]
    [InlineData("estimate absent.csv", "no file absent.csv")]
    [InlineData("estimate @absent.csv", "no file @absent.csv")]
    [InlineData("estimate --bogus", "no option --bogus")]
    [InlineData("estimate sample:Epa.dat --method best", "bias-corrected")]
    [InlineData("estimate sample:Epa.dat --level 95", "--level")]
    [InlineData("estimate sample:Epa.dat --dl NaN", "--dl")]
    [InlineData("estimate sample:Epa.dat --simulations 1000001", "--simulations")]
    [InlineData("estimate sample:Epa.dat --log --normal", "exclude each other")]
    [InlineData("estimate sample:Epa.dat --interval none --standard 5", "needs a confidence limit")]
    [InlineData("--dl 3 estimate sample:Epa.dat", "go after")]
    [InlineData("estimate --summary n=20,below=4", "four figures")]
    [InlineData("estimate --summary n=20,below=4,mean=20,variance=8", "--dl")]
    [InlineData("estimate --summary n=20,below=40,mean=20,variance=8 --dl 1", "between 0 and")]
    [InlineData("estimate sample:Epa.dat --summary n=20,below=0,mean=20,variance=8", "cannot be combined")]
    [InlineData("compare sample:niagara-survey1.csv", "--by COLUMN")]
    public void AWrongCallGetsStatusTwoAndAReason(string commandLine, string expected)
    {
        var call = Call.Of(commandLine);
        Assert.Equal((2, ""), (call.Status, call.Output));
        Assert.Contains(expected, call.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void DataThatAllowNothingGetStatusOneAndStillAReport()
    {
        var call = Call.Of("estimate - --format json", "<1\n<1\n2\n");
        Assert.Equal((1, 3, 2.0), (call.Status, (int)call.At("results.0.n")!, (double)call.At("results.0.detected.mean")!));
        Assert.Contains("three detects", (string?)call.At("results.0.error"), StringComparison.Ordinal);
    }

    [Fact]
    public void WarningsGoToStandardErrorAndSkippedRowsIntoTheJson()
    {
        var call = Call.Of("estimate - --method km --format json", "site,lead\na,1\nb,see note\nc,2\nd,3\n");
        Assert.Equal(
            (3, "lead", "see note", "not a number"),
            ((int)call.At("skipped.0.row")!, (string?)call.At("skipped.0.column"), (string?)call.At("skipped.0.text"),
                (string?)call.At("skipped.0.reason")));
        Assert.Contains("warning: Left out 1 row", call.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void CsvHasARowPerSeriesAndMethod()
    {
        string[] lines =
            Call.Of(["estimate", TestData("formats/wide.csv"), "--by", "well", "--method", "all", "--interval", "none", "--format",
                "csv"]).Output.TrimEnd().Split('\n');
        Assert.StartsWith("series,group.Well,unit,basis,n,censored,limits,", lines[0], StringComparison.Ordinal);
        Assert.Equal(1 + 2 * 2 * 9, lines.Length);
    }

    [Fact]
    public void TheObservationLimitNamesTheCountAndTheFlag() =>
        Assert.Matches(
            "1001 observations.*--max-observations",
            Call.Of("estimate - --max-observations 1000", string.Join('\n', Enumerable.Range(1, 1001))).Error);

    [Fact]
    public void AComparisonAsksForOneOfSeveralAnalytes() =>
        Assert.Contains(
            "--column", Call.Of(["compare", TestData("formats/wide.csv"), "--by", "well"]).Error, StringComparison.Ordinal);

    [Fact]
    public void AdviceHasTheChecksTheTrialAndTheChoice()
    {
        var call = Call.Of("advise sample:Epa.dat --dl 2.5 --simulations 200 --format json");
        Assert.Equal(
            ("lognormal", "half-limit"),
            ((string?)call.At("results.0.choice.checks.1.model"), (string?)call.At("results.0.trial.methods.10.method")));
        Assert.Equal((string?)call.At("results.0.choice.method"), (string?)call.At("results.0.method"));
    }

    [Fact]
    public void TheOutputNeverReplacesTheInput()
    {
        string path = _scratch.Write("a.csv", "lead\n1\n2\n3\n");
        Assert.Equal(2, Call.Of(["estimate", path, "--output", Path.Combine(_scratch.Folder, ".", "a.csv")]).Status);
        Assert.Equal("lead\n1\n2\n3\n", File.ReadAllText(path));
    }

    [Fact]
    public void TheCommandInAReportRepeatsIt()
    {
        string[] args = ["estimate", TestData("formats/long-qualifier.csv"), "--column", "Lead", "--unit", "mg/L", "--recensor", "highest",
            "--method", "one-step", "--log", "--side", "upper", "--seed", "7"];
        Assert.Equal(0, Call.Of([.. args, "--output", _scratch["report.html"]]).Status);
        string command =
            WebUtility.HtmlDecode(File.ReadAllText(_scratch["report.html"]).Split("<pre>uncensor ")[1].Split("</pre>")[0]);
        Assert.Equal(
            Call.Of([.. args, "--format", "json"]).Output, Call.Of(command.Replace('\'', '"') + " --format json").Output);
    }
}

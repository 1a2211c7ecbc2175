using System.CommandLine.Parsing;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace UnCensor.Cli.Tests;

/// <summary>Does as a message says, and expects the counts of the first series that the rows then give.</summary>
public sealed partial class AdviceFollowingTests
{
    [Theory]
    [InlineData("Site,Te_ppm / A,-0.05 / B,0.12 / C,-0.05 / D,0.31 / E,-0.05", true, 5, 3)]
    [InlineData("Site,Lead,Xyz / A,1,q / B,2.5,v / C,1,q / D,4,v / E,1,q / F,3,v", true, 6, 3)]
    [InlineData("Site,Lead,Xyz / A,1,10 / B,2.5,1 / C,1,10 / D,10,1 / E,1,10 / F,3,1", true, 6, 3)]
    [InlineData("Analyte,Result,Xyz,LOQ / Tin,,q,1 / Tin,2.5,v,1 / Tin,,q,2 / Tin,4,v,1", true, 4, 2)]
    [InlineData("Analyte,Result,Flag,RL / Tin,1,W,1 / Tin,2.5,,1 / Tin,2,W,2 / Tin,4,,1", true, 4, 2)]
    [InlineData("Analyte,Result,Flag / Tin,1,W / Tin,2.5, / Tin,4,", false, 3, 1)]
    [InlineData("Xyz,Result / abc,0.01 / def,12 / abc,0.02 / def,31 / abc,<0.01 / def,20", true, 3, 1)]
    [InlineData(
        "Analyte,Xyz,Result / Tin,abc,0.01 / Tin,def,12 / Tin,abc,0.02 / Tin,def,31 / Tin,abc,<0.01 / Lead,abc,1",
        false,
        3,
        1)]
    [InlineData("Site,Lead / A,0.5 / B,2.5 / C,0.5 / D,4 / E,0.5", false, 5, 3)]
    [InlineData("Site,Lead,RL / A,1,1 / B,2.5,1 / C,4,1", false, 3, 1)]
    [InlineData("Site,Lead,Notes / A,1,ND / B,2.5,muddy / C,4,sunny", false, 3, 1)]
    [InlineData("Site,Type,Lead / A,N,<1 / B,N,2.5 / C,MS,50", false, 2, 1)]
    [InlineData("Site,Date,Type,Lead / A,2020-01-05,N,<1 / B,2020-01-05,N,2.5 / B,2020-01-05,FD,2.7", false, 2, 1)]
    public void TheOptionThatAMessageNamesSettlesIt(string rows, bool isRefused, int count, int nondetects)
    {
        string input = rows.Replace(" / ", "\n", StringComparison.Ordinal);
        var call = Call.Of("inspect - --format json", input);
        JsonNode before = call.At("results.0")!;
        Assert.Equal(isRefused, before["error"] is not null);
        string advice = (string?)call.At("doubts")!.AsArray().FirstOrDefault()?["option"]
            ?? Advice().Match($"{before["error"]} {string.Join(' ', before["warnings"]!.AsArray())}").Groups["options"].Value;
        JsonNode after = Call.Of(["inspect", "-", "--format", "json", .. CommandLineParser.SplitCommandLine(advice)], input)
            .At("results.0")!;
        Assert.Equal((count, nondetects, null), ((int)after["n"]!, (int)after["censored"]!, (string?)after["error"]));
    }

    [Fact]
    public void TheCandidatesOfAFileWithoutAHeaderLeadToItsResults()
    {
        var call = Call.Of(
        [
            "inspect",
            TestData("reading/equis-no-header.txt"),
            "--column",
            "column 30",
            "--limit",
            "column 40",
            "--format",
            "json",
        ]);
        Assert.Equal((9, 2), ((int)call.At("results.0.n")!, (int)call.At("results.0.censored")!));
    }

    [GeneratedRegex(@"[Gg]ive (?<options>(?:--[a-z-]+(?:=-| ""[^""]*""| [a-z0-9]+(?:\.[0-9]+)?) ?)+)")]
    private static partial Regex Advice();
}

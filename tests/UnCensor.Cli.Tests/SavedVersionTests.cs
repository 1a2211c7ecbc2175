using System.Text.Json.Nodes;

namespace UnCensor.Cli.Tests;

/// <summary>A saved analysis names the version that made it, since a later one may give other figures.</summary>
public sealed class SavedVersionTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void AFileWithoutAVersionIsFromTheFirstRelease()
    {
        var call = Call.Of(["run", TestData("released/analysis-1.uncensor"), "--format", "json"]);
        Assert.Contains("saved by UnCensor 5.0.0", string.Concat(call.At("notes")!.AsArray()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("estimate sample:Epa.dat --dl 2.5")]
    [InlineData("compare sample:wells.csv --by Well --test gehan --column Lead")]
    [InlineData("inspect sample:wells.csv")]
    public void AnotherVersionSaysSoUntilItIsSavedAgain(string command)
    {
        string path = _scratch["site.uncensor"];
        var first = Call.Of($"{command} --format json --save-analysis \"{path}\"");
        JsonNode saved = JsonNode.Parse(File.ReadAllText(path))!;
        Assert.Equal((string)first.At("version")!, (string?)saved["program"]);

        saved["program"] = "99.0.0";
        File.WriteAllText(path, saved.ToJsonString());
        var repeated = Call.Of(["run", path, "--format", "text", "--save-analysis", path]);
        Assert.Contains("saved by UnCensor 99.0.0", repeated.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("saved by", Call.Of(["run", path]).Output, StringComparison.Ordinal);
    }
}

using System.Text.Json.Nodes;

namespace UnCensor.Cli.Tests;

/// <summary>What scripts and stored files may rely on, as the release itself printed it.</summary>
public sealed class ReleaseTests
{
    private static readonly JsonNode[] Released =
        [.. File.ReadLines(TestData("released/5.0.0.jsonl")).Select(line => JsonNode.Parse(line)!)];

    public static TheoryData<int> Calls => [.. Enumerable.Range(0, Released.Length)];

    [Theory]
    [MemberData(nameof(Calls))]
    public void FlagsNamesAndColumnsRemain(int place)
    {
        (JsonNode released, string args) = (Released[place], (string)Released[place]["args"]!);
        string help = Call.Of($"{args.Split(' ')[0]} --help").Output;
        Assert.All(released["flags"]!.AsArray(), flag => Assert.Contains($"  {flag} ", help, StringComparison.Ordinal));
        Assert.StartsWith((string)released["csv"]!, Call.Of($"{args} --format csv").Output, StringComparison.Ordinal);

        var call = Call.Of($"{args} --format json");
        Assert.All(released["json"]!.AsArray().Select(path => (string)path!), path =>
        {
            int dot = path.LastIndexOf('.');
            Assert.True((dot < 0 ? call.Json : call.At(path[..dot]))!.AsObject().ContainsKey(path[(dot + 1)..]), path);
        });
    }

    [Theory]
    [InlineData("series.dat")]
    [InlineData("series.csv")]
    public void ASavedSeriesOpensWhole(string file)
    {
        var call = Call.Of(["inspect", TestData($"released/{file}"), "--format", "json"]);
        Assert.Equal((4, "[0.5,1]"), ((int)call.At("results.0.n")!, call.At("results.0.limits")!.ToJsonString()));
    }
}

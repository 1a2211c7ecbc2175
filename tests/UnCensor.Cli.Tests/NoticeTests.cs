using System.Text.Json.Nodes;

namespace UnCensor.Cli.Tests;

/// <summary>A package that is added must bring its notice along.</summary>
public sealed class NoticeTests
{
    [Fact]
    public void EveryPackageThatShipsHasItsNotice()
    {
        string notices = File.ReadAllText(InRepository("THIRD-PARTY-NOTICES.txt"));
        JsonNode restored = JsonNode.Parse(File.ReadAllText(InRepository("src/UnCensor.Cli/obj/project.assets.json")))!;
        string[] packages = [.. restored["libraries"]!.AsObject()
            .Where(library => (string?)library.Value!["type"] == "package")
            .Select(library => library.Key.Split('/')[0])
            .Where(name => name.Split('.')[0] is not ("Microsoft" or "runtime"))];
        Assert.Contains("CsvHelper", packages);
        Assert.All(packages, name => Assert.Contains(name, notices, StringComparison.Ordinal));
    }
}

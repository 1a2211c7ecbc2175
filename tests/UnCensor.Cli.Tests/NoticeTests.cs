using System.Text.Json.Nodes;

namespace UnCensor.Cli.Tests;

/// <summary>A package that is added must bring its notice along.</summary>
public sealed class NoticeTests
{
    [Fact]
    public void EveryPackageThatShipsHasItsNotice()
    {
        string notices = File.ReadAllText(InRepository("THIRD-PARTY-NOTICES.txt"));
        string[] packages = [.. ShippedPackages().Where(name => name.Split('.')[0] is not ("Microsoft" or "runtime"))];
        Assert.Contains("CsvHelper", packages);
        Assert.All(packages, name => Assert.Contains(name, notices, StringComparison.Ordinal));
    }

    /// <summary>Each grammar has a licence of its own, which the notices do not list.</summary>
    [Fact]
    public void TheGrammarsAreLeftOut() => Assert.DoesNotContain("TextMateSharp.Grammars", ShippedPackages());

    private static IEnumerable<string> ShippedPackages()
    {
        JsonNode restored = JsonNode.Parse(File.ReadAllText(InRepository("src/UnCensor.Cli/obj/project.assets.json")))!;
        return restored["targets"]!["net10.0"]!.AsObject()
            .Where(library => (string?)library.Value!["type"] == "package" && HasCode(library.Value))
            .Select(library => library.Key.Split('/')[0]);
    }

    // A package that is left out keeps its entry, with a placeholder for its files.
    private static bool HasCode(JsonNode package) =>
        package["runtime"] is JsonObject files && files.Any(file => file.Key.EndsWith(".dll", StringComparison.Ordinal));
}

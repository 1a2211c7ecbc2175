using System.Globalization;
using CsCheck;

namespace UnCensor.Cli.Tests;

/// <summary>What must hold of compare and outliers for any data.</summary>
public sealed class OrderPropertyTests
{
    private const int Cases = 40;

    private static readonly Gen<Row> AnyRow = Gen.Select(
        Gen.Int[100, 999], AnyOf("", "", "", "", "", "<"), (hundredths, mark) => new Row("A", hundredths / 100m, mark));

    public static TheoryData<string> Tests => ["likelihood", "peto", "gehan", "tarone-ware", "log-rank"];

    [Theory]
    [MemberData(nameof(Tests))]
    public void RaisingAResultNeverMakesTheHigherGroupLower(string test)
    {
        int held = 0;
        foreach ((Row[] low, Row[] high) in Seeded(Gen.Select(AnyRow.Array[5, 12], AnyRow.Array[5, 12]), Cases))
        {
            Row[] rows = [.. high.Select(row => row with { Site = "B", Value = row.Value + 6 }), .. low];
            if (Highest(rows, test) != "B")
            {
                continue;
            }

            foreach (Row raised in Raised(rows[0]))
            {
                Assert.NotEqual("A", Highest([raised, .. rows[1..]], test));
            }

            held++;
        }

        Assert.InRange(held, Cases / 4, Cases);
    }

    [Theory]
    [MemberData(nameof(Tests))]
    public void NeitherUnitNorRowOrderChangesAComparison(string test)
    {
        Gen<Row> inAnySite = Gen.Select(
            AnyRow, AnyOf("A", "B", "C"), Gen.Int[0, 19], (row, site, luck) =>
                row with { Site = site, Mark = luck == 0 && test != "likelihood" ? ">" : row.Mark });
        foreach (Row[] rows in Seeded(inAnySite.Array[18, 30], Cases / 2))
        {
            Call original = Compare(rows, test);
            foreach (Call other in Rewritten(rows).Select(same => Compare(same, test)))
            {
                Assert.Equal((double)original.At("results.0.p")!, (double)other.At("results.0.p")!, 1e-12);
                Assert.Equal(PairsOf(original), PairsOf(other));
            }
        }

        static double[] PairsOf(Call call) =>
            [.. call.At("results.0.pairs")!.AsArray().Select(pair => Math.Round((double)pair!["pHolm"]!, 6)).Order()];
    }

    [Theory]
    [InlineData("")]
    [InlineData("--log")]
    public void RaisingAHighOutlierNeverClearsIt(string scale)
    {
        int held = 0;
        foreach (Row[] rows in WithSuspects().Where(rows => Flagged(rows, scale).Contains(rows[0].Value)))
        {
            foreach (Row raised in Raised(rows[0]))
            {
                Assert.Contains(raised.Value, Flagged([raised, .. rows[1..]], scale));
            }

            held++;
        }

        Assert.InRange(held, Cases / 4, Cases);
    }

    [Fact]
    public void NeitherUnitNorRowOrderChangesTheOutliers()
    {
        foreach (Row[] fine in WithSuspects())
        {
            // Coarse rounding makes the resolution matter, and gives ties.
            Row[] rows = Array.ConvertAll(fine, row => row with { Value = Math.Ceiling(row.Value / 4) });
            decimal[] flagged = Flagged(rows, "");
            foreach (Row[] same in Rewritten(rows))
            {
                decimal factor = same.Max(row => row.Value) / rows.Max(row => row.Value);
                Assert.Equal(flagged.Select(value => value * factor), Flagged(same, ""));
            }
        }
    }

    /// <summary>Ordinary results, led by one to three that are many times as high.</summary>
    private static IEnumerable<Row[]> WithSuspects() => Seeded(
        Gen.Select(
            Gen.Int[1200, 30_000].Array[1, 3],
            AnyRow.Array[5, 35],
            (suspects, rest) => suspects.Select(value => new Row("A", value / 100m, "")).Concat(rest).ToArray()),
        Cases);

    private static Row[] Raised(Row row) =>
    [
        row with { Value = row.Value + 2, Mark = "" },
        row with { Value = 100 * row.Value, Mark = "" },
        row with { Mark = ">" },
    ];

    private static Row[][] Rewritten(Row[] rows) =>
    [
        [.. rows.OrderByDescending(row => row.Site, StringComparer.Ordinal).ThenBy(row => row.Value)],
        [.. Enumerable.Reverse(rows)],
        [.. rows.Select(row => row with { Value = row.Value * 1000 })],
        [.. rows.Select(row => row with { Value = row.Value / 1000 })],
    ];

    private static Call Compare(Row[] rows, string test, string format = "json") =>
        Run($"compare - --by Site --each --test {test} --simulations 200 --format {format}", rows);

    /// <summary>The group that the table names as the highest; null where it finds no difference.</summary>
    private static string? Highest(Row[] rows, string test) =>
        Compare(rows, test, "text").Output.Split("highest: ") is [_, var rest, ..] ? rest[..1] : null;

    private static decimal[] Flagged(Row[] rows, string scale) =>
    [
        .. (Run($"outliers - --format json {scale}", rows).At("results.0.values")?.AsArray() ?? [])
            .Select(value => (decimal)value!).Order(),
    ];

    private static Call Run(string command, Row[] rows) => Call.Of(
        $"{command} --column Lead --decimal point",
        "Site,Lead\n" + string.Concat(rows.Select(row =>
            $"{row.Site},{row.Mark}{row.Value.ToString(CultureInfo.InvariantCulture)}\n")));

    private sealed record Row(string Site, decimal Value, string Mark);
}

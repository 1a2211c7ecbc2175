namespace UnCensor.Cli.Tests;

/// <summary>A comparison claims no more than its independent, informative results bear out.</summary>
public sealed class ComparisonEvidenceTests
{
    private const string Clean = "4.1 5.2 4.8 5.5 4.4 5.0 4.6 5.3 4.9 5.1";
    private const string NearThirty = "20 30 25 40 22 35";
    private const string Diluted = "<100 <100 <100 <100 <100 60";
    private const string Steady = "10 11 9 10 12 8 10 11 9 10 10 11";
    private const string Spiked = "1 2 1.5 1.2 2.2 1.1 1.8 1.3 1.6 1.4 1.9 500";

    // One result is the highest or the lowest of seven in two cases of seven.
    [Fact]
    public void NondetectsAboveEveryDetectAddNothingToARankTest() =>
        AssertClose(2.0 / 7, (double?)Compare("--test peto", NearThirty, Diluted).At("p"));

    [Theory]
    [InlineData("--test peto", "Undecided", NearThirty, Diluted)]
    [InlineData("", "Undecided", NearThirty, Diluted)]
    [InlineData("--test peto", "do not settle which lies highest", Clean, NearThirty, Diluted)]
    [InlineData("", "Little can be said of C", Clean, NearThirty, Diluted)]
    [InlineData("--log", "geometric means differ", Steady, Spiked)]
    [InlineData("--log", "which group is highest depends on the model", Steady, Spiked)]
    [InlineData("--log", "the highest is that of group B", Clean, NearThirty)]
    [InlineData("", "Undecided: 4 of the 5 groups have only one result", "5 6 7", "1", "9", "4", "30")]
    [InlineData("--reference B", "Clearly above B: C. Clearly below B: A.", Clean, NearThirty, "80 85 90 82")]
    [InlineData("--reference B", "No group is shown to lie above B. Clearly below B: A; C.", Clean, NearThirty, Steady)]
    [InlineData("--reference B --test peto", "No group is shown to lie above B. Clearly below", Clean, NearThirty, Steady)]
    public void TheConclusionKeepsToTheEvidence(string options, string words, params string[] groups) =>
        Assert.Contains(words, (string?)Compare(options, groups).At("conclusion"), StringComparison.Ordinal);

    [Theory]
    [InlineData("", "<100 <100 <100 <100", "nothing to compare")]
    [InlineData("--test peto", "<100 <100 <100 <100", "nothing to rank")]
    [InlineData("--test peto", "TNTC TNTC TNTC", "the results would look too low")]
    public void AGroupThatCannotBePlacedGivesNoComparison(string options, string results, string words) =>
        Assert.Contains(words, (string?)Compare(options, Clean, results).At("error"), StringComparison.Ordinal);

    [Fact]
    public void TheOverviewOfAllAnalytesNamesTheReference() => Assert.Contains(
        "Clearly above A: B in 1 analyte.",
        Call.Of("compare - --by Site --each --reference A", FileOf(Clean, NearThirty)).Output,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("likelihood", 1, "Undecided: repeats of one site and day")]
    [InlineData("peto", 1, "Undecided: repeats of one site and day")]
    [InlineData("likelihood", 6, "With the repeats of one site and day counted once")]
    [InlineData("peto", 6, "With the repeats of one site and day counted once")]
    public void RepeatsOfOneDayCannotCarryAFinding(string test, int days, string words)
    {
        IEnumerable<string> rows = Enumerable.Range(0, 12).Select(place =>
            $"A,2020-0{1 + place % days}-15,{50 + place}\nB,2020-0{1 + place % days}-15,{70 + place}\n");
        var call = Call.Of($"compare - --by Well --test {test} --format json", "Well,Date,Lead\n" + string.Concat(rows));
        Assert.Contains(words, (string?)call.At("conclusion"), StringComparison.Ordinal);
    }

    [Fact]
    public void DifferentWellsOfOneDayAreNoRepeats()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 6).Select(place =>
            $"Up,U{place},2020-03-15,{50 + place}\nDown,D{place},2020-03-15,{70 + place}\n");
        var call = Call.Of("compare - --by Zone --format json", "Zone,Well,Date,Lead\n" + string.Concat(rows));
        Assert.EndsWith("the highest is that of group Down.", (string?)call.At("conclusion"), StringComparison.Ordinal);
    }

    private static Call Compare(string options, params string[] groups) =>
        Call.Of($"compare - --by Site --column Lead --format json {options}", FileOf(groups));

    private static string FileOf(params string[] groups) => "Site,Lead\n" + string.Concat(
        groups.SelectMany((results, place) => results.Split(' ').Select(result => $"{(char)('A' + place)},{result}\n")));
}

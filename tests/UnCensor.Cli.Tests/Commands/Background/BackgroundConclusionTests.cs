namespace UnCensor.Cli.Tests;

/// <summary>Backgrounds that could let pollution pass, or claim a confidence that they lack.</summary>
public sealed class BackgroundConclusionTests
{
    private const string Base = "4.1 5.2 4.8 5.5 4.4 5.0 4.6 5.3 4.9 5.1";
    private const string Command = "background - --by Well --reference A";
    private const string AsJson = Command + " --format json";

    [Theory]
    [InlineData("0..100")]
    [InlineData("1..100")]
    [InlineData("5.6..100")]
    [InlineData(">1")]
    public void AVagueResultDoesNotSetTheLimit(string vague)
    {
        var call = Call.Of(AsJson, Wells("Lead", $"{Base} {vague}", "20 50 150"));
        Assert.Equal(3, (int?)call.At("results.0.others.above"));
        Assert.NotEmpty(call.At("results.0.warnings")!.AsArray());
    }

    [Fact]
    public void ADetectUnderALimitThatIsANondetectIsUndecided()
    {
        var call = Call.Of(AsJson, Wells("Lead", "<1 <1 <1 <100 <100 <100 <100 <100", "20 50 80 <1 120"));
        Assert.Equal((1, 3), ((int?)call.At("results.0.others.above"), (int?)call.At("results.0.others.undecided")));
    }

    [Theory]
    [InlineData("pH", "", "two", 2, null)]
    [InlineData("Dissolved oxygen", "", "lower", 2, null)]
    [InlineData("pH", " --side upper", "upper", null, 2)]
    [InlineData("Chloride", "", "upper", null, 2)]
    public void LowResultsDoNotPassInSilence(string analyte, string option, string side, int? below, int? farBelow)
    {
        var call = Call.Of(AsJson + option, Wells(analyte, "7.1 7.2 7.0 7.3 7.1 7.2 7.4 7.0", "3.1 4.0 7.2 6.9"));
        Assert.Equal(side, (string?)call.At("results.0.side"));
        Assert.Equal(below, (int?)call.At("results.0.others.below"));
        Assert.Equal(farBelow, (int?)call.At("results.0.others.farBelow"));
        Assert.InRange((double)call.At("results.0.utl.upper")!, 7.4, 8.5);
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(10, 20)]
    public void RepeatsOfOneSiteAndDayClaimNoConfidence(int sites, int occasions)
    {
        IEnumerable<string> rows = Enumerable.Range(0, 20).Select(row => $"W{row % sites},2020-0{1 + row / 10}-15,{50 + row % 7}");
        string file = string.Join('\n', rows.Prepend("Well,Date,Lead"));
        Assert.Equal(occasions, (int?)Call.Of("background - --format json", file).At("results.0.occasions"));
        Assert.Equal(occasions == 20, Call.Of("background -", file).Output.Contains("With 95%", StringComparison.Ordinal));
    }

    [Fact]
    public void SeveralReferencesArePooled()
    {
        var apart = Call.Of($"{AsJson} --reference C", Wells("Lead", "4.1 5.2 4.8", "50 5") + "C,5.5\nC,<4\nC,4.4\n");
        var together = Call.Of(AsJson, Wells("Lead", "4.1 5.2 4.8 5.5 <4 4.4", "50 5"));
        Assert.Equal((double)together.At("results.0.utl.upper")!, (double)apart.At("results.0.utl.upper")!);
        Assert.Equal((6, 2), ((int?)apart.At("results.0.n"), (int?)apart.At("results.0.others.n")));
    }

    [Fact]
    public void AnExceedanceNamesItsSite()
    {
        string file = "Zone,Well,Lead\nUp,A,4\nUp,A,5\nUp,A,6\nDown,B,5\nDown,B,4\nDown,C,5\nDown,C,500\n";
        var call = Call.Of("background - --by Zone --reference Up --format json", file);
        Assert.Equal("C", (string?)call.At("results.0.exceeding.0.site"));
    }

    private static string Wells(string analyte, string reference, string other) => $"Well,{analyte}\n"
        + string.Concat(reference.Split(' ').Select(value => $"A,{value}\n"))
        + string.Concat(other.Split(' ').Select(value => $"B,{value}\n"));
}

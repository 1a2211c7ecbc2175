using Terminal.Gui.Input;
using UnCensor.Data;

namespace UnCensor.Tui.Tests;

public sealed class RememberedReadingTests : KeyboardTest
{
    private string Store => Scratch["readings.json"];

    private string First => Scratch.Write("first.csv", "Lead,Zinc\n<1,5\n2,<3\n4,8\n9,7\n");

    private string Second => Scratch.Write("second.csv", "Lead,Zinc\n<1,6\n3,<3\n5,9\n8,4\n7,5\n");

    [Fact]
    public void TheNextFileWithTheseHeadingsOpensAsAccepted()
    {
        AcceptLeadAlone();
        Start(Second).See("Read as remembered", "Lead: n 5").SeeNo("Zinc:")
            .Type("ek").See("This is the reading remembered", "1 series, 5 results, 1 nondetect,").Run();
        Start(Scratch.Write("other.csv", "Lead,Zinc,Tin\n<1,5,1\n2,<3,<1\n")).See("Read 6 results").SeeNo("remembered").Run();
    }

    [Theory]
    [InlineData("t")]
    [InlineData("a")]
    public void AForgottenReadingLeavesTheLoadedFileAndTheNext(string button)
    {
        AcceptLeadAlone();
        Start(Second).Type("eg").See("remember 1 reading").Type(button).See("Forgot 1 reading", "Read 10 results").Run();
        Start(First).See("Read 8 results").Type("eg").See("No reading is remembered").Run();
    }

    [Fact]
    public void ForgettingOneKeepsTheOthers()
    {
        AcceptLeadAlone();
        Start(Scratch.Write("tin.csv", "Tin,Zinc\n<1,5\n2,<3\n3,4\n")).Type("ek").Press(Key.End).Type("n\n")
            .Type("eg").See("remember 2 readings").Type("t").Run();
        Start(Second).See("Read as remembered").Run();
    }

    [Fact]
    public void AReadingThatFailsIsSetAside()
    {
        AcceptLeadAlone();
        Start(Scratch.Write("zinc.csv", "Lead,Zinc\n,5\n,<3\n,8\n")).See("is set aside").SeeNo("--")
            .Type("\n").See("Zinc: n 3").Run();
        Start(Second).See("Read as remembered").Run();
    }

    [Fact]
    public void TheCommandLineOutranksIt()
    {
        AcceptLeadAlone();
        Start(Second).With(new ReadOptions { Columns = ["Zinc"] }).See("Zinc: n 5").Run();
        Start(Second).With(new ReadOptions { Roles = [new("Zinc", Role.Result)] }).See("Read 10 results").Run();
    }

    [Fact]
    public void ASavedAnalysisOutranksIt()
    {
        string analysis = Scratch["both.uncensor"];
        Start(Second).Type($"fa{analysis}\n").See("Saved").Run();
        AcceptLeadAlone();
        Start(analysis).See("Read 10 results").SeeNo("remembered").Run();
    }

    [Fact]
    public void OneDaysLimitAndChoiceOfAnalyteAreNotRemembered()
    {
        ReadOptions today = new() { Columns = ["Lead"], Recensor = 3, NondetectTexts = ["absent"] };
        Start(First).With(today).Type("ek\n").See("is remembered").Run();
        Start(Second).See("Read as remembered", "Read 10 results", "2 nondetects").Run();
    }

    [Fact]
    public void AFileWithoutHeadingsIsNotRemembered()
    {
        Start(Scratch.Write("bare.csv", "<1\t5\n2\t<3\n4\t8\n"))
            .Type("ek").Press(Key.End).Type("n\n").SeeNo("remembered").Run();
        Assert.False(File.Exists(Store));
    }

    [Fact]
    public void AStoreOfVersion1IsRead()
    {
        Scratch.Write("readings.json", """
            {"kind": "UnCensor remembered readings", "version": 1, "readings": [
              {"kind": "UnCensor reading", "version": 1, "headings": ["Lead", "Zinc"], "options": {"role": ["Lead=unused"]}}]}
            """);
        Start(Second).See("Read as remembered", "Zinc: n 5").Run();
    }

    [Theory]
    [InlineData("{ not JSON", "damaged")]
    [InlineData("""{"kind": "UnCensor remembered readings", "version": 1, "readings": [7]}""", "damaged")]
    [InlineData("""{"kind": "UnCensor remembered readings", "version": 2}""", "newer UnCensor")]
    public void AStoreThatCannotBeReadIsReportedAndLeftAlone(string text, string cause)
    {
        Scratch.Write("readings.json", text);
        Start(First).See("remembered readings cannot be used").Type("eg").See(cause).Type("\n")
            .Type("ek").Press(Key.End).Type("n\n").See("is not remembered").Type("\n").See("Lead: n 4").Run();
        Assert.Equal(text, File.ReadAllText(Store));
    }

    [Fact]
    public void AnExportedReportSpellsTheReadingOut()
    {
        AcceptLeadAlone();
        string report = Scratch["report.html"];
        Start(Second).Type($"fe{report}\n").See("The report on Lead").Run();
        Assert.Matches("--role [^ ]*Zinc=unused", File.ReadAllText(report));
    }

    private void AcceptLeadAlone() =>
        Start(First).Type("ek").Press(Key.End).Type("n\n").See("is remembered", "Lead: n 4").Run();
}

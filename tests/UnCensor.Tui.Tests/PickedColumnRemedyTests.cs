namespace UnCensor.Tui.Tests;

public sealed class PickedColumnRemedyTests : KeyboardTest
{
    [Fact]
    public void AFlagGivenToOneOfSeveralResultsLoadsAsShownAndIsNotRemembered()
    {
        string file = Scratch.Write("sediment.csv", """
            Lead_Raw,Lead_ND,Lead_OC
            0.76,F,80.1
            0.05,T,1.6
            0.32,F,55.1
            0.05,T,14.7
            0.56,F,52.5
            0.11,F,27.0
            """);
        Start(file).See("press O").Type("o").See("1 series, 6 results, 2 nondetects")
            .Type("\n").See("Lead_OC: n 6, nondetects 2").SeeNo("remembered").Run();
        Assert.False(File.Exists(Scratch["readings.json"]));
        Start(file).See("press O").Run();
    }
}

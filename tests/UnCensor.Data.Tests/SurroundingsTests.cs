using UnCensor.Data.Doubts;

namespace UnCensor.Data.Tests;

/// <summary>What stands above, below and beside the results.</summary>
public class SurroundingsTests
{
    private const string Arsenic = "Well,Arsenic,pH / A,0.014,7.1 / B,0.018,6.8 / C,<0.01,7.3";

    [Theory]
    [InlineData("Report 123 / All results in mg/L / " + Arsenic)]
    [InlineData("All concentrations reported in ppm (mg/L). / " + Arsenic)]
    [InlineData("# Units: mg/L / " + Arsenic)]
    [InlineData("Table 2. Groundwater (mg/L) / " + Arsenic)]
    [InlineData(Arsenic + " / Note: concentrations are in mg/L.")]
    public void AStatedUnitGoesToTheConcentrations(string text)
    {
        DataSet data = Reading.Of(text);

        Assert.Equal(["mg/L", null], data.Series.Select(series => series.Unit));
        Assert.Empty(data.Doubts);
    }

    [Fact]
    public void TheUnitOfAStandardIsNotThatOfTheResults() =>
        Assert.Null(Reading.Of(Arsenic + " / Screening levels are in ug/L").Series[0].Unit);

    [Fact]
    public void TwoStatedUnitsAreDoubted() => Assert.Contains(
        Reading.Of("Metals in mg/L and solvents in ug/L / " + Arsenic).Doubts, doubt => doubt.Kind == DoubtKind.Unit);

    [Fact]
    public void ALaterRowOfUnitsHoldsFromThere()
    {
        DataSet data = Reading.Of("Well,Arsenic / ,ug/L / A,1.4 / B,1.8 / ,mg/L / C,0.016 / D,<0.01", new() { Unit = "ug/L" });

        Reading.AssertHolds("1.4 1.8 16 <10", Assert.Single(data.Series));
    }

    [Theory]
    [InlineData("Analyte,Result,Rerun / Tin,1.4, / Tin,1.2,60 / Tin,<1, / Tin,2,", "Rerun")]
    [InlineData("Analyte,Result,Xyz / Tin,1.4, / Tin,5,60 / Tin,<1, / Tin,5,95 / Tin,2,", "Xyz")]
    [InlineData("Analyte,Result,Xyz / Tin,1.4,70 / Tin,1.8,91 / Tin,1.2,60 / Tin,2.2,112 / Tin,3,150", "Xyz")]
    public void ASecondAnalysisIsDoubted(string text, string column) =>
        Assert.Contains(Reading.Of(text).Doubts, doubt => doubt.Key == $"results:{column}");

    [Fact]
    public void TheSameResultsUnroundedAreNoRival() =>
        Assert.Empty(Reading.Of("Analyte,Result,Value / Tin,0.01,0.014 / Tin,0.02,0.017 / Tin,<0.01,0 / Tin,3,3.3").Doubts);

    [Fact]
    public void TablesSideBySideAreReadApart()
    {
        const string Text = "Well,Lead,,Well,Lead / A,<1,,B,14 / A,2,,B,<18 / A,3,,B,12";
        DataSet first = Reading.Of(Text);

        Reading.AssertHolds("<1 2 3", Assert.Single(first.Series));
        Assert.Equal("table 1+table 2", Assert.Single(first.Doubts).Remedy.Settings[0].Value);
    }
}

using UnCensor.Benchmarks.Studies;
using UnCensor.Outliers;

namespace UnCensor.Core.Tests;

/// <summary>A small version of the outlier study, and the resolution that it rests on.</summary>
public sealed class OutlierRateTests
{
    [Theory]
    [InlineData(6)]
    [InlineData(12)]
    [InlineData(40)]
    public void RoundedDataAreSeldomFlaggedAndGrossOutliersAlways(int size)
    {
        Assert.All([0.5, 1, 2, 5], step => Assert.InRange(OutlierStudy.FalseFlags(size, step, 500), 0, 0.07));
        Assert.All([1, 2, 3], outliers => Assert.InRange(OutlierStudy.Power(size, outliers, 100, 100), 0.99, 1));
    }

    [Theory]
    [InlineData("7.2 7.1 7", 0.1)]
    [InlineData("0.0072 0.0071 0", 0.0001)]
    [InlineData("7200 -7100", 100)]
    [InlineData("1.5 2 3.5", 0.5)]
    [InlineData("0.30000000000000004 0.7", 0.1)]
    [InlineData("1 3.14159265358979", 0)]
    public void TheStepIsThatOfTheLastDigit(string values, double step) =>
        AssertClose(step, Resolution.Of(Values(values).Select(result => result.Value)).Step);
}

using MathNet.Numerics;
using UnCensor.Numerics;

namespace UnCensor.Tests;

public sealed class ChiSquareTailTests
{
    [Fact]
    public void TheTailIsThatOfMathNet()
    {
        int[] allDegrees = [.. Enumerable.Range(1, 60), 100, 200, 499];
        foreach (int degrees in allDegrees)
        {
            for (double statistic = 1e-12; statistic < 1e5; statistic *= 1.1)
            {
                double expected = SpecialFunctions.GammaUpperRegularized(degrees / 2.0, statistic / 2);
                Assert.Equal(expected, IncompleteGamma.ChiSquareTail(statistic, degrees), 1e-12);
            }
        }
    }
}

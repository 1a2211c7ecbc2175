using UnCensor.Advice;
using UnCensor.Numerics;

namespace UnCensor.Tests;

/// <summary>The shortcuts that the simulation of a model check takes.</summary>
public sealed class SimulatedCheckTests
{
    [Fact]
    public void TheTableOfQuantilesAgreesWithMathNet()
    {
        for (double p = 1e-5; p < 1; p += 1e-5)
        {
            Assert.Equal(MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, p), QuantileTable.At(p), 1e-10);
        }
    }

    [Theory]
    [InlineData(1, 0, 5)]
    [InlineData(1, 7, 64)]
    [InlineData(2, 7, 64)]
    [InlineData(2, 7, 65)]
    public void KeptDrawsAreThoseOfTheirOwnStream(int seed, int piece, int size)
    {
        RandomStream random = new(seed, piece);
        double[] drawn = new double[size];
        for (int turn = 0; turn < size; turn++)
        {
            drawn[turn] = random.NextNormal();
        }

        var kept = SortedDraws.Of(seed, piece, size);
        Assert.Equal(drawn.Order(), kept.Values.Where((_, place) => kept.Turns[place] < size));
    }
}

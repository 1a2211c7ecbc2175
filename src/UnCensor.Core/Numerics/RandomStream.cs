using System.Runtime.CompilerServices;

namespace UnCensor.Numerics;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood 2014). It needs no allocation, and every numbered piece of a simulation gets
/// its own stream, so results do not depend on which thread runs which piece.
/// </summary>
internal struct RandomStream(int seed, int piece)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;
    private const int Layers = 256;
    private const double TailStart = 3.6541528853610088;
    private static readonly double[] LayerWidths = BuildLayers();
    private ulong _state = Mix(Mix((uint)seed + Increment) + (uint)piece);

    public double NextUniform() => (long)(Next() >> 11) * (1.0 / (1L << 53));

    public int NextIndex(int count) => (int)Math.BigMul(Next(), (ulong)count, out _);

    /// <summary>
    /// The ziggurat method (Marsaglia and Tsang 2000), which needs a logarithm about once in a hundred values.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextNormal()
    {
        ulong bits = Next();
        int layer = (int)bits & (Layers - 1);
        double x = ((long)bits >> 11) * (1.0 / (1L << 52)) * LayerWidths[layer];
        return Math.Abs(x) < LayerWidths[layer + 1] ? x : AtLayerEdge(x, layer);
    }

    public void Shuffle(Span<int> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int other = NextIndex(i + 1);
            (items[i], items[other]) = (items[other], items[i]);
        }
    }

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    // Layers of equal area under the density; the lowest includes the tail.
    private static double[] BuildLayers()
    {
        double area = TailStart * Gaussian.Density(TailStart) + Gaussian.Cdf(-TailStart);
        double[] widths = new double[Layers + 1];
        (widths[0], widths[1]) = (area / Gaussian.Density(TailStart), TailStart);
        for (int layer = 2; layer < Layers; layer++)
        {
            widths[layer] =
                Math.Sqrt(-2
                    * Math.Log((area / widths[layer - 1] + Gaussian.Density(widths[layer - 1])) / Gaussian.Density(0)));
        }

        return widths;
    }

    private double AtLayerEdge(double x, int layer)
    {
        if (layer == 0)
        {
            return Math.CopySign(Gaussian.Quantile((1 - NextUniform()) * Gaussian.Cdf(-TailStart)), x);
        }

        double height =
            double.Lerp(Gaussian.Density(LayerWidths[layer]), Gaussian.Density(LayerWidths[layer + 1]), NextUniform());
        return height < Gaussian.Density(x) ? x : NextNormal();
    }

    private ulong Next() => Mix(_state += Increment);
}

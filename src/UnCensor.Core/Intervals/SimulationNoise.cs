using System.Buffers;
using UnCensor.Numerics;

namespace UnCensor.Intervals;

/// <summary>
/// The standard normal samples behind a calibration, drawn once and reused for every candidate mean. They lie in
/// blocks, with one observation of many samples side by side, so that vector instructions can summarize them.
/// </summary>
internal sealed class SimulationNoise : IDisposable
{
    public const int SamplesPerBlock = 64;

    private readonly float[] _values;
    private readonly int _sampleSize;

    public SimulationNoise(int sampleSize, int samples, int seed, CancellationToken cancellation)
    {
        _sampleSize = sampleSize;
        Samples = samples;
        _values = ArrayPool<float>.Shared.Rent(Blocks * SamplesPerBlock * sampleSize);
        Cores.For(Blocks, block => Fill(block, seed), cancellation);
    }

    public int Samples { get; }

    public int Blocks => (Samples + SamplesPerBlock - 1) / SamplesPerBlock;

    public Span<float> Block(int block) =>
        _values.AsSpan(block * SamplesPerBlock * _sampleSize, SamplesPerBlock * _sampleSize);

    public void Dispose() => ArrayPool<float>.Shared.Return(_values);

    private void Fill(int block, int seed)
    {
        RandomStream random = new(seed, block);
        Span<float> values = Block(block);
        Span<double> shifts = stackalloc double[SamplesPerBlock];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = (float)random.NextNormal();
            shifts[i % SamplesPerBlock] -= values[i];
        }

        // A normal sample's mean is independent of its deviations, so each mean can be moved to its own quantile.
        // That leaves every sample's distribution as it was, and removes much of the simulation error.
        for (int lane = 0; lane < SamplesPerBlock; lane++)
        {
            double position = (Math.Min(block * SamplesPerBlock + lane, Samples - 1) + 0.5) / Samples;
            shifts[lane] = shifts[lane] / _sampleSize + Gaussian.Quantile(position) / Math.Sqrt(_sampleSize);
        }

        for (int i = 0; i < values.Length; i++)
        {
            values[i] += (float)shifts[i % SamplesPerBlock];
        }
    }
}

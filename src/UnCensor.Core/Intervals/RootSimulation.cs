using System.Numerics;
using UnCensor.Estimators;
using UnCensor.Likelihood;

namespace UnCensor.Intervals;

/// <summary>One thread's workspace for censoring blocks of noise and finding each sample's likelihood root.</summary>
/// <param name="limits">The limits, as scores under the simulated distribution.</param>
/// <param name="sizes">The number of observations under each limit.</param>
/// <param name="bend">The weight of σ²/2 in the mean, in units of the simulated σ.</param>
/// <param name="end">The confidence limit that the roots are for.</param>
internal sealed class RootSimulation(double[] limits, int[] sizes, double bend, End end)
{
    private const double Refused = CriticalValue.Refused;
    private const int Lanes = SimulationNoise.SamplesPerBlock;

    private readonly float[] _detectsByLimit = new float[limits.Length * Lanes];
    private readonly float[] _sums = new float[Lanes];
    private readonly float[] _squares = new float[Lanes];
    private readonly double[] _usedLimits = new double[limits.Length];
    private readonly double[] _usedCounts = new double[limits.Length];

    /// <summary>
    /// How far each sample's estimate strays to the side where this limit would miss; zero on the other side.
    /// </summary>
    public void Run(ReadOnlySpan<float> noise, Span<double> roots)
    {
        Summarize(noise);
        for (int lane = 0; lane < roots.Length; lane++)
        {
            roots[lane] = Root(lane);
        }
    }

    private void Summarize(ReadOnlySpan<float> noise)
    {
        for (int lane = 0; lane < Lanes; lane += Vector<float>.Count)
        {
            Vector<float> sum = Vector<float>.Zero, squares = Vector<float>.Zero;
            for (int j = 0, at = lane; j < limits.Length; j++)
            {
                Vector<float> limit = new((float)limits[j]), detects = Vector<float>.Zero;
                for (int i = 0; i < sizes[j]; i++, at += Lanes)
                {
                    Vector<float> value = new(noise[at..]), isDetect = Vector.GreaterThan<float>(value, limit), kept =
                        value & isDetect;
                    detects += Vector<float>.One & isDetect;
                    sum += kept;
                    squares += kept * kept;
                }

                detects.CopyTo(_detectsByLimit, j * Lanes + lane);
            }

            sum.CopyTo(_sums, lane);
            squares.CopyTo(_squares, lane);
        }
    }

    private double Root(int lane)
    {
        double detects = 0;
        int used = 0;
        for (int j = 0; j < limits.Length; j++)
        {
            double above = _detectsByLimit[j * Lanes + lane];
            detects += above;
            _usedLimits[used] = limits[j];
            _usedCounts[used] = sizes[j] - above;
            used += above < sizes[j] ? 1 : 0;
        }

        if (detects < PointEstimate.LeastDetects)
        {
            return Refused;
        }

        double mean = _sums[lane] / detects, variance = Math.Max(_squares[lane] / detects - mean * mean, 1e-9);
        CensoredLikelihood likelihood =
            new(detects, mean, variance, _usedLimits.AsSpan(0, used), _usedCounts.AsSpan(0, used));
        Natural free = new(0, 1), constrained = free;
        if (!likelihood.TryMaximize(ref free, CensoredLikelihood.Rough))
        {
            return Refused;
        }

        double truth = bend / 2;
        if ((int)end * (truth - Profile.TargetOf(free, bend)) <= 0)
        {
            return 0;
        }

        // Missing a higher, far-off peak can only enlarge the root, and with it the interval.
        return likelihood.TryMaximizeGiven(truth, bend, ref constrained, CensoredLikelihood.Rough)
            ? Math.Sqrt(Math.Max(0, 2 * (likelihood.At(free) - likelihood.At(constrained))))
            : Refused;
    }
}

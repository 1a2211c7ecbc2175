using UnCensor.Likelihood;
using UnCensor.Numerics;

namespace UnCensor.Intervals;

/// <summary>Finds a profile limit whose critical value is simulated at that very limit.</summary>
internal sealed class Calibration(
    Profile profile, LimitDesign design, SimulationNoise noise, CancellationToken cancellation)
{
    private readonly double[] _roots = new double[noise.Samples];

    public ProfilePoint? Solve(End end, double tail) =>
        CriticalValue.Settle(
            tail,
            critical => profile.Solve(end, critical) is { } point ? SimulateCritical(point.Fit, end, tail) : null) is { } settled
            ? profile.Solve(end, settled)
            : null;

    private double SimulateCritical(Natural truth, End end, double tail)
    {
        double[] scores =
            Array.ConvertAll(
                design.Limits, limit => (limit - profile.Data.Centre) / profile.Data.Unit * truth.Theta - truth.Delta);
        Cores.For(
            noise.Blocks,
            () => new RootSimulation(scores, design.Sizes, profile.Bend * truth.Sd, end),
            RunBlock,
            cancellation);
        return CriticalValue.Among(_roots, tail);
    }

    private void RunBlock(int block, RootSimulation simulation)
    {
        int first = block * SimulationNoise.SamplesPerBlock;
        simulation.Run(
            noise.Block(block), _roots.AsSpan(first, Math.Min(SimulationNoise.SamplesPerBlock, _roots.Length - first)));
    }
}

using MathNet.Numerics.Statistics;
using UnCensor.Likelihood;
using UnCensor.Numerics;

namespace UnCensor.Intervals;

/// <summary>Finds a profile limit whose critical value is simulated at that very limit.</summary>
internal sealed class Calibration(Profile profile, LimitDesign design, SimulationNoise noise, CancellationToken cancellation)
{
    // A third of the simulation error of a critical value at the default number of samples.
    private const double Settled = 0.01;
    private const double RarelyEstimable = 0.025;
    private const int PlainRounds = 4;
    private const int MaxRounds = 30;

    private readonly double[] _roots = new double[noise.Samples];

    public ProfilePoint? Solve(End end, double tail)
    {
        double critical = -Gaussian.Quantile(tail), tooSmall = 0, tooLarge = double.PositiveInfinity;
        for (int round = 0; round < MaxRounds; round++)
        {
            if (profile.Solve(end, critical) is not { } point)
            {
                return null;
            }

            double simulated = SimulateCritical(point.Fit, end, tail);
            (tooSmall, tooLarge) = simulated > critical ? (critical, tooLarge) : (tooSmall, critical);
            if (Math.Abs(simulated - critical) < Settled || tooLarge - tooSmall < Settled)
            {
                return profile.Solve(end, Math.Clamp(simulated, tooSmall, tooLarge));
            }

            // The simulated value jumps as observations cross a limit, so plain rounds can cycle; halving cannot.
            // With very few detects they can also creep outwards, so the steps grow until one overshoots.
            bool halve = double.IsFinite(tooLarge) && (round >= PlainRounds || simulated <= tooSmall || simulated >= tooLarge);
            critical = halve ? (tooSmall + tooLarge) / 2 : round < PlainRounds
                ? simulated
                : Math.Max(simulated, critical + Settled * Math.Pow(2, round));
        }

        return null;
    }

    private double SimulateCritical(Natural truth, End end, double tail)
    {
        double[] scores =
            Array.ConvertAll(design.Limits, limit => (limit - profile.Data.Centre) / profile.Data.Unit * truth.Theta - truth.Delta);
        Cores.For(noise.Blocks, () => new RootSimulation(scores, design.Sizes, profile.Bend * truth.Sd, end), RunBlock, cancellation);
        int kept = _roots.Length - _roots.AsSpan().Count(RootSimulation.Refused);

        // A mean that hardly ever gives three detects is ruled out by the sample having them.
        if (kept < Math.Min(tail, RarelyEstimable) * _roots.Length)
        {
            return 0;
        }

        int beyond = Math.Max(1, (int)Math.Round(tail * (kept + 1)));
        return ArrayStatistics.OrderStatisticInplace(_roots, _roots.Length + 1 - beyond);
    }

    private void RunBlock(int block, RootSimulation simulation)
    {
        int first = block * SimulationNoise.SamplesPerBlock;
        simulation.Run(noise.Block(block), _roots.AsSpan(first, Math.Min(SimulationNoise.SamplesPerBlock, _roots.Length - first)));
    }
}

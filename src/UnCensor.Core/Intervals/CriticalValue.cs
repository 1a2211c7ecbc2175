using MathNet.Numerics.Statistics;
using UnCensor.Numerics;

namespace UnCensor.Intervals;

/// <summary>The value that a likelihood root must reach, found by simulation.</summary>
internal static class CriticalValue
{
    /// <summary>Marks a sample that the analysis would have refused. It sorts below every root.</summary>
    public const double Refused = -1;

    // A third of the simulation error of a critical value at the default number of samples.
    private const double Settled = 0.01;
    private const double RarelyEstimable = 0.025;
    private const int PlainRounds = 4;
    private const int MaxRounds = 30;

    /// <summary>Finds the critical value that the simulation at its own limit gives back.</summary>
    /// <param name="tail">The probability left outside the limit.</param>
    /// <param name="simulateAt">
    /// Takes a critical value, and gives the simulated one at that value's limit; null if there is no limit.
    /// </param>
    public static double? Settle(double tail, Func<double, double?> simulateAt)
    {
        double critical = -Gaussian.Quantile(tail), tooSmall = 0, tooLarge = double.PositiveInfinity;
        for (int round = 0; round < MaxRounds && simulateAt(critical) is { } simulated; round++)
        {
            (tooSmall, tooLarge) = simulated > critical ? (critical, tooLarge) : (tooSmall, critical);
            if (Math.Abs(simulated - critical) < Settled || tooLarge - tooSmall < Settled)
            {
                return Math.Clamp(simulated, tooSmall, tooLarge);
            }

            // The simulated value jumps as observations cross a limit, so plain rounds can cycle; halving cannot.
            // With very few detects they can also creep outwards, so the steps grow until one overshoots.
            bool halve =
                double.IsFinite(tooLarge) && (round >= PlainRounds || simulated <= tooSmall || simulated >= tooLarge);
            double leastStep = round < PlainRounds ? double.NegativeInfinity : Settled * Math.Pow(2, round);
            critical = halve ? (tooSmall + tooLarge) / 2 : Math.Max(simulated, critical + leastStep);
        }

        return null;
    }

    /// <summary>The root that the given share of the simulated ones exceed. It reorders them.</summary>
    public static double Among(double[] roots, double tail)
    {
        int kept = roots.Length - roots.AsSpan().Count(Refused);

        // A value that hardly ever gives three detects is ruled out by the sample having them.
        if (kept < Math.Min(tail, RarelyEstimable) * roots.Length)
        {
            return 0;
        }

        int beyond = Math.Max(1, (int)Math.Round(tail * (kept + 1)));
        return ArrayStatistics.OrderStatisticInplace(roots, roots.Length + 1 - beyond);
    }
}

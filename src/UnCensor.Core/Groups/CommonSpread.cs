using UnCensor.Numerics;

namespace UnCensor.Groups;

/// <summary>Whether the groups can share one σ, as the likelihood test assumes.</summary>
internal static class CommonSpread
{
    private const int LeastDetects = 3;
    private const double PlainRatio = 3;
    private const double PlainP = 0.001;
    private const int LeastDegrees = 5;

    /// <summary>Bartlett's test, of the groups that are mostly detected. The others hide their spread.</summary>
    public static bool PlainlyFails(IEnumerable<Sample> groups, Model model)
    {
        Moments[] spreads =
        [
            .. groups.Where(group => group.DetectCount >= Math.Max(LeastDetects, group.NondetectCount))
                .Select(group => group.On(model).Value!.Detected)
                .Where(detects => detects.Sd > 0),
        ];
        double widest = spreads.Select(group => group.Sd).DefaultIfEmpty().Max();
        if (!Array.Exists(spreads, group => PlainRatio * group.Sd < widest))
        {
            return false;
        }

        double degrees = spreads.Sum(group => group.Count - 1);
        double pooled = spreads.Sum(group => (group.Count - 1) * Variance(group)) / degrees;
        double statistic = spreads.Sum(group => (group.Count - 1) * Math.Log(pooled / Variance(group)));
        double correction = 1 + (spreads.Sum(group => 1.0 / (group.Count - 1)) - 1 / degrees) / (3 * (spreads.Length - 1));
        return IncompleteGamma.ChiSquareTail(statistic / correction, spreads.Length - 1) < PlainP;

        double Variance(Moments group) => Math.Pow(group.Sd / widest, 2);
    }

    /// <summary>Whether most groups have one result, and the rest have too few repeats to lend them a σ.</summary>
    /// <param name="sizes">Of the groups that have results.</param>
    public static bool LacksReplication(int[] sizes)
    {
        int singles = sizes.Count(size => size == 1);
        return 2 * singles > sizes.Length && sizes.Sum() - sizes.Length < Math.Max(LeastDegrees, singles);
    }
}

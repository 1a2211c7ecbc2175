using UnCensor.Distributions;
using UnCensor.Numerics;

namespace UnCensor.Proucl;

/// <summary>The Anderson-Darling and Kolmogorov-Smirnov tests of exact values against their own gamma fit.</summary>
internal sealed record GammaTests(double Shape, double AndersonDarling, double KolmogorovSmirnov, int Count)
{
    public double AndersonDarlingCritical => GammaCriticalValues.AndersonDarling(Count, Shape);

    public double KolmogorovSmirnovCritical => GammaCriticalValues.KolmogorovSmirnov(Count, Shape);

    /// <summary>At the 5% level. As in ProUCL, passing either test is enough.</summary>
    public bool Fits => AndersonDarling <= AndersonDarlingCritical || KolmogorovSmirnov <= KolmogorovSmirnovCritical;

    /// <param name="sortedLogs">The logarithms of at least three values, not all equal.</param>
    public static GammaTests Of(double[] sortedLogs)
    {
        (double shape, double logOfMean) = GammaDistribution.FitShape(sortedLogs);
        int n = sortedLogs.Length;
        double[] probabilities = new double[n];
        double sum = 0;
        for (int i = 0; i < n; i++)
        {
            double logBelow = IncompleteGamma.LogLower(shape, sortedLogs[i] - logOfMean);
            probabilities[i] = Math.Exp(logBelow);
            double logAbove = probabilities[i] < 0.999
                ? Math.Log(1 - probabilities[i])
                : IncompleteGamma.LogUpper(shape, sortedLogs[i] - logOfMean);
            sum += (2.0 * i + 1) * logBelow + (2.0 * (n - i) - 1) * logAbove;
        }

        return new GammaTests(shape, -n - sum / n, NormalityTests.LargestGap(probabilities), n);
    }
}

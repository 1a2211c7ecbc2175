using MathNet.Numerics;
using UnCensor.Numerics;

namespace UnCensor.Proucl;

/// <summary>The Shapiro-Wilk and Lilliefors tests of exact values.</summary>
/// <param name="ShapiroWilk">W; null above <see cref="MostForShapiroWilk"/> values.</param>
/// <param name="P">The p-value of W.</param>
/// <param name="Lilliefors">The largest gap between the data's distribution function and the fitted one.</param>
/// <param name="Count">The number of values.</param>
internal sealed record NormalityTests(double? ShapiroWilk, double? P, double Lilliefors, int Count)
{
    /// <summary>Royston's approximations end here.</summary>
    public const int MostForShapiroWilk = 5000;

    /// <param name="sorted">At least three values, not all equal.</param>
    public static NormalityTests Of(double[] sorted)
    {
        var moments = Moments.Of(sorted);
        double[] scores = Array.ConvertAll(sorted, value => (value - moments.Mean) / moments.Sd);
        int n = sorted.Length;
        double? w = n > MostForShapiroWilk
            ? null
            : Math.Min(1, Math.Pow(Weights(n).Zip(scores, (weight, score) => weight * score).Sum(), 2) / (n - 1));
        return new(w, w is null ? null : PValue(w.Value, n), LargestGap(Array.ConvertAll(scores, Gaussian.Cdf)), n);
    }

    /// <summary>Kolmogorov's distance, from the fitted probabilities of the sorted values.</summary>
    public static double LargestGap(ReadOnlySpan<double> probabilities)
    {
        double gap = 0;
        double n = probabilities.Length;
        for (int i = 0; i < probabilities.Length; i++)
        {
            gap = Math.Max(gap, Math.Max((i + 1) / n - probabilities[i], probabilities[i] - i / n));
        }

        return gap;
    }

    /// <param name="significance">0.01, 0.05 or 0.1.</param>
    public double LillieforsCritical(double significance) =>
        significance switch { 0.01 => 1.035, 0.05 => 0.895, _ => 0.819 }
            / (Math.Sqrt(Count) - 0.01 + 0.85 / Math.Sqrt(Count));

    /// <summary>As in ProUCL, passing either test is enough.</summary>
    public bool Fits(double significance) => P > significance || Lilliefors <= LillieforsCritical(significance);

    /// <summary>Royston (1992): Blom's scores, with the outer one or two corrected.</summary>
    private static double[] Weights(int n)
    {
        if (n == 3)
        {
            return [-Math.Sqrt(0.5), 0, Math.Sqrt(0.5)];
        }

        double[] scores = [.. Enumerable.Range(1, n).Select(rank => Gaussian.Quantile((rank - 0.375) / (n + 0.25)))];
        double norm = Math.Sqrt(scores.Sum(score => score * score));
        double v = 1 / Math.Sqrt(n);
        double last = scores[^1] / norm + Polynomial.Evaluate(v, 0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056);
        double second = scores[^2] / norm + Polynomial.Evaluate(v, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633);
        double[] outer = n > 5 ? [second, last] : [last];
        double[] inner = scores[outer.Length..^outer.Length];
        double scale = Math.Sqrt((1 - 2 * outer.Sum(weight => weight * weight)) / inner.Sum(score => score * score));
        return [.. outer.Select(weight => -weight).Order(), .. inner.Select(score => score * scale), .. outer];
    }

    private static double PValue(double w, int n)
    {
        if (n == 3)
        {
            return Math.Clamp(6 / Math.PI * (Math.Asin(Math.Sqrt(w)) - Math.PI / 3), 0, 1);
        }

        double misfit = Math.Log(1 - w);
        double size = Math.Log(n);
        double z = n >= 12
            ? (misfit - Polynomial.Evaluate(size, -1.5861, -0.31082, -0.083751, 0.0038915))
                / Math.Exp(Polynomial.Evaluate(size, -0.4803, -0.082676, 0.0030302))
            : (-Math.Log(Math.Max(0, 0.459 * n - 2.273 - misfit))
                - Polynomial.Evaluate(n, 0.544, -0.39978, 0.025054, -0.0006714))
                / Math.Exp(Polynomial.Evaluate(n, 1.3822, -0.77857, 0.062767, -0.0020322));
        return Gaussian.Cdf(-z);
    }
}

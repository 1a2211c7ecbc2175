using MathNet.Numerics;

namespace UnCensor.Numerics;

/// <summary>
/// The binomial distribution, summed term by term: Math.NET's incomplete beta function fails for large counts.
/// </summary>
internal static class Binomial
{
    /// <summary>The probability of at most so many successes.</summary>
    public static double AtMost(int successes, int trials, double probability)
    {
        if (successes >= trials)
        {
            return 1;
        }

        // The terms fall away from the mean, so the tail on the far side of it is the one to sum.
        if (successes > trials * probability)
        {
            return 1 - AtMost(trials - successes - 1, trials, 1 - probability);
        }

        double sum = 0, odds = (1 - probability) / probability;
        double term = Math.Exp(SpecialFunctions.BinomialLn(trials, successes)
            + successes * Math.Log(probability) + (trials - successes) * Math.Log(1 - probability));
        for (int k = successes; k >= 0 && term > 1e-17 * sum; k--)
        {
            sum += term;
            term *= odds * k / (trials - k + 1);
        }

        return sum;
    }

    /// <summary>Clopper and Pearson's exact upper limit for the probability.</summary>
    public static double UpperLimit(int successes, int trials, double tail) => successes >= trials
        ? 1
        : Gaussian.Cdf(RisingRoot.Of(
            score => tail - AtMost(successes, trials, Math.Clamp(Gaussian.Cdf(score), 1e-15, 1 - 1e-15)),
            Gaussian.Quantile((successes + 0.5) / (trials + 1)),
            stride: 0.5));
}

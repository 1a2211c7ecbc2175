namespace UnCensor.Ranks;

/// <summary>Where a p-value comes from. The names, in kebab case, are promised to users' scripts.</summary>
internal enum PMethod { Asymptotic, Exact, MidP, Simulated }

/// <summary>The p-value to report.</summary>
internal sealed record PValue(double P, PMethod Method)
{
    /// <summary>
    /// How often chance alone gives a significant result, where the possible outcomes were counted or simulated.
    /// </summary>
    public double? TrueSize { get; init; }

    /// <summary>The p-value of the most extreme outcome; zero where the outcomes were not counted or simulated.</summary>
    public double Least { get; init; }

    /// <summary>The share of outcomes at least as extreme as the observed one.</summary>
    /// <param name="observed">The statistic, which is large when extreme.</param>
    /// <param name="outcomes">All that are possible, or a random draw of them. They are sorted in place.</param>
    /// <param name="method">Which of the two.</param>
    /// <param name="significance">The level of the test.</param>
    public static PValue Among(double observed, double[] outcomes, PMethod method, double significance)
    {
        Array.Sort(outcomes);
        double rounding = 1e-9 * Math.Max(Math.Abs(outcomes[0]), Math.Abs(outcomes[^1]));
        double critical = outcomes[^Math.Min(outcomes.Length, 1 + (int)(significance * outcomes.Length + 1e-9))];
        int own = method == PMethod.Simulated ? 1 : 0;
        return new(ShareFrom(observed), method)
        {
            TrueSize = (double)outcomes.Count(outcome => outcome > critical + rounding) / outcomes.Length,
            Least = ShareFrom(Math.Max(observed, outcomes[^1])),
        };

        double ShareFrom(double statistic) =>
            ((double)outcomes.Count(outcome => outcome >= statistic - rounding) + own) / (outcomes.Length + own);
    }
}

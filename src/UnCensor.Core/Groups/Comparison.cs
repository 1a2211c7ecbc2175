using UnCensor.Wording;

namespace UnCensor.Groups;

/// <summary>One site, well or survey in a comparison.</summary>
/// <param name="Name">The group's name in the results.</param>
/// <param name="Sample">Its observations.</param>
public sealed record Group(string Name, Sample Sample);

/// <summary>A comparison or the reason there is none.</summary>
public sealed class ComparisonResult
{
    internal ComparisonResult(Model model, Outcome<Comparison> outcome, IEnumerable<Caution> warnings)
    {
        Model = model;
        Comparison = outcome.Value;
        Refusal = outcome.Refusal;
        Warnings = [.. warnings.Select(caution => caution.Text)];
    }

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>The comparison; null exactly when there is a <see cref="Refusal"/>.</summary>
    public Comparison? Comparison { get; }

    /// <summary>Why there is no comparison.</summary>
    public Refusal? Refusal { get; }

    /// <summary>Reasons for caution, in plain words.</summary>
    public IReadOnlyList<string> Warnings { get; }
}

/// <summary>One mean per group against one mean for all.</summary>
public sealed class Comparison
{
    internal Comparison(PooledMean pooled) => Pooled = pooled;

    /// <summary>The p-value to report. It is simulated, and includes the groups without detects.</summary>
    public double P { get; internal init; }

    /// <summary>
    /// The number of simulated samples behind <see cref="P"/>; 0 when the chi-square distribution had to stand in.
    /// </summary>
    public int Simulations { get; internal init; }

    /// <summary>The paper's likelihood ratio statistic, over the groups with detects; null when only one has any.</summary>
    public double? Statistic { get; internal init; }

    /// <summary>One less than the number of groups with detects.</summary>
    public int DegreesOfFreedom { get; internal init; }

    /// <summary>The paper's p-value. It is far too small when the groups are small.</summary>
    public double? ChiSquareP { get; internal init; }

    /// <summary>The common standard deviation within groups, on the model's scale.</summary>
    public double Sd { get; internal init; }

    /// <summary>The groups with detects, in the order given.</summary>
    public IReadOnlyList<GroupMean> Groups { get; internal init; } = [];

    /// <summary>The groups without a detect, whose means cannot be estimated.</summary>
    public IReadOnlyList<Group> Excluded { get; internal init; } = [];

    /// <summary>Every pair of <see cref="Groups"/>, the clearest difference first.</summary>
    public IReadOnlyList<GroupPair> Pairs { get; internal init; } = [];

    /// <summary>The fit of one mean to the groups with detects.</summary>
    public PooledMean Pooled { get; }
}

/// <summary>One group's mean under the common standard deviation.</summary>
public sealed class GroupMean
{
    internal GroupMean(Group group, double mean, double? logMean, ConfidenceInterval interval) =>
        (Group, Mean, LogMean, Interval) = (group, mean, logMean, interval);

    /// <summary>The group.</summary>
    public Group Group { get; }

    /// <summary>The arithmetic mean, in the data's units.</summary>
    public double Mean { get; }

    /// <summary>The mean of the logarithms, under the lognormal model.</summary>
    public double? LogMean { get; }

    /// <summary>An approximate interval for <see cref="Mean"/>.</summary>
    public ConfidenceInterval Interval { get; }
}

/// <summary>The difference between two groups.</summary>
public sealed class GroupPair
{
    internal GroupPair(Group first, Group second, double difference, double p, double adjustedP) =>
        (First, Second, Difference, P, AdjustedP) = (first, second, difference, p, adjustedP);

    /// <summary>The group with the higher mean.</summary>
    public Group First { get; }

    /// <summary>The group with the lower mean.</summary>
    public Group Second { get; }

    /// <summary>The difference of their means, on the model's scale.</summary>
    public double Difference { get; }

    /// <summary>The two-sided p-value of this pair alone.</summary>
    public double P { get; }

    /// <summary>The p-value after Holm's adjustment for all the pairs.</summary>
    public double AdjustedP { get; }

    /// <summary>Half the width of the two-sided confidence interval of <see cref="Difference"/>.</summary>
    internal double Margin { get; init; }
}

/// <summary>The estimates under the hypothesis of one mean.</summary>
public sealed class PooledMean
{
    internal PooledMean()
    {
    }

    /// <summary>μ, on the model's scale.</summary>
    public double Location { get; internal init; }

    /// <summary>σ, on the model's scale.</summary>
    public double Sd { get; internal init; }

    /// <summary>The standard error of μ.</summary>
    public double LocationError { get; internal init; }

    /// <summary>The standard error of σ.</summary>
    public double SdError { get; internal init; }

    /// <summary>The arithmetic mean, in the data's units.</summary>
    public double Mean { get; internal init; }

    /// <summary>The paper's large-sample interval for <see cref="Mean"/>.</summary>
    public ConfidenceInterval? Interval { get; internal init; }
}

using UnCensor.Advice;
using UnCensor.Estimators;
using UnCensor.Groups;

namespace UnCensor;

/// <summary>
/// The library's front door. Data that a calculation cannot handle give a <see cref="Refusal"/>, never an exception.
/// </summary>
public static class Analysis
{
    private static readonly AnalysisOptions Defaults = new();

    /// <summary>Estimates the mean and standard deviation, with a confidence interval for the mean.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled during a simulation.</exception>
    public static Result Estimate(Sample sample, AnalysisOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sample);
        options ??= Defaults;
        if (options.Estimator is { } named)
        {
            return Estimate(sample, named, options, null, cancellation);
        }

        Outcome<Recommendation> choice = Recommender.Recommend(sample, options, cancellation);
        if (choice.IsRefused)
        {
            return new Result(null, options.Model, choice.Refusal, []);
        }

        Estimator chosen = choice.Value.Estimator;
        options = chosen == Estimator.FillIn ? options : options with { Model = choice.Value.Model };
        return Estimate(sample, chosen, options, choice.Value, cancellation);
    }

    /// <summary>
    /// The limits of other well-known methods at the same level and side, to show how much the choice matters.
    /// </summary>
    public static IReadOnlyList<Alternative> Alternatives(Sample sample, AnalysisOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(sample);
        return Alternative.For(sample, options ?? Defaults);
    }

    /// <summary>Tests the fit of one model. Null if the model cannot apply, or the data allow no test.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled during the simulation.</exception>
    public static ModelCheck? CheckModel(
        Sample sample, Model model, AnalysisOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sample);
        return sample.Ranges.Count > 0 ? null : ModelChecker.Check(sample, model, (options ?? Defaults).Seed, cancellation);
    }

    /// <summary>
    /// Simulates every applicable method at the sample's own size and limits, under the given model fitted to it.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled during the simulation.</exception>
    public static MethodTrial TryMethods(
        Sample sample, Model model, AnalysisOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sample);
        return MethodSimulation.Run(sample, model, options ?? Defaults, cancellation);
    }

    /// <summary>
    /// Tests whether groups share one mean, given a common standard deviation (El-Shaarawi and others, 1988).
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled during the simulation.</exception>
    public static ComparisonResult Compare(
        IReadOnlyList<Group> groups, AnalysisOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(groups);
        return GroupComparer.Compare(groups, options ?? Defaults, cancellation);
    }

    private static Result Estimate(
        Sample sample,
        Estimator estimator,
        AnalysisOptions options,
        Recommendation? choice,
        CancellationToken cancellation) =>
        new Estimation(sample, estimator, options, choice, cancellation).Run();
}

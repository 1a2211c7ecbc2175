using UnCensor.Distributions;
using UnCensor.Wording;

namespace UnCensor.Estimators;

/// <summary>
/// A mean and standard deviation: on the sample's scale, or in the data's units for the lognormal family.
/// </summary>
internal sealed record Fit(double Mean, double Sd)
{
    /// <summary>Set by the methods whose classic interval is Student's.</summary>
    public (double StandardError, double Degrees)? StudentBasis { get; init; }

    /// <summary>Set by the fill-in mean.</summary>
    public FilledSample? Filled { get; init; }

    /// <summary>Set by maximum likelihood, where <see cref="FitContext.General"/> is.</summary>
    public FittedDistribution? Population { get; init; }

    /// <summary>The data set the mean no upper bound, and <see cref="Mean"/> is the least that it can be.</summary>
    public bool IsLowerBound { get; init; }

    public Quantity[] Details { get; init; } = [];
}

/// <summary>The options of a fit, and the place for its warnings and intermediate values.</summary>
internal sealed class FitContext(AnalysisOptions options)
{
    /// <summary>Debug tables stop here, so that a million rows do not make a million lines.</summary>
    public const int MaxDebugRows = 1000;

    public AnalysisOptions Options { get; } = options;

    public List<Caution> Warnings { get; } = [];

    /// <summary>Null unless asked for, so that <c>Debug?.Add(...)</c> costs nothing otherwise.</summary>
    public List<DebugPage>? Debug { get; } = options.Debug ? [] : null;

    /// <summary>Whether the sample being fitted holds logarithms.</summary>
    public bool IsLogScale { get; init; }

    /// <summary>
    /// The distribution to fit to data in their own units; null where the normal theory of 4.0's methods serves.
    /// </summary>
    public Distribution? General { get; init; }

    /// <summary>Those that the method uses.</summary>
    public IReadOnlyList<RangeResult> Ranges { get; init; } = [];

    public static DebugPage Table(
        string title, Quantity[] quantities, string[] columns, int rowCount, Func<int, double[]> row) => new(
        rowCount > MaxDebugRows ? $"{title} (the first {Figures.Count(MaxDebugRows)} of {Figures.Count(rowCount)})" : title,
        quantities,
        columns,
        [.. Enumerable.Range(0, Math.Min(rowCount, MaxDebugRows)).Select(row)]);
}

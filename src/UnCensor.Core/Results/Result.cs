using UnCensor.Advice;
using UnCensor.Estimators;
using UnCensor.Proucl;
using UnCensor.Wording;

namespace UnCensor;

/// <summary>An estimate or the reason there is none, with what the reader should know about it.</summary>
public sealed class Result
{
    internal Result(
        Estimator? estimator,
        Model? model,
        Outcome<Estimate> outcome,
        IEnumerable<Caution> warnings,
        Recommendation? recommendation = null)
    {
        Estimator = estimator;
        Model = model;
        Estimate = outcome.Value;
        Refusal = outcome.Refusal;
        Cautions = [.. warnings.Distinct()];
        Warnings = [.. Cautions.Select(caution => caution.Text)];
        Recommendation = recommendation;
    }

    /// <summary>The method; null when it was left to be chosen and the data allowed none.</summary>
    public Estimator? Estimator { get; }

    /// <summary>The model behind the mean; null where it assumes none.</summary>
    public Model? Model { get; }

    /// <summary>The estimate; null exactly when there is a <see cref="Refusal"/>.</summary>
    public Estimate? Estimate { get; }

    /// <summary>Why there is no estimate.</summary>
    public Refusal? Refusal { get; }

    /// <summary>Reasons for caution, in plain words.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>What was chosen and why, when the method was left to be chosen.</summary>
    public Recommendation? Recommendation { get; }

    /// <summary>The facts behind <see cref="Warnings"/>.</summary>
    internal IReadOnlyList<Caution> Cautions { get; }
}

/// <summary>The estimated mean and spread of the population. Every number is finite.</summary>
public sealed class Estimate
{
    internal Estimate()
    {
    }

    /// <summary>The arithmetic mean, in the data's units.</summary>
    public double Mean { get; internal init; }

    /// <summary>The standard deviation, in the data's units.</summary>
    public double Sd { get; internal init; }

    /// <summary>
    /// Whether the data set the mean no upper bound, so that <see cref="Mean"/> is only the least that it can be.
    /// </summary>
    public bool IsLowerBound { get; internal init; }

    /// <summary>The mean of the logarithms, for the fill-in mean and for a fit whose model needs positive values.</summary>
    public double? LogMean { get; internal init; }

    /// <summary>The standard deviation of the logarithms; set whenever <see cref="LogMean"/> is.</summary>
    public double? LogSd { get; internal init; }

    /// <summary>The interval for <see cref="Mean"/>. When one was asked for and is missing, a warning says why.</summary>
    public ConfidenceInterval? Interval { get; internal init; }

    /// <summary>The interval for <see cref="LogMean"/>.</summary>
    public ConfidenceInterval? LogInterval { get; internal init; }

    /// <summary>Further figures of the method, such as a regression's slope.</summary>
    public IReadOnlyList<Quantity> Details { get; internal init; } = [];

    /// <summary>The intermediate values, when <see cref="AnalysisOptions.Debug"/> is set.</summary>
    public IReadOnlyList<DebugPage> DebugPages { get; internal init; } = [];
}

/// <summary>Confidence limits for a mean.</summary>
public sealed class ConfidenceInterval
{
    internal ConfidenceInterval(IntervalMethod method, AnalysisOptions options, double lower, double upper)
    {
        Method = method;
        Level = options.Level;
        Side = options.Side;
        Lower = Side != Side.Upper && double.IsFinite(lower) ? lower : null;
        Upper = Side != Side.Lower && double.IsFinite(upper) ? upper : null;
    }

    /// <summary>How the limits were found. It differs from the method asked for when another had to stand in.</summary>
    public IntervalMethod Method { get; }

    /// <summary>
    /// The model that gave a likelihood limit: the upper limit, where two models gave one each. Otherwise null.
    /// </summary>
    public Model? Model { get; internal init; }

    /// <summary>The confidence level.</summary>
    public double Level { get; }

    /// <summary>Which limits were asked for.</summary>
    public Side Side { get; }

    /// <summary>The lower limit; null when it was not asked for or is not finite.</summary>
    public double? Lower { get; }

    /// <summary>The upper limit; null when it was not asked for or is not finite.</summary>
    public double? Upper { get; }

    /// <summary>The number of simulated samples behind the limits; 0 for a formula.</summary>
    public int Simulations { get; internal init; }

    /// <summary>The row of ProUCL's table, for <see cref="IntervalMethod.Proucl"/>.</summary>
    internal UclKind? Formula { get; init; }

    /// <summary>False only for the range that UnCensor 4.0 printed beside its delta-lognormal mean.</summary>
    public bool IsConfidenceInterval { get; internal init; } = true;
}

/// <summary>A named number.</summary>
/// <param name="Key">A stable name for programs.</param>
/// <param name="Label">A name for people.</param>
/// <param name="Value">The number.</param>
public sealed record Quantity(string Key, string Label, double Value);

/// <summary>Intermediate values of a method: named numbers, and perhaps a table.</summary>
public sealed class DebugPage
{
    internal DebugPage(
        string title, Quantity[] quantities, string[]? columns = null, IReadOnlyList<IReadOnlyList<double>>? rows = null)
    {
        Title = title;
        Quantities = quantities;
        Columns = columns ?? [];
        Rows = rows ?? [];
    }

    /// <summary>What the page shows.</summary>
    public string Title { get; }

    /// <summary>The named numbers.</summary>
    public IReadOnlyList<Quantity> Quantities { get; }

    /// <summary>The table's headings; empty without a table.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The table's rows.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Rows { get; }
}

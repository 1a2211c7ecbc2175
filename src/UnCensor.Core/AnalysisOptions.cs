using UnCensor.Estimators;

namespace UnCensor;

/// <summary>
/// Everything that can be chosen about an analysis. The defaults choose a method and a model from the data.
/// </summary>
public sealed record AnalysisOptions
{
    internal const int DefaultSimulations = 5000;
    internal const int MinSimulations = 100;
    internal const int MaxSimulations = 1_000_000;
    internal const int DefaultSeed = 1995;
    internal const double MinLevel = 0.5;
    internal const double MaxLevel = 0.999999;

    /// <summary>The method; null chooses one from the data.</summary>
    public Estimator? Estimator { get; init; }

    /// <summary>The model; null means normal for a named method, and otherwise chooses one from the data.</summary>
    public Model? Model { get; init; }

    /// <summary>The version of the formulas.</summary>
    public Arithmetic Arithmetic { get; init; }

    /// <summary>The plotting positions of the regression methods.</summary>
    public PlottingPositions Positions { get; init; }

    /// <summary>The interval; null takes the method's default.</summary>
    public IntervalMethod? Interval { get; init; }

    /// <summary>The confidence level, from 0.5 to 0.999999.</summary>
    public double Level { get; init => field = InRange(value, MinLevel, MaxLevel); } = 0.95;

    /// <summary>Which limits to give.</summary>
    public Side Side { get; init; }

    /// <summary>The number of simulated samples behind an interval or a p-value, from 100 to 1,000,000.</summary>
    public int Simulations { get; init => field = InRange(value, MinSimulations, MaxSimulations); } = DefaultSimulations;

    /// <summary>The seed of every simulation. One seed gives one result, on any number of threads.</summary>
    public int Seed { get; init; } = DefaultSeed;

    /// <summary>How groups are fitted in a comparison.</summary>
    public GroupFit GroupFit { get; init; }

    /// <summary>The controls of Gleit's iteration.</summary>
    public GleitOptions Gleit { get; init; } = GleitOptions.Default;

    /// <summary>Whether to keep the intermediate values, in <see cref="Estimate.DebugPages"/>.</summary>
    public bool Debug { get; init; }

    /// <summary>The probability left outside each limit.</summary>
    internal double Tail => Side == Side.Two ? (1 - Level) / 2 : 1 - Level;

    internal static T InRange<T>(T value, T least, T most)
        where T : IComparable<T>
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value, least);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, most);
        return value;
    }
}

/// <summary>The controls of Gleit's iteration. The seeds are on the model's scale.</summary>
public sealed record GleitOptions
{
    internal const int MostIterations = 100_000_000;

    internal static GleitOptions Default { get; } = new();

    /// <summary>The first guess of the mean; null takes the detects' mean.</summary>
    public double? MeanSeed
    {
        get; init =>
        field = value is { } seed ? AnalysisOptions.InRange(seed, double.MinValue, double.MaxValue) : null;
    }

    /// <summary>The first guess of the standard deviation, above zero; null takes it from the data.</summary>
    public double? SdSeed
    {
        get; init =>
        field = value is { } seed ? AnalysisOptions.InRange(seed, double.Epsilon, double.MaxValue) : null;
    }

    /// <summary>
    /// The iteration ends when neither estimate moves by more than this fraction of the standard deviation.
    /// </summary>
    public double Accuracy { get; init => field = AnalysisOptions.InRange(value, double.Epsilon, 1); } = 1e-10;

    /// <summary>The number of iterations after which the method gives up.</summary>
    public int MaxIterations { get; init => field = AnalysisOptions.InRange(value, 1, MostIterations); } = 1_000_000;
}

using UnCensor.Data;
using UnCensor.Estimators;
using UnCensor.Reports;
using UnCensor.Reports.Runs;

namespace UnCensor.Tui.State;

/// <summary>Everything that the user has loaded and chosen.</summary>
internal sealed class Session(SettingsFile settings)
{
    public SettingsFile Settings { get; } = settings;

    public int MaxObservations { get; set; } = settings.Current.MaxObservations;

    /// <summary>Null until a file is loaded.</summary>
    public LoadedFile? File { get; set; }

    public bool UsesSummary { get; set; } = true;

    /// <summary>The last one entered.</summary>
    public Summary? Summary { get; set; }

    /// <summary>
    /// The model is lognormal under the log option, and otherwise null: normal for a named method, and open for the advice.
    /// </summary>
    public AnalysisOptions Options { get; set; } = new();

    /// <summary>Null until the user picks a side. Then it is the side of <see cref="Options"/> too.</summary>
    public Side? ChosenSide { get; set; }

    public double? Standard { get; set; }

    public Run? LatestRun { get; set; }

    public string ModelName => Names.Of(Options.Model ?? Model.Normal);

    public string SourceName => UsesSummary ? "Summary Data" : "Raw Data";

    public string IntervalName => ChosenSide is { } side ? Names.Interval(Options.Level, side) : $"{Names.Level(Options.Level)}, auto";

    /// <summary>Until a side is picked, the default answer is the UCL that rules ask for, and 4.0's methods keep both limits.</summary>
    public AnalysisOptions OptionsFor(Estimator? estimator) => Options with
    {
        Estimator = estimator,
        Side = ChosenSide ?? (estimator is null || estimator == Estimator.FillIn ? Side.Upper : Side.Two),
    };
}

using UnCensor.Data;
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

    public double? Standard { get; set; }

    public Run? LatestRun { get; set; }

    public string ModelName => Names.Of(Options.Model ?? Model.Normal);

    public string SourceName => UsesSummary ? "Summary Data" : "Raw Data";
}

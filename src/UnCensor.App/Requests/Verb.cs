using UnCensor.App.Advising;
using UnCensor.App.Backgrounds;
using UnCensor.App.Comparing;
using UnCensor.App.Estimating;
using UnCensor.App.Inspecting;
using UnCensor.App.Outliers;
using UnCensor.App.Runs;
using UnCensor.App.Trends;
using UnCensor.App.Ucls;

namespace UnCensor.App.Requests;

/// <summary>A command: something that the program can do with a file.</summary>
/// <param name="Name">On the command line.</param>
/// <param name="Description">For its help.</param>
/// <param name="OwnOptions">Beside those for reading, which every command takes.</param>
/// <param name="Start">Does the work.</param>
public sealed record Verb(
    string Name, string Description, OptionEntry[] OwnOptions, Func<Job, Tally, CancellationToken, Run> Start)
{
    public static IReadOnlyList<Verb> All =>
    [
        EstimateRun.Verb, UclView.Verb, BackgroundCommand.Verb, OutlierView.Verb, CompareCommand.Verb, TrendCommand.Verb,
        InspectRun.Verb, AdviceRun.Verb,
    ];

    public Side UsualSide { get; init; }

    /// <summary>Whether a side that is not given stays open, for the command to choose for each analyte.</summary>
    internal bool ChoosesSideByAnalyte { get; init; }

    public IEnumerable<OptionEntry> Options => [.. OwnOptions, .. OptionTable.OfCover, .. OptionTable.OfReading];
}

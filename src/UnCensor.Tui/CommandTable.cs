using UnCensor.App.Common;
using UnCensor.Estimators;
using UnCensor.Tui.Actions;
using UnCensor.Tui.State;

namespace UnCensor.Tui;

/// <summary>Every menu and item. UnCensor 4.0's come first in each menu, in its order.</summary>
internal sealed class CommandTable
{
    private readonly Session _session;

    public CommandTable(Shell shell, Session session)
    {
        _session = session;
        MethodActions methods = new(shell, session);
        Files = new FileActions(shell, session, methods);
        EditActions edit = new(shell, session, methods);
        OptionActions options = new(shell.Ui, session);
        ReadingActions reading = new(shell, session, methods);
        ExportActions export = new(shell.Ui, session, methods);
        Menus =
        [
            new("File", HelpTopics.FileMenu,
            [
                new("_Load", HelpTopics.Load, Files.Load),
                new("_Save", HelpTopics.Save, Files.Save) { WhyNot = NoFile },
                new("_Export Report", HelpTopics.Export, export.Export) { WhyNot = () => session.LatestRun is null ? NoFile() : null },
                new("_Quit", HelpTopics.Quit, Files.Quit) { State = () => "Alt-X" },
            ]),
            new("Edit", HelpTopics.EditMenu,
            [
                new("_View Data", HelpTopics.ViewData, edit.ViewData) { WhyNot = NoFile },
                new("_Sort Data", HelpTopics.Sort, edit.Sort) { WhyNot = NoFile, State = () => session.File?.IsSorted == true
                    ? "sorted"
                    : "" },
                new("_Choose Series", HelpTopics.ChooseSeries, edit.ChooseSeries) { WhyNot = NoFile },
                new("_Filter and Group", HelpTopics.Filter, reading.Filter) { WhyNot = NoFile },
                new("_How It Was Read", HelpTopics.Inspect, edit.Inspect) { WhyNot = NoFile },
                new("_Reading Options", HelpTopics.ReadingOptions, () => reading.Edit(ReadingForm.Columns)) { WhyNot = NoFile },
                new("_Table Format", HelpTopics.TableFormat, () => reading.Edit(ReadingForm.Format)) { WhyNot = NoFile },
                new("_Dates and Duplicates", HelpTopics.Samples, () => reading.Edit(ReadingForm.Samples)) { WhyNot = NoFile },
            ]),
            new("Options", HelpTopics.OptionsMenu,
            [
                new("_Log Option", HelpTopics.Log, options.ToggleLog) { State = () => session.Options.Model == Model.Lognormal ? "on" : "off" },
                new("_Source Data", HelpTopics.SourceData, options.ToggleSource) { WhyNot = NoFile, State = () => session.SourceName },
                new("_Debug Option", HelpTopics.Debug, options.ToggleDebug) { State = () => session.Options.Debug ? "on" : "off" },
                new("_Printer Option", HelpTopics.Printer, options.EditPrinter) { State = () =>
                    Names.Of(session.Settings.Current.Printer.Kind) },
                new("_Interval", HelpTopics.Interval, options.EditInterval) { State = () => session.IntervalName },
                new("_Arithmetic", HelpTopics.Arithmetic, options.ToggleArithmetic) { State = () => Names.Of(session.Options.Arithmetic) },
                new("_Observation Limit", HelpTopics.ObservationLimit,
                    () => reading.ApplyLimit(options.EditObservationLimit)) { State = () => Figures.Count(session.MaxObservations) },
                new("_Normal Scores", HelpTopics.Scores, options.ToggleScores) { State = () => Names.Of(session.Options.Positions) },
                new("_Model", HelpTopics.Model, options.EditModel) { State = () => Names.Of(session.Options.Model) ?? "auto" },
                new("_Regulatory Standard", HelpTopics.Standard, options.EditStandard) { State = () =>
                    session.Choices.Standard is { } standard ? Figures.Plain(standard) : "none" },
            ]),
            new("Method", HelpTopics.MethodMenu,
            [
                .. Estimator.Named.Select(estimator =>
                    new MenuCommand(LabelOf(estimator), HelpTopics.Of(estimator), () => methods.Estimate(estimator))
                {
                    WhyNot = estimator.Traits.NeedsRawData ? NoRawData : null,
                }),
                new("_All Methods", HelpTopics.AllMethods, methods.AllMethods),
                new("_Table of All Series", HelpTopics.AllSeries, methods.AllSeries) { WhyNot = NoRawData },
                new("_Compare Groups", HelpTopics.Compare, methods.Compare) { WhyNot = NoRawData },
                new("A_dvise", HelpTopics.Advise, methods.Advise),
                new("_Plots", HelpTopics.Plots, methods.Plots) { WhyNot = NoRawData },
            ]),
        ];
    }

    public IReadOnlyList<MenuGroup> Menus { get; }

    public FileActions Files { get; }

    private static string LabelOf(Estimator estimator) =>
        estimator.Traits.MenuLabel is var label && label.Contains('_', StringComparison.Ordinal) ? label : $"_{label}";

    private string? NoFile() => _session.File is null ? "This needs a file. Load one with File > Load." : null;

    private string? NoRawData() =>
        NoFile() ?? (_session.UsesSummary ? "This needs the observations themselves. Switch Options > Source Data to Raw Data." : null);
}

using Terminal.Gui.Views;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Reports.Formats;
using UnCensor.Tui.State;
using UnCensor.Tui.Views;

namespace UnCensor.Tui.Actions;

/// <summary>File > Export Report.</summary>
internal sealed class ExportActions(Ui ui, Session session, MethodActions methods)
{
    private const string Latest = "the latest result";

    private ReportFormat _format = ReportFormat.Html;

    public void Export()
    {
        string everything = session.File?.Data.Series.Count > 1 ? "the default for all series" : "the default answer";
        string[] contents = [.. session.LatestRun is null ? [] : (string[])[Latest], .. session.File is null ? [] : (string[])[everything]];
        (string path, bool isLatest) = ("", false);
        Form form = new(ui, "Export Report", HelpTopics.Export);
        TextField name = form.Required(
            "File name",
            Path.GetFileNameWithoutExtension(session.File?.Name ?? "summary") + "-report" + Exporter.Extension(_format),
            "Where to write the report.",
            Checked,
            text => path = text);
        Chooser format = form.Choice(
            "Format", _format, "html is one page with plots, to print or hand in.", chosen => _format = Exporter.FormatOf(path) ?? chosen);
        format.Changed += () => name.Text = Path.ChangeExtension(name.Text, Exporter.Extension((ReportFormat)format.Chosen));
        form.Choice(
            "Contents",
            contents,
            0,
            "The default answer is the fill-in mean with its empirical limit.",
            place => isLatest = contents[place] == Latest);
        Run? run = null;
        form.Show(() =>
        {
            FileActions.ConfirmOverwrite(ui, path, HelpTopics.Export);
            run = isLatest ? session.LatestRun! : methods.EstimateAllSeries(null, allMethods: false);
            ui.Work("Export Report", cancellation => Exporter.Save(run, _format, path, cancellation));
        });
        ui.Tell("Export Report",
            $"The report on {(run!.Job.Series is [var only] ? only.Label : $"{run.Job.Series.Count} series")} is in "
            + $"{Path.GetFullPath(path)}", HelpTopics.Export);
    }

    private string Checked(string path)
    {
        Exporter.RefuseToOverwrite(session.File?.Data.Table.Source, path);
        return Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path)))
            ? path
            : throw new InputException("That folder does not exist.");
    }
}

using UnCensor.App.Inspecting;
using UnCensor.App.Requests;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Reports.Formats;
using UnCensor.Tui.State;
using UnCensor.Tui.Views;

namespace UnCensor.Tui.Actions;

/// <summary>Looking at the data.</summary>
internal sealed class EditActions(Shell shell, Session session, MethodActions methods)
{
    private LoadedFile File => session.File!;

    public void ViewData() => shell.Show(shell.Ui.Work("View Data", (_, _) => ValueList.Of(File)).ToPage());

    public void Sort()
    {
        File.IsSorted = File.HasUnsavedSort = !File.IsSorted;
        ViewData();
    }

    public void ChooseSeries()
    {
        int room = Math.Max(10, shell.Ui.TextWidth - 20);
        Picker picker =
            new(shell.Ui, "Choose Series", HelpTopics.ChooseSeries) { Caption = $"{"Series".PadRight(room)}{"n",9}{"censored",10}" };
        IReadOnlyList<Series> all = File.Data.Series;
        File.Index = picker.Among([.. all.Select(Describe)], File.Index);
        session.UsesSummary = false;
        shell.GoHome();
        methods.AnswerForSeries();
        shell.Notify($"{File.Series.Label} is in hand. M opens the methods.");

        // The end of a long label tells it from its neighbours, so the middle gives way.
        string Describe(Series series)
        {
            string label = series.DescribedLabel;
            label = label.Length <= room ? label : label[..(room / 2)] + "…" + label[^((room - 1) / 2)..];
            return $"{SafeText.Of(label).PadRight(room)}{series.ReportedCount,9}{Figures.Percent(series.ReportedCensoredShare),10}";
        }
    }

    public void Inspect()
    {
        InspectRun run = new(new Job(new Request(InspectRun.Verb), File.Data));
        shell.Show(Page.Of(shell.Ui.Work("How It Was Read", (_, _) => run.Compose()), HelpTopics.Inspect));
    }
}

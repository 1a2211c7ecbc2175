using UnCensor.App.Commands;
using UnCensor.App.Requests;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Reports.Documents;
using UnCensor.Tui.State;

namespace UnCensor.Tui.Actions;

/// <summary>
/// The latest result and how it was made, so that it can be made again when the options or the data change.
/// </summary>
internal sealed class Results(Shell shell, Session session)
{
    private Recipe? _recipe;

    /// <summary>Null while it is out of date.</summary>
    private Run? _run;

    public bool HasLatest => _recipe is not null;

    public bool IsOutOfDate => _recipe is not null && _run is null;

    /// <summary>Gives the page of a run its own keys.</summary>
    public Func<Run, Page, Page> AddKeys { get; set; } = (_, page) => page;

    /// <summary>Under the present options and data. Only where there is one.</summary>
    public Run Latest => _run ??= Make(_recipe!.Title, _recipe.Prepare);

    /// <summary>Works a result out. A table fills in behind the progress dialog.</summary>
    public Run Make(string title, Func<CancellationToken, Job> prepare)
    {
        try
        {
            return shell.Ui.Work(
                title, (progress, cancellation) => prepare(cancellation).Run(progress, cancellation), shell.Preview);
        }
        finally
        {
            shell.Preview(null);
        }
    }

    /// <param name="title">Of the progress dialog.</param>
    /// <param name="prepare">Reads the session each time it is called.</param>
    /// <param name="made">Its run, if that is at hand already.</param>
    public void Show(string title, Func<CancellationToken, Job> prepare, Run? made = null)
    {
        Run run = made ?? Make(title, prepare);
        Report report = shell.Ui.Work(title, (_, _) => MenuWording.Compose(run));
        (_recipe, _run) = (new Recipe(title, prepare), run);
        Report onScreen = MenuWording.ForScreen(report, run.Job, session.File?.Remembered is not null);
        shell.Show(AddKeys(run, Page.Of(onScreen, HelpTopics.Of(run)) with { Run = run, Printable = () => report }));
    }

    /// <summary>Shows the default answer for every series, unless only the user can say what is a nondetect.</summary>
    public void ShowDefault()
    {
        DataSet data = session.File!.Data;
        if (data.HasMarks && !(data.Series.Count == 1 && session.File.NeedsLimit))
        {
            bool isSingle = data.Series.Count == 1;
            Show("Estimating", _ => new Job(session.RequestFor(EstimateCommand.Verb), session.File.Data));
            shell.Notify("F, then E, exports this. "
                + $"{(isSingle ? "M offers other methods." : "E, then C, shows one series in full.")}");
        }
    }

    public void Forget()
    {
        (_recipe, _run) = (null, null);
        shell.GoHome();
    }

    /// <summary>Takes the pages away, and leaves the latest result to be made again when it is next needed.</summary>
    /// <param name="shown">The one page to show meanwhile.</param>
    public void Outdate(Page? shown = null)
    {
        _run = null;
        shell.GoHome(shown);
    }

    /// <summary>Shows the latest result anew. If that fails or is cancelled, no old one is left on the screen.</summary>
    public void Renew()
    {
        Recipe? recipe = _recipe;
        Forget();
        if (recipe is not null)
        {
            Show(recipe.Title, recipe.Prepare);
        }
    }

    /// <summary>Runs an item of the Options menu, and then brings the result up to date if it changed anything.</summary>
    public Action Following(Action change) => () =>
    {
        (Request choices, bool usedSummary) = (session.Choices, session.UsesSummary);
        change();

        // Typed figures describe either the values or their logarithms, so another model needs them typed again.
        if (usedSummary != session.UsesSummary || (usedSummary && choices.Analysis.Model != session.Options.Model))
        {
            Forget();
        }
        else if (choices != session.Choices)
        {
            Renew();
        }
    };

    private sealed record Recipe(string Title, Func<CancellationToken, Job> Prepare);
}

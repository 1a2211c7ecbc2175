using UnCensor.App.Advising;
using UnCensor.App.Common;
using UnCensor.App.Comparing;
using UnCensor.App.Estimating;
using UnCensor.App.Requests;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Groups;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Plots;
using UnCensor.Tui.State;
using UnCensor.Tui.Views;

namespace UnCensor.Tui.Actions;

/// <summary>The Method menu: ask what is missing, run what the command line would, show its report.</summary>
internal sealed class MethodActions(Shell shell, Session session)
{
    private readonly EntryForms _entry = new(shell.Ui, session);
    private int _lastTableMethod;
    private int _lastPlot;

    private LoadedFile File => session.File!;

    /// <summary>Shows the default answer for every series, unless only the user can say what is a nondetect.</summary>
    public void AnswerForFile()
    {
        if (File.Data.HasMarks && !(File.Data.Series.Count == 1 && File.NeedsLimit))
        {
            Show(
                Tabulate(() => new Job(session.RequestFor(EstimateRun.Verb), File.Data)),
                File.Data.Series.Count == 1 ? HelpTopics.Result : HelpTopics.AllSeries);
            shell.Notify(File.Data.Series.Count == 1
                ? "F, then E, exports this. M offers other methods."
                : "F, then E, exports this. E, then C, shows one series in full.");
        }
    }

    /// <summary>The same for the series in hand.</summary>
    public void AnswerForSeries()
    {
        if (!File.NeedsLimit)
        {
            Show(Tabulate(() => InHand(null)), HelpTopics.Result);
        }
    }

    public void Estimate(Estimator estimator)
    {
        _entry.Ask(estimator.Title, estimator);

        // Left unnamed, the default method comes with its reasons and the other methods' limits.
        Estimator? named = estimator == Estimator.FillIn && session.Options is { Interval: null, Arithmetic: Arithmetic.Published }
            ? null
            : estimator;
        EstimateRun run = shell.Ui.Work(estimator.Title, (tally, cancellation) => EstimateRun.Of(InHand(named), tally, cancellation));
        if (run.Findings[0].Result.Refusal is { Kind: RefusalKind.NeedsOneLimit } refusal && shell.Ui.Confirm(
            estimator.Title,
                $"{refusal.Message}\nRecensor at the highest limit for this result? The detects below it will count as nondetects.",
                HelpTopics.ReadingOptions))
        {
            run = shell.Ui.Work(estimator.Title, (tally, cancellation) =>
            {
                DataSet recensored = File.Limited.With(File.Limited.Options with { Recensor = Recensoring.Highest }, cancellation);
                return EstimateRun.Of(File.InHand(run.Job.Request, recensored), tally, cancellation);
            });
        }

        Show(run, HelpTopics.Result.Before(HelpTopics.Of(estimator)));
    }

    public void AllMethods() => Show(EveryMethod(), HelpTopics.AllMethods);

    public void Advise()
    {
        _entry.Ask("Advise", null);
        Show(shell.Ui.Work("Advise", (tally, cancellation) => session.InHand(session.RequestFor(AdviceRun.Verb)).Run(tally, cancellation)), HelpTopics.Advise);
    }

    public void AllSeries()
    {
        string[] choices =
            ["Automatic: the default answer", .. Estimator.All.Select(estimator => estimator.Title), "All methods"];
        int place = _lastTableMethod = new Picker(shell.Ui, "Table of All Series: which method?", HelpTopics.AllSeries)
            .Among(choices, _lastTableMethod);
        Show(EstimateAllSeries(Estimator.All.ElementAtOrDefault(place - 1), allMethods: place == choices.Length - 1), HelpTopics.AllSeries);
    }

    public EstimateRun EstimateAllSeries(Estimator? estimator, bool allMethods)
    {
        bool isOneAnalyte = File.Data.Series.All(series => series.Name == File.Data.Series[0].Name);
        if (isOneAnalyte)
        {
            _entry.Ask("All Series", estimator, mustBeRaw: true);
        }

        return Tabulate(() =>
        {
            DataSet data = isOneAnalyte ? File.Limited : File.Data;
            return new Job(session.RequestFor(EstimateRun.Verb, estimator, allMethods), data);
        });
    }

    public void Compare() => Show(Comparison(), HelpTopics.Compare);

    public void Plots()
    {
        (string Name, Func<Plot?> Draw)[] plots =
        [
            .. Enum.GetValues<Model>().OrderBy(model => model != Model.Lognormal)
                .Select(model => ($"Probability plot, {Names.Of(model)}", (Func<Plot?>)(() => OfSeries(SeriesPlots.Probability, model)))),
            ($"Distribution function, {session.ModelName}",
                () => OfSeries(SeriesPlots.Distribution, session.Options.Model ?? Model.Normal)),
            ("Methods side by side", () => IntervalPlots.OfMethods(EveryMethod().Findings, session.Choices.Standard)),
            ("Groups side by side", () => Comparison() is var run && run.Error is { } error
                ? throw new InputException(error)
                : IntervalPlots.OfGroups(run)),
        ];
        _lastPlot = new Picker(shell.Ui, "Plots", HelpTopics.Plots).Among([.. plots.Select(plot => plot.Name)], _lastPlot);
        Plot plot = plots[_lastPlot].Draw() ?? throw new InputException(
            File.Series.Refusal?.Message
                ?? "There is nothing to plot. That takes three detects that are not all equal and, on the log scale, values above zero.");
        shell.Show(Page.Of(new Report("", [new Figure(plot)]), HelpTopics.Plots));

        Plot? OfSeries(Func<Series, Model, Plot?> draw, Model model)
        {
            _entry.Ask("Plots", null);
            return shell.Ui.Work("Plots", (_, _) => draw(File.Series, model));
        }
    }

    /// <summary>The table fills in behind the progress dialog.</summary>
    private EstimateRun Tabulate(Func<Job> job)
    {
        try
        {
            return shell.Ui.Work(
                "Estimating",
                (tally, cancellation) => EstimateRun.Of(job(), tally, cancellation),
                shell.Preview);
        }
        finally
        {
            shell.Preview(null);
        }
    }

    private EstimateRun EveryMethod()
    {
        _entry.Ask("All Methods", null);
        return shell.Ui.Work(
            "All Methods",
            (tally, cancellation) => EstimateRun.Of(session.InHand(session.RequestFor(EstimateRun.Verb, allMethods: true)), tally, cancellation));
    }

    private CompareRun Comparison()
    {
        IReadOnlyList<string> by = File.Data.Options.By is [_, ..] given
            ? given
            : [ReadingActions.PickColumn(shell.Ui, File.Data, "Compare Groups: which column?", HelpTopics.Compare)];
        Request request = _entry.AskFor(CompareCommand.Verb, "Compare Groups", HelpTopics.Compare, OptionTable.Scale, OptionTable.Fit);
        return shell.Ui.Work("Compare Groups", (_, cancellation) =>
        {
            Series inHand = File.Series;
            DataSet data = File.Limited.With(File.Limited.Options with { By = by, Columns = inHand.Selector }, cancellation);
            bool isOneOfSeveral = data.Series.CountBy(series => series.Quantity == inHand.Quantity).Count() > 1;
            return (CompareRun)new Job(request with { SeriesLabels = isOneOfSeveral ? [inHand.Quantity] : [] }, data).Run(null, cancellation);
        });
    }

    private Job InHand(Estimator? estimator) => session.InHand(session.RequestFor(EstimateRun.Verb, estimator));

    private void Show(Run run, HelpTopic help)
    {
        shell.Show(Page.Of(shell.Ui.Work("Report", (_, _) => run.Compose()), help));
        session.LatestRun = run;
    }
}

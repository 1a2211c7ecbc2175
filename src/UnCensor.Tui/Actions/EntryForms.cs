using Terminal.Gui.ViewBase;
using UnCensor.Data;
using UnCensor.Estimators;
using UnCensor.Reports.Runs;
using UnCensor.Tui.State;
using UnCensor.Tui.Views;

namespace UnCensor.Tui.Actions;

/// <summary>What a method asks before it runs, under the labels of UnCensor 4.0.</summary>
internal sealed class EntryForms(Ui ui, Session session)
{
    /// <summary>Shows one form with whatever the method and the data still need, if anything.</summary>
    public void Ask(string title, Estimator? estimator, bool mustBeRaw = false)
    {
        bool isSummary = session.UsesSummary && !mustBeRaw, isGleit = estimator == Estimator.Gleit,
            needsLimit = !isSummary && session.File!.NeedsLimit;
        Form form = new(ui, title, isGleit ? HelpTopics.GleitEntry : isSummary ? HelpTopics.SummaryEntry : HelpTopics.RawEntry);
        Action[] commits = [.. isSummary ? [AddSummary(form, estimator)] : needsLimit
            ? [AddLimit(form, session.File!)]
            : (Action[])[], .. isGleit ? [AddGleit(form)] : (Action[])[]];
        if (commits.Length > 0)
        {
            form.Show(() => Array.ForEach(commits, commit => commit()));
        }
    }

    public void AskForComparison()
    {
        AnalysisOptions options = session.Options;
        Form form = new(ui, "Compare Groups", HelpTopics.Compare);
        Action? commitLimit = session.File!.NeedsLimit ? AddLimit(form, session.File) : null;
        form.Choice(
            "Model",
            options.Model ?? Model.Normal,
            "This is the log option. Skewed data need lognormal.",
            model => options = options with { Model = model == Model.Lognormal ? model : null });
        form.Choice(
            "Fit", options.GroupFit, "tiku is the paper's approximation, for one limit.", fit => options = options with { GroupFit = fit });
        form.Show(commitLimit);
        session.Options = options;
    }

    private static Action AddLimit(Form form, LoadedFile file)
    {
        double? limit = file.Limit;
        string hint = file.Data.HasMarks
            ? "The limit of the nondetects that the file gives none for. Never take its logarithm."
            : "Values at or below it are nondetects; leave it empty if none are. Never take its logarithm.";
        form.Optional("Enter Detection Limit", Form.Number(limit), hint, Spellings.Number, value => limit = value);
        return () => file.SetLimit(limit);
    }

    private Action AddSummary(Form form, Estimator? estimator)
    {
        Model scale = Summary.ScaleFor(session.Options with { Estimator = estimator });
        (string suffix, string what) = scale == Model.Lognormal ? (" of Ln", "the natural logarithms of the values") : ("", "the values");
        Summary? last = session.Summary;
        Summary entered = new(0, 0, null, 0, 0);
        Dictionary<SummaryField, View> fields = new()
        {
            [SummaryField.Limit] = form.Optional(
                "Enter Detection Limit",
                Form.Number(last?.Limit),
                "In the data's unit. Never take its logarithm.",
                Spellings.Number,
                value => entered = entered with { Limit = value }),
            [SummaryField.Mean] = form.Required(
                "Mean" + suffix,
                Form.Number(last?.Mean),
                $"The mean of {what} above the limit.",
                Spellings.Number,
                value => entered = entered with { Mean = value }),
            [SummaryField.Variance] = form.Required(
                "Variance" + suffix, Form.Number(last?.Variance),
                    $"The variance of {what} above the limit, divided by one less than their number.", Spellings.Number, value =>
                        entered = entered with { Variance = value }),
            [SummaryField.NondetectCount] = form.Required(
                "Num Samp Below Det Limit", Form.Number(last?.Below), "The number of nondetects.", text => Spellings.Whole(text), value =>
                    entered = entered with { Below = value }),
            [SummaryField.Count] = form.Required(
                "Total Number of Samples", Form.Number(last?.Count), "Detects and nondetects together.", text =>
                    Spellings.Whole(text, 1), value => entered = entered with { Count = value }),
        };
        return () => session.Summary = SummaryCheck.FirstFault(entered.Count, entered.Below, entered.Limit ?? double.NaN, entered.Mean,
            entered.Variance, scale) is var (field, message)
            ? throw new FieldFault(fields[field], message)
            : entered;
    }

    private Action AddGleit(Form form)
    {
        GleitOptions gleit = session.Options.Gleit;
        form.Optional(
            "Seed for MuStar",
            Form.Number(gleit.MeanSeed),
            "The first guess of the mean, on the model's scale. Empty: from the data.",
            Spellings.Number,
            value => gleit = gleit with { MeanSeed = value });
        form.Optional(
            "Seed for SigmaStar",
            Form.Number(gleit.SdSeed),
            "The first guess of the SD, on the model's scale. Empty: from the data.",
            Spellings.Positive,
            value => gleit = gleit with { SdSeed = value });
        form.Required(
            "Accuracy",
            Form.Number(gleit.Accuracy),
            "It stops when a step is smaller than this fraction of the SD.",
            Spellings.GleitAccuracy,
            value => gleit = gleit with { Accuracy = value });
        form.Required(
            "MaxIterations",
            Form.Number(gleit.MaxIterations),
            "It gives up after this many steps.",
            Spellings.GleitIterations,
            value => gleit = gleit with { MaxIterations = value });
        return () => session.Options = session.Options with { Gleit = gleit };
    }
}

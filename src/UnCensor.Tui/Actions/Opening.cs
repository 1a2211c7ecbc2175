using UnCensor.App.Saving;
using UnCensor.App.Wording;
using UnCensor.Data;
using UnCensor.Data.Tables;
using UnCensor.Tui.Checking;
using UnCensor.Tui.State;
using UnCensor.Tui.Views;

namespace UnCensor.Tui.Actions;

/// <param name="Trial">It has data.</param>
/// <param name="Remembered">The reading that is remembered for it and in use.</param>
/// <param name="Notice">What the user should know of that.</param>
internal sealed record OpenedFile(Trial Trial, SavedReading? Remembered = null, string? Notice = null);

/// <summary>Settles how a new file is read: as remembered, as detected, or as the user then says.</summary>
internal sealed class Opening(Ui ui, Session session, CheckActions check, FileOpener opener)
{
    private const string Title = "Load";

    /// <summary>Null if it cannot be read, and the user leaves it at that.</summary>
    public OpenedFile? Read(ReadOptions given)
    {
        OpenedFile opened;
        try
        {
            opened = AsRemembered(given) ?? new OpenedFile(Try(given));
        }
        catch (InputException failure)
        {
            return AfterRefusal(given, failure.Message);
        }

        if (session.Readings.Problem is not null)
        {
            opened = opened with { Notice = "The remembered readings cannot be used. E, then G, says why." };
        }

        return AskIfInDoubt(opened);
    }

    private Trial Try(ReadOptions options) => ui.Work(Title, (_, cancellation) => opener.Read(options, cancellation));

    private OpenedFile? AsRemembered(ReadOptions given)
    {
        SavedReading[] all = session.Readings.Problem is null ? session.Readings.All() : [];
        if (all.Length == 0 || ui.Work(Title, (_, _) => opener.Recognise(all, given)) is not { } remembered)
        {
            return null;
        }

        try
        {
            return new OpenedFile(
                Try(given.Over(remembered)), remembered, "Read as remembered for these headings. E, then K, shows how.");
        }
        catch (InputException failure)
        {
            ui.Tell(
                Title,
                "The reading remembered for these headings does not apply to this file, and is set aside.\n"
                    + MenuWording.About(opener.Source, failure.Message),
                HelpTopics.Forget);
            return null;
        }
    }

    private OpenedFile AskIfInDoubt(OpenedFile opened) =>
        opened.Trial.Doubts.Count == 0 ? opened : Ask(opened.Trial, opened.Remembered) ?? opened;

    private OpenedFile? Ask(Trial trial, SavedReading? inUse)
    {
        if (check.Show(trial, opener.Read, inUse) is not { } accepted)
        {
            return null;
        }

        SavedReading? remembered = check.Remember(accepted.Data!, inUse);
        return new OpenedFile(accepted, remembered, remembered is null ? null : CheckActions.RememberedNotice);
    }

    private OpenedFile? AfterRefusal(ReadOptions given, string problem)
    {
        Table? table = ui.Work(Title, (_, _) => opener.TryTable(given.Table));
        List<string> buttons = ["_OK", "_Reading Options", "_Table Format"];
        string message = problem;
        if (table is { Names.Count: > 1 })
        {
            buttons.Add("_Check Reading");
            message = $"{opener.Source.ShortName}: {MenuWording.About(opener.Source, problem)}";
        }

        string kept = session.File is null ? "" : $"\n{session.File.Name} is still loaded.";
        return ui.Ask(Title, message + kept, HelpTopics.Load, [.. buttons]) switch
        {
            1 => ThroughForm(ReadingForm.Columns, given),
            2 => ThroughForm(ReadingForm.Format, given),
            3 => Ask(new Trial(given, table!, null) { Problem = problem }, inUse: null),
            _ => null,
        };
    }

    private OpenedFile ThroughForm(ReadingForm form, ReadOptions given)
    {
        Trial? trial = null;
        form.Show(ui, given, options => trial = Try(options));
        return AskIfInDoubt(new OpenedFile(trial!));
    }
}

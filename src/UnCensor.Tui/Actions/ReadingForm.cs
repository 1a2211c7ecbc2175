using UnCensor.App.Commands;
using UnCensor.App.Requests;
using UnCensor.Data;
using UnCensor.Tui.Views;

namespace UnCensor.Tui.Actions;

/// <summary>A form that overrides how a file is read.</summary>
internal sealed record ReadingForm(string Title, HelpTopic Help, OptionEntry[] Options)
{
    public static ReadingForm Columns => new("Reading Options", HelpTopics.ReadingOptions, OptionTable.OfColumns);

    public static ReadingForm Format => new("Table Format", HelpTopics.TableFormat, OptionTable.OfTables);

    public static ReadingForm Samples => new("Dates and Duplicates", HelpTopics.Samples, OptionTable.OfSamples);

    /// <param name="ui">The screen.</param>
    /// <param name="options">The present ones.</param>
    /// <param name="read">Tries the new ones. The form stays open if it throws.</param>
    /// <param name="guesses">What was detected, if the file could be read.</param>
    public void Show(Ui ui, ReadOptions options, Action<ReadOptions> read, ReadOptions? guesses = null)
    {
        Form form = new(ui, Title, Help);
        Func<Request> entered = form.AddOptions(With(options), Options, guesses is null ? null : With(guesses));
        form.Show(() => read(entered().Reading));
    }

    private static Request With(ReadOptions options) => new(InspectCommand.Verb) { Reading = options };
}

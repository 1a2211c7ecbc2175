using UnCensor.App.Requests;

namespace UnCensor.Tui.Views;

/// <summary>Makes the fields of a form from the table of options.</summary>
internal static class OptionForm
{
    private const char ListSeparator = '|';

    /// <summary>Adds a field per option.</summary>
    /// <param name="form">Receives the fields.</param>
    /// <param name="request">Holds their present values.</param>
    /// <param name="options">What to ask.</param>
    /// <param name="guesses">What was detected, to show beside the fields that are left to the program.</param>
    /// <returns>The request as entered, once the form has read its fields.</returns>
    public static Func<Request> AddOptions(
        this Form form, Request request, IEnumerable<OptionEntry> options, Request? guesses = null)
    {
        foreach (OptionEntry option in options)
        {
            IReadOnlyList<string> texts = option.Read(request);
            if (option.Choices.Count > 0)
            {
                string[] choices = option.Usual is null ? [option.Unset, .. option.Choices] : [.. option.Choices];
                form.Choice(
                    option.Label,
                    choices,
                    texts is [var chosen] ? Array.IndexOf(choices, chosen) : 0,
                    option.Help,
                    place =>
                        request = option.Write(request, option.Choices.Contains(choices[place]) ? [choices[place]] : []));
            }
            else
            {
                bool isList = option.Shape == OptionShape.Many;
                form.Text(
                    option.Label,
                    string.Join($" {ListSeparator} ", texts),
                    option.Help + (isList ? $" Separate several by {ListSeparator}." : ""),
                    text =>
                        request = option.Write(request, isList ? Split(text) : text.Length > 0 ? [text] : []));
            }

            if (guesses is not null && texts.Count == 0 && option.IsGiven(guesses))
            {
                form.ShowGuess(string.Join(", ", option.Read(guesses)));
            }
        }

        return () => request;
    }

    private static string[] Split(string text) =>
        text.Split(ListSeparator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}

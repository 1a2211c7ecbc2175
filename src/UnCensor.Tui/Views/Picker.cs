using System.Collections.ObjectModel;
using Terminal.Gui.Drivers;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;
using UnCensor.Reports.Formats;

namespace UnCensor.Tui.Views;

/// <summary>A list that narrows as the user types.</summary>
internal sealed class Picker(Ui ui, string title, HelpTopic help)
{
    public string Prompt { get; init; } = "Search";

    /// <summary>A line above the list, such as its column headings.</summary>
    public string Caption { get; init; } = "";

    /// <summary>The place of the item chosen. Every word typed must occur in it.</summary>
    /// <exception cref="OperationCanceledException">The user closed the list.</exception>
    public int Among(IReadOnlyList<string> items, int current = 0) => Show<int>(
        typed => [.. items.Select((text, place) => (text, place))
            .Where(item => typed.Split(' ').All(word => item.text.Contains(word, StringComparison.OrdinalIgnoreCase)))
            .OrderBy(item => !item.text.StartsWith(typed, StringComparison.OrdinalIgnoreCase))],
        current,
        items.Count);

    /// <exception cref="OperationCanceledException">The user closed the list.</exception>
    public T Show<T>(Func<string, (string Text, T Value)[]> itemsFor, int current = 0, int rows = int.MaxValue)
    {
        using Dialog dialog = Ui.NewDialog(title);
        TextField search = new() { X = Prompt.Length + 3, Width = Dim.Fill(1) };
        ListView list =
            new() { X = 1, Y = 2, Width = ui.TextWidth, Height = Math.Clamp(rows, 1, ui.TextHeight - 2), KeystrokeNavigator = null };
        Label footer = Ui.Text("");
        footer.Y = Pos.Bottom(list) + 1;
        (string Text, T Value)[] items = [];
        int? chosen = null;
        search.TextChanged += (_, _) => Fill(0);
        search.KeyDown += (_, key) => key.Handled = key.KeyCode switch
        {
            KeyCode.CursorDown => Select(+1),
            KeyCode.CursorUp => Select(-1),
            KeyCode.PageDown => Select(list.Viewport.Height),
            KeyCode.PageUp => Select(-list.Viewport.Height),
            KeyCode.Enter => Accept(),
            _ => false,
        };
        list.Accepting += (_, press) => press.Handled = Accept();
        dialog.Add(Ui.Text(Prompt + ":"), search, Ui.Text(SafeText.Shorten(Caption, ui.TextWidth), 1), list, footer);
        Fill(current);
        ui.Run(dialog, help);
        return chosen is { } place && !ui.IsLeaving ? items[place].Value : throw new OperationCanceledException();

        void Fill(int selected)
        {
            items = itemsFor(search.Text.Trim());
            list.SetSource(new ObservableCollection<string>(items.Select(item => SafeText.Of(item.Text))));
            list.SelectedItem = items.Length > 0 ? Math.Min(selected, items.Length - 1) : null;
            footer.Text = items.Length == 0
                ? "Nothing matches. Esc goes back."
                : $"{items.Length} listed. Type to narrow; ↑ ↓ and Return choose; Esc goes back.";
        }

        bool Select(int step)
        {
            list.SelectedItem = items.Length > 0 ? Math.Clamp((list.SelectedItem ?? 0) + step, 0, items.Length - 1) : null;
            list.EnsureSelectedItemVisible();
            return true;
        }

        bool Accept()
        {
            if ((chosen = list.SelectedItem) is not null)
            {
                dialog.RequestStop();
            }

            return true;
        }
    }
}

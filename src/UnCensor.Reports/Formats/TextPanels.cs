using UnCensor.Reports.Documents;

namespace UnCensor.Reports.Formats;

/// <summary>Draws two framed panels, side by side if they fit and otherwise one above the other.</summary>
internal static class TextPanels
{
    private const int FrameWidth = 4;

    public static IEnumerable<string> Lines(Panels panels, int width)
    {
        int left = Needed(panels.Left), right = Needed(panels.Right), spare =
            Math.Min(width, Math.Max(79, left + right)) - left - right;
        if (spare < 0)
        {
            int widest = Math.Max(left, right);
            return [.. Frame(panels.Left, widest, 0), .. Frame(panels.Right, widest, 0)];
        }

        int rows = Math.Max(panels.Left.Items.Count, panels.Right.Items.Count);
        return Frame(panels.Left, left + spare / 2, rows)
            .Zip(Frame(panels.Right, right + spare - spare / 2, rows), string.Concat);
    }

    private static int Needed(Panel panel) =>
        FrameWidth + panel.Items.Select(item => item.Key.Length + (item.Value.Length == 0 ? 0 : item.Value.Length + 2))
            .Append(panel.Title.Length + 2).Max();

    private static IEnumerable<string> Frame(Panel panel, int width, int rows)
    {
        int inner = width - FrameWidth;
        yield return $"┌─ {panel.Title} ".PadRight(width - 1, '─') + "┐";
        foreach ((string label, string value) in panel.Items.Concat(
            Enumerable.Repeat(KeyValuePair.Create("", ""), Math.Max(0, rows - panel.Items.Count))))
        {
            yield return $"│ {(value.Length == 0 ? label.PadRight(inner) : $"{label}:".PadRight(inner - value.Length) + value)} │";
        }

        yield return "└".PadRight(width - 1, '─') + "┘";
    }
}

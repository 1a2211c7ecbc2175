using UnCensor.Reports.Formats;

namespace UnCensor.Reports.Plots;

/// <summary>
/// Draws a plot in characters. Shapes tell the layers apart, so it needs no colour and survives a printer.
/// </summary>
internal sealed partial class TextPlot(int width, int height, Scale x)
{
    private const int LongestLabel = 20;

    private readonly char[][] _cells = [.. Enumerable.Range(0, height).Select(_ => new string(' ', width).ToCharArray())];

    public static IEnumerable<string> Draw(Plot plot, int width, int height) => plot switch
    {
        XyPlot xy => Draw(xy, width, height),
        BoxPlot boxes => Draw(boxes, width),
        _ => Draw((IntervalPlot)plot, width),
    };

    private static IEnumerable<string> Draw(XyPlot plot, int width, int height)
    {
        int rows = Math.Max(5, height - 6);
        string[] labels = [.. Enumerable.Repeat("", rows)];
        foreach ((double value, string text) in plot.Y.Ticks(rows / 2 + 1))
        {
            labels[RowOf(value)] = text;
        }

        TextPlot canvas = Beside(labels, width, plot.X);
        Layer[] layers = [.. plot.Layers.Where(layer => layer.Points.Count > 0)];
        foreach (Layer layer in layers)
        {
            canvas.Paint(layer, RowOf);
        }

        return
        [
            plot.Title,
            plot.Y.Label,
            .. canvas.Frame(labels),
            .. Legend(layers.Reverse().Select(layer => $"{Symbol(layer)} {layer.Legend}"), width),
        ];

        int RowOf(double y) => (int)Math.Round((1 - Math.Clamp(plot.Y.Place(y), 0, 1)) * (rows - 1));
    }

    private static IEnumerable<string> Draw(IntervalPlot plot, int width)
    {
        string[] labels = SafeText.ShortenApart([.. plot.Rows.Select(row => row.Label)], LongestLabel);
        TextPlot canvas = Beside(labels, width, plot.X);
        foreach ((int index, IntervalRow row) in plot.Rows.Index())
        {
            char[] line = canvas._cells[index];
            int from = canvas.ColumnOf(Math.Min(row.Lower ?? row.Value, row.Value)),
                to = canvas.ColumnOf(Math.Max(row.Upper ?? row.Value, row.Value));
            line.AsSpan(from..(to + 1)).Fill('─');
            ReadOnlySpan<(double?, char)> marks =
                [(plot.Reference, ':'), (row.Lower, '['), (row.Upper, ']'), (row.Value, row.IsNondetect ? '<' : 'o')];
            foreach ((double? value, char symbol) in marks)
            {
                if (value is { } place)
                {
                    line[canvas.ColumnOf(place)] = symbol;
                }
            }
        }

        string legend = "o mean   [ ] confidence limits"
            + (plot.Rows.Any(row => row.IsNondetect) ? "   < no detect, at the limit" : "")
            + (plot.Reference is null ? "" : "   : standard");
        return [plot.Title, .. canvas.Frame(labels), legend];
    }

    /// <summary>A canvas with a line for each label, in the width that the labels leave.</summary>
    private static TextPlot Beside(string[] labels, int width, Scale x) =>
        new(Math.Max(10, width - MarginOf(labels) - 2), labels.Length, x);

    private static int MarginOf(string[] labels) => labels.Max(label => label.Length) + 1;

    private static char Symbol(Layer layer) => layer.Stroke switch
    {
        Stroke.Detects => 'o',
        Stroke.Nondetects => 'v',
        Stroke.Above => '^',
        Stroke.Between => '+',
        Stroke.Flagged => '!',
        Stroke.Fitted => '·',
        Stroke.Steps => "#*+x=%@~"[layer.Variant % 8],
        Stroke.Level => "=-~_"[layer.Variant % 4],
        _ => ':',
    };

    /// <summary>As many entries on a line as fit, and none broken.</summary>
    private static List<string> Legend(IEnumerable<string> entries, int width)
    {
        List<string> lines = [];
        foreach (string entry in entries)
        {
            if (lines.Count > 0 && lines[^1].Length + 3 + entry.Length <= width)
            {
                lines[^1] += $"   {entry}";
            }
            else
            {
                lines.AddRange(TextLayout.Wrap(entry, width));
            }
        }

        return lines;
    }

    private int ColumnOf(double value) => (int)Math.Round(Math.Clamp(x.Place(value), 0, 1) * (width - 1));

    private void Paint(Layer layer, Func<double, int> rowOf)
    {
        char symbol = Symbol(layer);
        foreach ((int index, (double X, double Y) point) in layer.Points.Index())
        {
            int column = layer.Stroke == Stroke.Level ? 0 : ColumnOf(point.X), row = rowOf(point.Y);
            int end = layer.Stroke switch
            {
                Stroke.Steps or Stroke.Fitted when index + 1 < layer.Points.Count =>
                    ColumnOf(layer.Points[index + 1].X) - 1,
                Stroke.Steps or Stroke.Level => width - 1,
                _ => column,
            };
            foreach (char[] line in layer.Stroke == Stroke.Limits ? _cells : [_cells[row]])
            {
                line.AsSpan(column..(Math.Max(column, end) + 1)).Fill(symbol);
            }
        }
    }

    private IEnumerable<string> Frame(string[] labels)
    {
        int margin = MarginOf(labels);
        char[] axis = new string('─', width).ToCharArray(), numbers = new string(' ', margin + 1 + width).ToCharArray();
        int free = 0, longest = x.Ticks(8).Select(tick => tick.Text.Length).DefaultIfEmpty(1).Max();
        foreach ((double value, string text) in x.Ticks(Math.Min(10, width / (longest + 4))))
        {
            int column = ColumnOf(value);
            int start = Math.Min(margin + 1 + column - text.Length / 2, numbers.Length - text.Length);
            if (start >= free)
            {
                axis[column] = '┬';
                text.CopyTo(numbers.AsSpan(start));
                free = start + text.Length + 1;
            }
        }

        return
        [
            .. _cells.Select((line, row) =>
                $"{labels[row].PadLeft(margin - 1)} {(labels[row].Length > 0 ? '┤' : '│')}{new string(line).TrimEnd()}"),
            $"{new string(' ', margin)}└{new string(axis)}",
            new string(numbers).TrimEnd(),
            x.Label.PadLeft(margin + (width + x.Label.Length) / 2),
        ];
    }
}

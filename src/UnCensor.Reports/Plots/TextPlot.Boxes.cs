using UnCensor.Reports.Formats;

namespace UnCensor.Reports.Plots;

// Box plots, a line per group.
internal sealed partial class TextPlot
{
    private static IEnumerable<string> Draw(BoxPlot plot, int width)
    {
        string[] labels = SafeText.ShortenApart([.. plot.Rows.Select(row => row.Label)], LongestLabel);
        TextPlot canvas = Beside(labels, width, plot.X);
        foreach ((int index, BoxRow row) in plot.Rows.Index())
        {
            canvas.Paint(canvas._cells[index], row, plot.Reference?.Value);
        }

        string[] legend =
        [
            "= quartiles", "# median", "o far detect", "v detection limit",
            .. plot.Reference is { } reference ? [$": {reference.Name}"] : (string[])[],
        ];
        return [plot.Title, .. canvas.Frame(labels), .. Legend(legend, width)];
    }

    private void Paint(char[] line, BoxRow row, double? reference)
    {
        Fill(row.Whiskers?.Low, row.Whiskers?.High, '─');
        Fill(row.Start, row.Box.Upper, '=');
        Fill(reference, reference, ':');
        row.Beyond.ToList().ForEach(value => Fill(value, value, 'o'));
        row.Limits.ToList().ForEach(limit => Fill(limit, limit, 'v'));
        Fill(row.Box.Median, row.Box.Median, '#');

        void Fill(double? from, double? to, char symbol)
        {
            if (from <= to)
            {
                line.AsSpan(ColumnOf(from.Value)..(ColumnOf(to.Value) + 1)).Fill(symbol);
            }
        }
    }
}

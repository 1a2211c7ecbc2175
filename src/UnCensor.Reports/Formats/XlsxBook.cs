using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using UnCensor.Reports.Documents;

namespace UnCensor.Reports.Formats;

/// <summary>Writes sheets as an Excel workbook, with numbers as numbers and text as text: never as a formula.</summary>
public static class XlsxBook
{
    // Excel's own limits.
    private const int MostRows = 1_048_575;
    private const int LongestText = 32_767;

    private const int RowsForWidths = 200;
    private const int WidestColumn = 70;

    public static void Write(IEnumerable<Sheet> sheets, Stream output) =>
        Task.Run(() => WriteAsync(sheets, output)).GetAwaiter().GetResult();

    private static async Task WriteAsync(IEnumerable<Sheet> sheets, Stream output)
    {
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(output);
        Style heading = new(), date = new() { Format = NumberFormat.Custom("yyyy-mm-dd") }, prose = new();
        heading.Font.Bold = true;
        prose.Alignment.WrapText = true;
        (StyleId headingStyle, StyleId dateStyle, StyleId proseStyle) =
            (book.AddStyle(heading), book.AddStyle(date), book.AddStyle(prose));
        foreach (Sheet sheet in sheets)
        {
            int written = 0;
            await Start(sheet, sheet.Name);
            foreach (Datum[] row in sheet.Rows)
            {
                if (written++ > 0 && (written - 1) % MostRows == 0)
                {
                    await Start(sheet, $"{sheet.Name} {1 + written / MostRows}");
                }

                await book.AddRowAsync(
                    Array.ConvertAll(row, datum => CellOf(datum, dateStyle, sheet.Columns.Count == 2 ? proseStyle : null)));
            }
        }

        await book.FinishAsync();

        async Task Start(Sheet sheet, string name)
        {
            await book.StartWorksheetAsync(name, LayoutOf(sheet));
            await book.AddRowAsync(sheet.Columns.Select(title => new Cell(SafeText.Of(title), headingStyle)).ToArray());
        }
    }

    private static WorksheetOptions LayoutOf(Sheet sheet)
    {
        WorksheetOptions layout = new() { FrozenRows = 1 };
        Datum[][] first = [.. sheet.Rows.Take(RowsForWidths)];
        foreach ((int column, string title) in sheet.Columns.Index())
        {
            int longest = first.Select(row => row[column].Number is null ? row[column].ToString().Length : 10)
                .Append(title.Length).Max();
            layout.Column(column + 1).Width = 2 + Math.Min(longest, WidestColumn);
        }

        return layout;
    }

    private static Cell CellOf(Datum datum, StyleId dateStyle, StyleId? textStyle) => datum switch
    {
        { Number: { } number } => new Cell(number),
        { Truth: { } truth } => new Cell(truth),
        { Items: [var only] } => CellOf(only, dateStyle, textStyle),

        // Excel has no dates before 1900.
        { Date: { Year: > 1900 } date } => new Cell(date.ToDateTime(TimeOnly.MinValue), dateStyle),
        _ => datum.ToString() is { Length: > 0 } text ? new Cell(SafeText.Shorten(text, LongestText), textStyle) : default,
    };
}

using CsvHelper;
using UnCensor.Reports.Documents;

namespace UnCensor.Reports.Formats;

/// <summary>Writes a sheet as CSV.</summary>
public static class CsvTable
{
    public static void Write(Sheet sheet, TextWriter output)
    {
        using var csv = CsvWriter.Create(output, new CsvWriterOptions { NewLine = output.NewLine }, leaveOpen: true);
        csv.WriteRecord([.. sheet.Columns.Select(Inert)]);
        foreach (Datum[] row in sheet.Rows)
        {
            csv.WriteRecord(Array.ConvertAll(row, TextOf));
        }
    }

    private static string TextOf(Datum cell) => cell switch
    {
        { Text: { } text } => Inert(text),
        { Items: { } items } => string.Join(' ', items.Select(TextOf)),
        _ => cell.ToString(),
    };

    // A spreadsheet runs text that starts like a formula. The writer's own escape would catch negative numbers too.
    private static string Inert(string text) => (text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" : "") + SafeText.Of(text);
}

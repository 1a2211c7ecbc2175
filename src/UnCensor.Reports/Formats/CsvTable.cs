using CsvHelper;
using UnCensor.Data.Saving;
using UnCensor.Reports.Documents;

namespace UnCensor.Reports.Formats;

/// <summary>Writes a sheet as CSV.</summary>
public static class CsvTable
{
    public static void Write(Sheet sheet, TextWriter output)
    {
        using var csv = CsvWriter.Create(output, new CsvWriterOptions { NewLine = output.NewLine }, leaveOpen: true);
        foreach (Datum[] row in sheet.Rows.Prepend([.. sheet.Columns.Select(name => (Datum)name)]))
        {
            foreach (Datum cell in row)
            {
                if (cell is { Text: not null } or { Items: [{ Text: not null }, ..] })
                {
                    csv.WriteText(SafeText.Of(cell.ToString()));
                }
                else
                {
                    csv.WriteField(cell.ToString());
                }
            }

            csv.EndRecord();
        }
    }
}

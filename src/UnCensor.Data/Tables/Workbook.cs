using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using UnCensor.Data.Cells;

namespace UnCensor.Data.Tables;

/// <summary>Reads .xlsx and .xls files, and picks the sheet that holds the results.</summary>
internal static class Workbook
{
    private sealed class Sheet(string name, Grid grid, bool isHidden)
    {
        private int? _results;

        public string Name => name;

        public Grid Grid => grid;

        public int Results => _results ??= new CellReader(grid).CountResults(mostRows: 2000);

        /// <summary>A page of instructions has a few numbers too, but among far more text.</summary>
        public bool RivalsAnother => Results >= 10
            || (Results >= 2 && IsForReading && 8 * Results >= Enumerable.Range(0, grid.RowCount).Sum(grid.FilledCells));

        public bool IsForReading => Results > 0 && !isHidden
            && !Text.Fold(name).Split(' ', '_', '-', '/').Any(word => word is "qc" or "qa" or "qaqc" or "blanks");
    }

    public static bool IsOne(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Table Read(Source source, TableOptions options)
    {
        List<Sheet> sheets = ReadSheets(source.Bytes);
        Sheet chosen = options.Sheet is { } name
            ? sheets.Find(sheet => Text.Comparer.Equals(sheet.Name, Text.Tidy(name)))
                ?? throw new InputException(
                    $"There is no sheet {InputException.Quote(name)}. The sheets are "
                        + $"{InputException.List(sheets.Select(sheet => sheet.Name))}.")
            : sheets.MaxBy(sheet => (sheet.IsForReading, sheet.Results))
                ?? throw new InputException("The workbook has no sheets.");
        string[] rivals = options.Sheet is null
            ? [.. sheets.Where(sheet => sheet != chosen && sheet.RivalsAnother).Select(sheet => sheet.Name)]
            : [];
        return new Table(source, chosen.Grid, options, Preamble.None)
        {
            Format = $"Excel workbook, sheet {InputException.Quote(chosen.Name)}"
                + (sheets.Count > 1 ? $" of {InputException.List(sheets.Select(sheet => sheet.Name))}" : ""),
            Found = new() { Sheet = chosen.Name },
            Choice = rivals.Length > 0
                ? $"Sheet {InputException.Quote(chosen.Name)} was read. There are results in "
                    + $"{InputException.List(rivals)} too; "
                    + $"--sheet {InputException.Quote(rivals[0])} reads those."
                : null,
            CountsDaysFrom1904 = WorkbookPackage.CountsDaysFrom1904(source.Bytes),
        };
    }

    private static List<Sheet> ReadSheets(byte[] bytes)
    {
        try
        {
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(WorkbookPackage.Open(bytes));
            List<Sheet> sheets = [];
            long budget = InputLimits.UnpackedWorkbookBytes;
            for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
            {
                sheets.Add(
                    new Sheet(
                        Text.Tidy(reader.Name),
                        ReadSheet(reader, ref budget),
                        reader.VisibleState is "hidden" or "veryhidden"));
            }

            return sheets;
        }
        catch (InvalidPasswordException failure)
        {
            throw new InputException("The workbook is protected by a password. Save a copy without one.", failure);
        }
        catch (Exception failure) when (failure is not (InputException or OutOfMemoryException))
        {
            // The library meets damage with whatever exception its parser happens to raise.
            throw new InputException(
                "This is not a readable Excel workbook: it is damaged, cut short or another kind of file "
                    + $"({failure.Message.TrimEnd('.')}).",
                failure);
        }
    }

    /// <param name="budget">Shared strings and far-off cells let a small workbook stand for a huge table.</param>
    private static Grid ReadSheet(IExcelDataReader reader, ref long budget)
    {
        Grid grid = new();
        ILookup<(int, int), int> mergedDownTo = (reader.MergeCells ?? [])
            .ToLookup(range => (range.FromRow, range.FromColumn), range => range.ToRow);
        var merged = new (string Text, bool IsNumber, int LastRow)?[reader.FieldCount];
        for (int row = 0; reader.Read(); row++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                (string text, bool isNumber) = Content(reader, column);
                if (text.Length == 0 && merged[column] is { } above && row <= above.LastRow)
                {
                    text = above.Text;
                    grid.AddRepeat(text, above.IsNumber, row + 1);
                }
                else
                {
                    merged[column] = text.Length > 0 && mergedDownTo.Contains((row, column))
                        ? (text, isNumber, mergedDownTo[(row, column)].First())
                        : null;
                    grid.Add(text, isNumber, row + 1);
                }

                budget -= text.Length + 5;
                if (budget < 0)
                {
                    throw WorkbookPackage.TooLarge();
                }
            }

            grid.EndRow(row + 1);
        }

        return grid;
    }

    private static (string Text, bool IsNumber) Content(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => ("", false),
            double number => (ExcelFormat.Apply(reader.GetNumberFormatString(column), number), true),
            int number => (ExcelFormat.Apply(reader.GetNumberFormatString(column), number), true),
            bool truth => (truth ? "TRUE" : "FALSE", false),
            DateTime date => (date.ToString(PatternFor(date), CultureInfo.InvariantCulture), false),
            var other => (Convert.ToString(other, CultureInfo.InvariantCulture) ?? "", false),
        };

    private static string PatternFor(DateTime date) =>
        date.TimeOfDay == default ? "yyyy-MM-dd" : date.Year < 1901 ? "HH:mm" : "yyyy-MM-dd HH:mm";
}

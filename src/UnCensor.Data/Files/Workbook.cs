using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Files;

/// <summary>Reads .xlsx and .xls files.</summary>
internal static class Workbook
{
    private const int UsualColumns = 256;

    public static bool IsOne(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Table Read(Source source, TableOptions options)
    {
        List<Sheet> sheets = ReadSheets(source.Bytes);
        bool countsFrom1904 = WorkbookPackage.CountsDaysFrom1904(source.Bytes);
        SheetChoice choice = new(options, sheet => new Table(source, sheet, options, Preamble.None, encodingDoubt: null)
        {
            Format = "Excel workbook",
            CountsDaysFrom1904 = countsFrom1904,
        });
        return choice.Pick(sheets, "sheet");
    }

    public static string TextOf(DateTime date) => date.ToString(PatternFor(date), CultureInfo.InvariantCulture);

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
                bool isHidden = reader.VisibleState is "hidden" or "veryhidden";
                sheets.Add(new Sheet(Text.Tidy(reader.Name), ReadSheet(reader, ref budget)) { IsHidden = isHidden });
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
        int width = Math.Min(reader.FieldCount, UsualColumns);
        for (int row = 0; reader.Read(); row++)
        {
            width = WidthOfRow(reader, least: width);
            for (int column = 0; column < width; column++)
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

    // A format given to a whole row makes a sheet claim all 16,384 columns.
    private static int WidthOfRow(IExcelDataReader reader, int least)
    {
        int width = reader.FieldCount;
        while (width > least && reader.GetValue(width - 1) is null)
        {
            width--;
        }

        return width;
    }

    private static (string Text, bool IsNumber) Content(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => ("", false),
            double number => (ExcelFormat.Apply(reader.GetNumberFormatString(column), number), true),
            int number => (ExcelFormat.Apply(reader.GetNumberFormatString(column), number), true),
            bool truth => (truth ? "TRUE" : "FALSE", false),
            DateTime date => (TextOf(date), false),
            var other => (Convert.ToString(other, CultureInfo.InvariantCulture) ?? "", false),
        };

    private static string PatternFor(DateTime date) =>
        date.TimeOfDay == default ? "yyyy-MM-dd" : date.Year < 1901 ? "HH:mm" : "yyyy-MM-dd HH:mm";
}

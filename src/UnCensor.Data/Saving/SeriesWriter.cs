using System.Text;
using CsvHelper;
using UnCensor.Data.Selection;

namespace UnCensor.Data.Saving;

/// <summary>Saves one series, marks included, so that it loads again to the same values.</summary>
public static class SeriesWriter
{
    /// <summary>A name ending in .csv gets a header with the series' name and unit; any other a plain list.</summary>
    public static void Save(string path, Series series, IEnumerable<Entry> entries) => AtomicFile.Write(path, writer =>
    {
        if (path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
        {
            string name = string.Concat(series.Quantity.Where(letter => !char.IsControl(letter)));
            writer.Write(Ascii.IsValid(name) ? "" : CsvText.ByteOrderMark);
            using var header = CsvWriter.Create(writer, new CsvWriterOptions { NewLine = writer.NewLine }, leaveOpen: true);
            header.WriteText(name);
            header.EndRecord();
        }

        foreach (Entry entry in entries)
        {
            writer.WriteLine(entry.Write(Figures.Exact));
        }

        for (int i = 0; i < series.NondetectsWithoutLimit; i++)
        {
            writer.WriteLine("ND");
        }

        foreach (SkippedRow _ in series.Skipped.Where(row => row is { Reason: SkipReason.Above, Range: null }))
        {
            writer.WriteLine("TNTC");
        }
    });
}

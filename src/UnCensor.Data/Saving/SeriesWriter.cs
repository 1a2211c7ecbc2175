using CsvHelper;

namespace UnCensor.Data.Saving;

/// <summary>Saves one series, marks included, so that it loads again to the same values.</summary>
public static class SeriesWriter
{
    /// <summary>A name ending in .csv gets a header with the series' name and unit; any other a plain list.</summary>
    public static void Save(string path, Series series, IEnumerable<Observation> observations) => AtomicFile.Write(path, writer =>
    {
        if (path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
        {
            using var header = CsvWriter.Create(
                writer, new CsvWriterOptions { Injection = CsvInjection.Escape, NewLine = writer.NewLine }, leaveOpen: true);
            header.WriteRecord(string.Concat(series.Quantity.Where(letter => !char.IsControl(letter))));
        }

        foreach (Observation observation in observations)
        {
            writer.WriteLine((observation.IsNondetect ? "<" : "") + Figures.Exact(observation.Value));
        }

        for (int i = 0; i < series.NondetectsWithoutLimit; i++)
        {
            writer.WriteLine("ND");
        }
    });
}

using System.Text;
using CsvHelper;
using UnCensor.Data.Rows;

namespace UnCensor.Data.Saving;

/// <summary>Saves one series, marks included, so that it loads again to the same values.</summary>
public static class SeriesWriter
{
    /// <summary>
    /// A name ending in .csv gets a header with the series' name and unit, and the qualifiers; any other a plain list.
    /// </summary>
    /// <param name="places">The series' entries, in the order wanted.</param>
    public static void Save(string path, Series series, IReadOnlyList<int> places)
    {
        List<SavedResult> results = [.. places.Select(place => SavedResult.Of(series.EntryAt(place), series.WrittenAt(place)))];
        results.AddRange(Enumerable.Repeat(new SavedResult("ND"), series.NondetectsWithoutLimit));
        results.AddRange(series.Skipped.Where(row => row is { Reason: SkipReason.Above, Range: null })
            .Select(_ => new SavedResult("TNTC")));

        string text = string.Concat(results.Select(result => result.Value + Environment.NewLine));
        if (path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
        {
            bool hasNotes = results.Exists(result => result.Note.Length > 0);
            bool hasQualifiers = results.Exists(result => result.Qualifier.Length > 0);
            text = Csv(series, results, hasQualifiers: false, hasNotes: false);

            // A table is read by its headings, and an analyte may be called "Flag". The values matter more than the codes.
            if ((hasQualifiers || hasNotes) && Csv(series, results, hasQualifiers, hasNotes) is var table && ReadAlike(text, table))
            {
                text = table;
            }
        }

        AtomicFile.Write(path, writer => writer.Write(text));
    }

    private static string Csv(Series series, List<SavedResult> results, bool hasQualifiers, bool hasNotes)
    {
        using StringWriter writer = new();
        using (var csv = CsvWriter.Create(writer, new CsvWriterOptions { NewLine = writer.NewLine }, leaveOpen: true))
        {
            csv.WriteText(Printable(series.Quantity));
            EndRow("Qualifier", "Comment");
            foreach (SavedResult result in results)
            {
                csv.WriteField(result.Value);
                EndRow(result.Qualifier, result.Note);
            }

            void EndRow(string qualifier, string note)
            {
                if (hasQualifiers)
                {
                    csv.WriteText(Printable(qualifier));
                }

                if (hasNotes)
                {
                    csv.WriteText(Printable(note));
                }

                csv.EndRecord();
            }
        }

        string text = writer.ToString();
        return Ascii.IsValid(text) ? text : CsvText.ByteOrderMark + text;
    }

    private static string Printable(string text) => string.Concat(text.Where(letter => !char.IsControl(letter)));

    private static bool ReadAlike(string list, string table) =>
        Read(list) is [var plain] && Read(table) is [var qualified]
        && qualified.Label == plain.Label
        && qualified.Entries.SequenceEqual(plain.Entries)
        && qualified.Skipped.Count == plain.Skipped.Count
        && qualified.Doubts.Count <= plain.Doubts.Count
        && (qualified.Refusal is null || plain.Refusal is not null);

    private static IReadOnlyList<Series> Read(string text)
    {
        try
        {
            return DataSet.Read(new Source("saved.csv", Encoding.UTF8.GetBytes(text)), new ReadOptions()).Series;
        }
        catch (InputException)
        {
            return [];
        }
    }
}

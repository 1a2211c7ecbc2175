using CsvHelper;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Files;

/// <summary>Splits CSV and its relatives into cells.</summary>
internal static class DelimitedReader
{
    /// <summary>No text file holds this, so it keeps each line whole while quotes are still understood.</summary>
    public const char NoDelimiter = '\u001F';

    /// <param name="isExcerpt">The text may end inside a quoted cell.</param>
    public static Grid Read(ReadOnlyMemory<byte> text, char delimiter, int linesAbove, bool isExcerpt = false)
    {
        Quotes quotes = text.Span.Contains((byte)'"') ? Quotes.WrapCells : Quotes.None;
        return Grid.InPlace(text, (byte)delimiter, linesAbove, quotes)
            ?? (QuotesAreText(text.Span, (byte)delimiter)
                ? Grid.InPlace(text, (byte)delimiter, linesAbove, Quotes.AreText)!
                : ReadQuoted(text, delimiter, linesAbove, isExcerpt));
    }

    /// <summary>
    /// Whether a quotation mark would swallow rows. A line that leaves one open has too few cells if the quote is real,
    /// and all of them if it is a ditto mark or an inch.
    /// </summary>
    private static bool QuotesAreText(ReadOnlySpan<byte> text, byte delimiter)
    {
        int usual = 0, open = 0;
        bool hasDitto = false;
        foreach (Range range in text.Split((byte)'\n'))
        {
            ReadOnlySpan<byte> line = text[range].TrimEnd((byte)'\r');
            int delimiters = line.Count(delimiter);
            if (int.IsEvenInteger(line.Count((byte)'"')))
            {
                usual = open == 0 ? Math.Max(usual, delimiters) : usual;
            }
            else if (delimiters == usual && usual > 0)
            {
                open++;
                hasDitto |= HasLoneQuote(line, delimiter);
            }
            else
            {
                return false;
            }
        }

        return hasDitto || (open > 0 && delimiter == '\t');
    }

    private static bool HasLoneQuote(ReadOnlySpan<byte> line, byte delimiter)
    {
        foreach (Range cell in line.Split(delimiter))
        {
            if (line[cell].Trim((byte)' ') is [(byte)'"'])
            {
                return true;
            }
        }

        return false;
    }

    private static Grid ReadQuoted(ReadOnlyMemory<byte> text, char delimiter, int linesAbove, bool isExcerpt)
    {
        int lines = text.Span.Count((byte)'\n') + 1;
        Grid grid = new(
            text.Length,
            Math.Min(lines, text.Length / 2),
            Math.Min(lines + text.Span.Count((byte)delimiter), text.Length / 2));
        int lastLine = linesAbove;
        CsvReaderOptions options = new()
        {
            Separator = delimiter,
            Mode = isExcerpt && int.IsOddInteger(text.Span.Count((byte)'"')) ? CsvMode.NoEscape : CsvMode.Rfc4180,
            HasHeader = false,
            SkipEmptyLines = false,
            TrackLineNumbers = true,
            TrimWhitespace = delimiter != '\t',
            OnMalformedRecord = record =>
            {
                // A second opening quote closes a forgotten first one, and the rows between would vanish into one cell.
                bool swallowsRows = record.Reason == CsvMalformedReason.TextAfterClosingQuote
                    && record.RawRecord.TrimEnd().Contains('\n', StringComparison.Ordinal);
                if (!isExcerpt && (swallowsRows || record.Reason == CsvMalformedReason.UnterminatedQuote))
                {
                    throw new InputException(
                        $"Line {linesAbove + record.LineNumber} opens a quotation mark that is never closed. "
                            + "The file may be cut short.");
                }
            },
        };

        try
        {
            using var reader = CsvReader.Create(text, options);
            while (reader.Read())
            {
                lastLine = linesAbove + (int)reader.LineNumber;
                for (int field = 0; field < reader.FieldCount; field++)
                {
                    grid.Add(reader.GetSpan(field), lastLine);
                }

                grid.EndRow(lastLine);
            }
        }
        catch (CsvFormatException failure)
        {
            throw new InputException(
                $"The text after line {lastLine} cannot be split into cells: {failure.Message}", failure);
        }

        return grid;
    }
}

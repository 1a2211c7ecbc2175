using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Files;

/// <summary>Finds out how a text file separates its values, and reads it accordingly.</summary>
internal static class TextFile
{
    private const int ExcerptBytes = 1 << 16;
    private const int ExcerptRows = 100;

    /// <summary>In order of preference: a comma is the likeliest to mean something else.</summary>
    private const string Delimiters = "\t;|,";

    public static Table Read(Source source, TableOptions options)
    {
        DecodedText decoded = TextDecoder.Decode(source.Bytes, options.Encoding);
        ReadOnlyMemory<byte> whole = decoded.Utf8;
        if (Markup.IsOne(whole.Span))
        {
            return Markup.Read(source, options, decoded);
        }

        if (whole.Span.StartsWith("\"**PROJ\""u8))
        {
            throw new InputException("This is an AGS3 file. Ask the laboratory for AGS4, or convert it.");
        }

        RefuseOverlongLines(whole.Span);
        var preamble = Preamble.Of(whole.Span);
        ReadOnlyMemory<byte> text = WrappedLines.Unwrap(whole[preamble.Bytes..]);
        ReadOnlyMemory<byte> excerpt = Excerpt(text);
        bool isDat = source.Name.EndsWith(".dat", StringComparison.OrdinalIgnoreCase);
        char? delimiter = options.Delimiter ?? preamble.Delimiter
            ?? Sniff(
                excerpt, preamble.Lines, isDat, source.Name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase), options);
        Grid grid = delimiter is null or ' '
            ? SpacedReader.Read(text.Span, preamble.Lines, asList: delimiter is null)
            : DelimitedReader.Read(text, delimiter.Value, preamble.Lines);
        grid = text.Span.Contains((byte)'"') ? Dittos.Resolve(grid) : grid;
        string shape = delimiter switch
        {
            null => "a list of values",
            DelimitedReader.NoDelimiter => "one column",
            _ => "separated by "
                + delimiter switch
                {
                    ',' => "commas",
                    ';' => "semicolons",
                    '\t' => "tabs",
                    ' ' => "spaces",
                    _ =>
                    $"\"{delimiter}\""
                },
        };
        SheetChoice choice = new(options, TableOf);
        return AgsFile.IsOne(grid)
            ? choice.Pick(AgsFile.Read(grid, keepsAll: options.Sheet is not null), "group")
            : choice.Pick([new Sheet("", grid) { HeaderLine = delimiter is null ? 0 : null }], "table");

        Table TableOf(Sheet sheet) => new(source, sheet, options, preamble, decoded.Doubt)
        {
            Format = $"text in {decoded.EncodingName}, {shape}",
            Found = new()
            {
                Encoding = decoded.EncodingName,
                Delimiter = delimiter == DelimitedReader.NoDelimiter ? null : delimiter,
            },
            IsStrictList = isDat && grid.Width == 1,
            HasFixedWidth = true,
            PointMayGroupThousands = delimiter == ';',
        };
    }

    private static void RefuseOverlongLines(ReadOnlySpan<byte> text)
    {
        for (int start = 0; text.Length - start > InputLimits.LineBytes;)
        {
            int lastEnd = text.Slice(start, InputLimits.LineBytes).LastIndexOf((byte)'\n');
            start += lastEnd >= 0 ? lastEnd + 1 : throw InputLimits.LineTooLong(text[..start].Count((byte)'\n') + 1);
        }
    }

    private static ReadOnlyMemory<byte> Excerpt(ReadOnlyMemory<byte> text)
    {
        int end = 0;
        for (int rows = 0; end < text.Length && (rows < 10 || (rows < ExcerptRows && end < ExcerptBytes));)
        {
            int length = text.Span[end..].IndexOf((byte)'\n') is >= 0 and int next ? next + 1 : text.Length - end;
            rows += length > 2 ? 1 : 0;
            end += length;
        }

        return text[..end];
    }

    /// <summary>Null for a list. The delimiter that leaves the most results standing wins.</summary>
    private static char? Sniff(ReadOnlyMemory<byte> excerpt, int linesAbove, bool isDat, bool isCsv, TableOptions options)
    {
        Grid words = SpacedReader.Read(excerpt.Span, linesAbove, asList: true);
        CellReader cells = new(words);
        bool[] isValue = [.. Enumerable.Range(0, words.RowCount).Select(row => cells[row, 0].IsResult)];
        bool startsWithValue = words.RowCount > 0
            && (isValue[0] || !words.TextAt(0, 0).Any(char.IsLetter) || words[0, 0][0] is >= (byte)'0' and <= (byte)'9');
        bool isList = startsWithValue && 2 * isValue.Count(value => value) >= isValue.Length;
        if (isList && (isDat || (!isCsv && !excerpt.Span.ContainsAny(",;\t"u8))))
        {
            return null;
        }

        Grid lines = DelimitedReader.Read(excerpt, DelimitedReader.NoDelimiter, linesAbove, isExcerpt: true);
        (char Delimiter, int Results) best = (DelimitedReader.NoDelimiter, Results(lines));
        foreach (char delimiter in Delimiters.Where(delimiter => excerpt.Span.Contains((byte)delimiter)))
        {
            Grid grid = DelimitedReader.Read(excerpt, delimiter, linesAbove, isExcerpt: true);
            int results = Results(grid);
            bool wins = results > best.Results || (results == best.Results && best.Delimiter == DelimitedReader.NoDelimiter
                && grid.Width > 1 && (results == 0 || grid.Length(0) > 1));
            if (wins && !(delimiter == ',' && CommasAreInNumbers(lines, grid, options)))
            {
                best = (delimiter, results);
            }
        }

        if (best.Results == 0 && !isCsv && SpacedReader.Read(excerpt.Span, linesAbove, asList: false) is var aligned
            && Results(aligned) > 0)
        {
            return aligned.Length(0) == aligned.Length(aligned.RowCount - 1) || !isDat ? ' ' : null;
        }

        return best.Delimiter;
    }

    /// <summary>Whether lines such as 1,5 are one number each. The heading above them tells.</summary>
    private static bool CommasAreInNumbers(Grid lines, Grid split, TableOptions options)
    {
        int first = Enumerable.Range(0, lines.RowCount)
            .FirstOrDefault(row => Cell.Parse(lines.TextAt(row, 0)).Kind == CellKind.Number, -1);
        if (first < 0 || first >= split.RowCount || 5 * Results(lines) < 3 * (lines.RowCount - first))
        {
            return false;
        }

        if (first > 0)
        {
            return split.Length(first - 1) == 1;
        }

        if (options.DecimalMark is not null || Enumerable.Range(0, split.RowCount).Any(row => split.Length(row) == 1))
        {
            return true;
        }

        throw new InputException(
            $"Line {lines.Line(0)}, {InputException.Quote(lines.TextAt(0, 0))}, may be one number or two columns. "
                + ReadingHints.SettleCommas);
    }

    private static int Results(Grid grid) => new CellReader(grid).CountResults();
}

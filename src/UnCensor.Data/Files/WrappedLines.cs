using System.Text;

namespace UnCensor.Data.Files;

/// <summary>
/// A spreadsheet program that opens a CSV file as one column saves each whole line in quotation marks.
/// </summary>
internal static class WrappedLines
{
    /// <summary>Any other text comes back as it is.</summary>
    public static ReadOnlyMemory<byte> Unwrap(ReadOnlyMemory<byte> text)
    {
        bool isHeader = true;
        foreach (Range range in text.Span.Split((byte)'\n'))
        {
            ReadOnlySpan<byte> line = text.Span[range].TrimEnd((byte)'\r');
            if (isHeader ? !IsWrappedHeader(line) : !line.IsEmpty && !IsOneCell(line))
            {
                return text;
            }

            isHeader = false;
        }

        IEnumerable<string> lines = Encoding.UTF8.GetString(text.Span).Split('\n').Select(line => line.TrimEnd('\r'))
            .Select(line => line.Length == 0 ? "" : line[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal));
        return Encoding.UTF8.GetBytes(string.Join('\n', lines));
    }

    // "Lead, total" is the name of one column.
    private static bool IsWrappedHeader(ReadOnlySpan<byte> line) =>
        IsOneCell(line) && line.Count((byte)',') - line.Count(", "u8) > 1 && line[1] > '9';

    private static bool IsOneCell(ReadOnlySpan<byte> line) => line is [(byte)'"', .. var inside, (byte)'"']
        && inside.Count((byte)'"') == 2 * inside.Count("\"\""u8) && inside.Count((byte)',') > 1;
}

using System.Text;
using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Files;

/// <summary>Reads values that are separated by spaces: UnCensor 4.0's lists, and tables aligned with spaces.</summary>
internal static class SpacedReader
{
    private static ReadOnlySpan<byte> Spaces => " \t\r\f\u001A"u8;

    /// <param name="asList">Whether every value gets a row of its own.</param>
    public static Grid Read(ReadOnlySpan<byte> text, int linesAbove, bool asList)
    {
        int lines = Math.Min(text.Count((byte)'\n') + 1, text.Length / 2);
        Grid grid = new(text.Length, lines, lines);
        int number = linesAbove;
        foreach (Range range in text.Split((byte)'\n'))
        {
            number++;
            ReadOnlySpan<byte> line = text[range].Trim(Spaces);

            // "0.5 U" and "ND (0.5)" are one value each, and "1 234" is two.
            bool isOneValue = asList && line.ContainsAny(Spaces) && line.ContainsAnyInRange((byte)'A', (byte)'z')
                && Cell.Parse(Encoding.UTF8.GetString(line)).IsResult;
            while (!line.IsEmpty)
            {
                int length = isOneValue ? line.Length : WordLength(line);
                grid.Add(line[..length], number);
                line = line[length..].TrimStart(Spaces);
                if (asList || line.IsEmpty)
                {
                    grid.EndRow(number);
                }
            }
        }

        return grid;
    }

    // A sign that stands alone belongs to the number after it.
    private static int WordLength(ReadOnlySpan<byte> line)
    {
        int end = line.IndexOfAny(Spaces);
        if (end < 0)
        {
            return line.Length;
        }

        ReadOnlySpan<byte> word = line[..end], rest = line[end..].TrimStart(Spaces);
        bool isSign = word.SequenceEqual("<"u8) || word.SequenceEqual("<="u8) || word.SequenceEqual("≤"u8)
            || word.SequenceEqual(">"u8);
        return !isSign ? end
            : rest.IndexOfAny(Spaces) is >= 0 and int next ? line.Length - rest.Length + next : line.Length;
    }
}

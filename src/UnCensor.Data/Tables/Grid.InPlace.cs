using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UnCensor.Data.Files;
using UnCensor.Numerics;

namespace UnCensor.Data.Tables;

// Text whose quotation marks, if any, only wrap cells within a line needs no parser: it is fenced where it lies, with
// no copy.
internal sealed partial class Grid
{
    private const int BytesWorthSharing = 1 << 20;

    /// <summary>Null if the quotation marks do more than wrap cells, and so need a parser.</summary>
    public static Grid? InPlace(ReadOnlyMemory<byte> text, byte delimiter, int linesAbove, Quotes quotes)
    {
        ArraySegment<byte> all = MemoryMarshal.TryGetArray(text, out ArraySegment<byte> own) ? own : text.ToArray();
        int split = all.Count > BytesWorthSharing && all.AsSpan(all.Count / 2).IndexOf((byte)'\n') is >= 0 and int next
            ? all.Count / 2 + next
            : all.Count;
        (int firstLines, int firstCells) = Count(all[..split], delimiter);
        (int lines, int cells) = split < all.Count ? Count(all[(split + 1)..], delimiter) : default;
        (lines, cells) = (lines + firstLines, cells + firstCells);

        // Text that is mostly separators is mostly empty rows, and these take no room.
        bool isDense = cells <= all.Count / 2;
        Grid grid = new(all.Array!, isDense ? lines : 0, isDense ? cells : 0, all.Offset)
        {
            _keepsQuotes = quotes != Quotes.None,
        };
        if (split == all.Count || !isDense)
        {
            return grid.Fence(all, delimiter, linesAbove, quotes) ? grid : null;
        }

        // The second half is fenced at the same time, into the same arrays, as if the first had no empty rows.
        var second = (Grid)grid.MemberwiseClone();
        (second.RowCount, second._lastFence) = (firstLines + 1, firstLines + firstCells + 1);
        (grid._firstFences[second.RowCount], grid._fences[second._lastFence]) = (second._lastFence, all.Offset + split);
        bool[] isFenced = new bool[2];
        Cores.For(
            2,
            half => isFenced[half] = (half == 0 ? grid : second)
                .Fence(half == 0 ? all[..split] : all[(split + 1)..], delimiter, linesAbove + half * firstLines, quotes),
            default);
        if (isFenced.Contains(false))
        {
            return null;
        }

        grid.Append(second, firstLines + 1);
        return grid;
    }

    private static (int Lines, int Cells) Count(ReadOnlySpan<byte> text, byte delimiter)
    {
        int lines = text.Count((byte)'\n') + 1;
        return (lines, lines + text.Count(delimiter));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Fence(ArraySegment<byte> text, byte delimiter, int line, Quotes quotes)
    {
        ReadOnlySpan<byte> bytes = text;
        Span<byte> tail = stackalloc byte[ByteBlock.Length];
        bytes[(bytes.Length - bytes.Length % tail.Length)..].CopyTo(tail);

        // Two threads that wrote to neighbouring objects would fight over one cache line.
        var own = (Grid)MemberwiseClone();
        QuoteMask quoted = new();
        for (int start = 0; start < bytes.Length; start += tail.Length)
        {
            ByteBlock block = new(start + tail.Length <= bytes.Length ? bytes[start..] : tail);
            ulong lineEnds = block.Find((byte)'\n');
            ulong found = lineEnds | block.Find(delimiter);
            if (quotes == Quotes.WrapCells && !quoted.TryRemoveQuoted(block, lineEnds, ref found))
            {
                return false;
            }

            for (; found != 0; found &= found - 1)
            {
                int lane = BitOperations.TrailingZeroCount(found);
                own.AddFence(text.Offset + start + lane, line + 1);
                if ((lineEnds >> lane & 1) != 0)
                {
                    own.EndRow(++line);
                }
            }
        }

        own.AddFence(text.Offset + bytes.Length, ++line);
        own.EndRow(line);
        (_fences, _firstFences, _lines, _lastFence, RowCount, Width) =
            (own._fences, own._firstFences, own._lines, own._lastFence, own.RowCount, own.Width);
        return !quoted.IsOpen;
    }

    /// <summary>Closes the gap before rows that were fenced further on in the same arrays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Append(Grid later, int firstRow)
    {
        int firstFence = _firstFences[firstRow], gap = firstFence - _lastFence;
        Array.Copy(_fences, firstFence, _fences, _lastFence, later._lastFence + 1 - firstFence);
        Array.Copy(_lines, firstRow, _lines, RowCount, later.RowCount - firstRow);
        for (int row = firstRow + 1; row <= later.RowCount; row++)
        {
            _firstFences[++RowCount] = _firstFences[row] - gap;
        }

        (_lastFence, Width) = (later._lastFence - gap, Math.Max(Width, later.Width));
    }
}

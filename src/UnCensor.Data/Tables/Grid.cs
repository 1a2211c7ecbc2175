using System.Collections;
using System.Runtime.CompilerServices;
using System.Text;
using UnCensor.Data.Cells;

namespace UnCensor.Data.Tables;

/// <summary>
/// The non-empty rows of a file or sheet. Cells stay UTF-8 in one buffer, since a million strings would cost more than
/// the analysis. Each cell lies between two fences, which are the places of the separators around it.
/// </summary>
internal sealed partial class Grid
{
    private const int Slack = 4;

    private byte[] _bytes;
    private int[] _fences;
    private int[] _firstFences;
    private int[] _lines;
    private int _lastFence;
    private BitArray? _isBeforeNumber;
    private HashSet<int>? _repeats;
    private bool _keepsQuotes;

    public Grid(int expectedBytes = 256, int expectedRows = 16, int expectedCells = 16)
        : this(GC.AllocateUninitializedArray<byte>(expectedBytes + 2), expectedRows, expectedCells, start: 0)
    {
    }

    private Grid(byte[] bytes, int expectedRows, int expectedCells, int start)
    {
        _bytes = bytes;
        _fences = GC.AllocateUninitializedArray<int>(expectedCells + expectedRows + Slack);
        _firstFences = GC.AllocateUninitializedArray<int>(expectedRows + Slack);
        _lines = GC.AllocateUninitializedArray<int>(expectedRows + Slack);
        (_fences[0], _firstFences[0]) = (start - 1, 0);
    }

    public int RowCount { get; private set; }

    /// <summary>The length of the longest row.</summary>
    public int Width { get; private set; }

    public bool HasRepeats => _repeats is not null;

    /// <summary>Without outer spaces; empty beyond the end of a short row.</summary>
    public ReadOnlySpan<byte> this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int fence = _firstFences[row] + column;
            if (fence + 1 >= _firstFences[row + 1])
            {
                return default;
            }

            ReadOnlySpan<byte> cell = new(_bytes, _fences[fence] + 1, _fences[fence + 1] - _fences[fence] - 1);
            return cell.IsEmpty || (cell[0] > '"' && cell[^1] > ' ') ? cell : Trimmed(cell);
        }
    }

    /// <summary>The row's number as the user's editor or spreadsheet shows it.</summary>
    public int Line(int row) => _lines[row];

    /// <summary>The row at a <see cref="Line"/>; negative if there is none.</summary>
    public int RowAt(int line) => line - _lines[0] is var guess && guess >= 0 && guess < RowCount && _lines[guess] == line
        ? guess
        : Array.BinarySearch(_lines, 0, RowCount, line);

    public int Length(int row) => _firstFences[row + 1] - _firstFences[row] - 1;

    public string TextAt(int row, int column) => Text.Tidy(Encoding.UTF8.GetString(this[row, column]));

    public string[] Texts(int row)
    {
        string[] texts = new string[Length(row)];
        for (int column = 0; column < texts.Length; column++)
        {
            texts[column] = TextAt(row, column);
        }

        return texts;
    }

    public int FilledCells(int row) => Enumerable.Range(0, Length(row)).Count(column => !this[row, column].IsEmpty);

    /// <summary>
    /// Whether a workbook held the cell as a number, so that its decimal mark is ours and not the author's.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsStoredAsNumber(int row, int column) =>
        _isBeforeNumber is not null && column < Length(row) && _isBeforeNumber[_firstFences[row] + column];

    /// <summary>Whether the cell only repeats the one above, with which a workbook merged it.</summary>
    public bool IsRepeat(int row, int column) =>
        _repeats is not null && column < Length(row) && _repeats.Contains(_firstFences[row] + column);

    public void AddRepeat(string cell, bool storedAsNumber, int line)
    {
        (_repeats ??= []).Add(_lastFence);
        Add(cell, storedAsNumber, line);
    }

    public void Add(string cell, bool storedAsNumber, int line)
    {
        _isBeforeNumber ??= new BitArray(0);
        _isBeforeNumber.Length = Math.Max(_isBeforeNumber.Length, _fences.Length);
        _isBeforeNumber[_lastFence] = storedAsNumber;
        Add(Encoding.UTF8.GetBytes(cell), line);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<byte> cell, int line)
    {
        int start = _fences[_lastFence] + 1;
        Reserve(ref _bytes, start + cell.Length + 1);
        cell.CopyTo(_bytes.AsSpan(start));
        AddFence(start + cell.Length, line);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndRow(int line)
    {
        int first = _firstFences[RowCount], end = _fences[_lastFence], length = _lastFence - first;
        Reserve(ref _firstFences, RowCount + 2);
        Reserve(ref _lines, RowCount + 2);
        Reserve(ref _fences, _lastFence + 2);
        _firstFences[RowCount + 1] = _lastFence + 1;
        if (!this[RowCount, 0].IsEmpty || FilledCells(RowCount) > 0)
        {
            Width = Math.Max(Width, length);
            _lines[RowCount++] = line;
        }

        _lastFence = _firstFences[RowCount];
        _fences[_lastFence] = end;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<byte> Trimmed(ReadOnlySpan<byte> cell)
    {
        cell = cell[^1] == '\r' ? cell[..^1] : cell;
        cell = _keepsQuotes && cell is [(byte)'"', .. var quoted, (byte)'"'] ? quoted : cell;
        return cell.IsEmpty || (cell[0] > ' ' && cell[^1] > ' ') ? cell : cell[Ascii.Trim(cell)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Reserve<T>(ref T[] array, int needed)
    {
        if (needed > array.Length)
        {
            Array.Resize(ref array, Math.Max(needed, array.Length + array.Length / 2));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddFence(int place, int line)
    {
        if (_lastFence - _firstFences[RowCount] >= InputLimits.Columns)
        {
            throw InputLimits.TooManyColumns(line);
        }

        Reserve(ref _fences, _lastFence + 2);
        _fences[++_lastFence] = place;
    }
}

using System.Runtime.CompilerServices;
using System.Text;
using UnCensor.Data.Cells;

namespace UnCensor.Data.Tables;

/// <summary>The non-empty rows of a file or sheet. Cells are UTF-8 in one buffer, since a million strings would cost more than the analysis.</summary>
internal sealed class Grid(int expectedBytes = 256, int expectedRows = 16, int expectedCells = 16)
{
    private byte[] _bytes = GC.AllocateUninitializedArray<byte>(expectedBytes);
    private int[] _cellStarts = new int[expectedCells + 2];
    private int[] _rowStarts = new int[expectedRows + 2];
    private int[] _lines = new int[expectedRows + 2];
    private int _cellCount;
    private List<bool>? _storedAsNumber;

    public int RowCount { get; private set; }

    /// <summary>The length of the longest row.</summary>
    public int Width { get; private set; }

    /// <summary>Empty beyond the end of a short row.</summary>
    public ReadOnlySpan<byte> this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int cell = _rowStarts[row] + column;
            return cell < _rowStarts[row + 1] ? _bytes.AsSpan(_cellStarts[cell], _cellStarts[cell + 1] - _cellStarts[cell]) : default;
        }
    }

    /// <summary>The row's number as the user's editor or spreadsheet shows it.</summary>
    public int Line(int row) => _lines[row];

    public int Length(int row) => _rowStarts[row + 1] - _rowStarts[row];

    public string TextAt(int row, int column) => Text.Tidy(Encoding.UTF8.GetString(this[row, column]));

    public string[] Texts(int row) => [.. Enumerable.Range(0, Length(row)).Select(column => TextAt(row, column))];

    public int FilledCells(int row) => Enumerable.Range(0, Length(row)).Count(column => !this[row, column].IsEmpty);

    /// <summary>Whether a workbook held the cell as a number, so that its decimal mark is ours and not the author's.</summary>
    public bool IsStoredAsNumber(int row, int column) => _storedAsNumber is not null && column < Length(row) && _storedAsNumber[_rowStarts[row] + column];

    public void Add(string cell, bool storedAsNumber)
    {
        (_storedAsNumber ??= []).Add(storedAsNumber);
        Add(Encoding.UTF8.GetBytes(cell));
    }

    public void Add(ReadOnlySpan<byte> cell)
    {
        if (!cell.IsEmpty && (cell[0] <= ' ' || cell[^1] <= ' '))
        {
            cell = cell[Ascii.Trim(cell)];
        }

        int start = _cellStarts[_cellCount];
        Reserve(ref _bytes, start + cell.Length);
        Reserve(ref _cellStarts, _cellCount + 2);
        cell.CopyTo(_bytes.AsSpan(start));
        _cellStarts[++_cellCount] = start + cell.Length;
    }

    public void EndRow(int line)
    {
        int first = _rowStarts[RowCount];
        if (_cellCount - first > InputLimits.Columns)
        {
            throw InputLimits.TooManyColumns(line);
        }

        if (_cellStarts[first] == _cellStarts[_cellCount])
        {
            _storedAsNumber?.RemoveRange(first, _cellCount - first);
            _cellCount = first;
            return;
        }

        Reserve(ref _rowStarts, RowCount + 2);
        Reserve(ref _lines, RowCount + 2);
        Width = Math.Max(Width, _cellCount - first);
        _lines[RowCount] = line;
        _rowStarts[++RowCount] = _cellCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Reserve<T>(ref T[] array, int needed)
    {
        if (needed > array.Length)
        {
            Array.Resize(ref array, Math.Max(needed, array.Length + array.Length / 2));
        }
    }
}

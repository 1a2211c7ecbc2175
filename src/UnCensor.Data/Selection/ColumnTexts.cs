using System.Runtime.CompilerServices;
using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;
using UnCensor.Numerics;

namespace UnCensor.Data.Selection;

/// <summary>
/// Numbers the different texts of a column, whatever their letter case, in the rows that the filters keep.
/// </summary>
internal sealed class ColumnTexts
{
    private const int RowsPerPart = 250_000;

    private readonly Grid _grid;
    private readonly int _column;
    private readonly Dictionary<string, int> _numbers = new(Text.Comparer);
    private readonly string?[] _spellings;

    public ColumnTexts(Table table, Column column, int[] keyOfRow)
    {
        (_grid, _column) = (table.Grid, column.Index);
        OfRow = GC.AllocateUninitializedArray<int>(keyOfRow.Length);
        Cores.For(
            (table.RowCount + RowsPerPart - 1) / RowsPerPart,
            () => new CellCache<int>(Number),
            (part, numbers) => Fill(keyOfRow, table.Heading.FirstDataRow + part * RowsPerPart, numbers),
            default);
        _spellings = new string?[Count];
    }

    /// <summary>The numbers depend on which thread came first, so they must not order anything.</summary>
    public int[] OfRow { get; }

    public int Count => _numbers.Count;

    /// <summary>The text as it stands in the first row that asks for it.</summary>
    public string FirstSpelling(int number, int row) => _spellings[number] ??= _grid.TextAt(row, _column);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(int[] keyOfRow, int first, CellCache<int> numbers)
    {
        for (int row = first; row < Math.Min(first + RowsPerPart, keyOfRow.Length); row++)
        {
            OfRow[row] = keyOfRow[row] == RowKeys.FilteredOut ? RowKeys.FilteredOut : numbers[_grid[row, _column]];
        }
    }

    private int Number(string text)
    {
        lock (_numbers)
        {
            return !_numbers.TryAdd(text, Count) ? _numbers[text]
                : Count <= InputLimits.Series ? Count - 1 : throw RowKeys.TooManySeries();
        }
    }
}

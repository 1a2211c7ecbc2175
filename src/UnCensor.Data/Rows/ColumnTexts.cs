using System.Runtime.CompilerServices;
using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;
using UnCensor.Numerics;

namespace UnCensor.Data.Rows;

/// <summary>
/// Numbers the different texts of a column, whatever their letter case, in the rows that the filters keep.
/// </summary>
internal sealed class ColumnTexts
{
    private const int RowsPerPart = 250_000;

    private readonly Grid _grid;
    private readonly int _column;
    private readonly Func<string, string>? _meaning;
    private readonly Dictionary<string, int> _numbers = new(Text.Comparer);
    private readonly string?[] _spellings;

    /// <param name="meaning">Where several codes stand for one thing, gives its name.</param>
    public ColumnTexts(Table table, Column column, int[] keyOfRow, Func<string, string>? meaning = null)
    {
        (_grid, _column, _meaning) = (table.Grid, column.Index, meaning);
        OfRow = GC.AllocateUninitializedArray<int>(keyOfRow.Length);
        Cores.For(
            (table.RowCount + RowsPerPart - 1) / RowsPerPart,
            () => new CellCache<int>(text => Number(MeaningOf(text))),
            (part, numbers) => Fill(keyOfRow, table.Heading.FirstDataRow + part * RowsPerPart, numbers),
            default);
        _spellings = new string?[Count];
    }

    /// <summary>The numbers depend on which thread came first, so they must not order anything.</summary>
    public int[] OfRow { get; }

    public int Count => _numbers.Count;

    /// <summary>The text as it stands in the first row that asks for it.</summary>
    public string FirstSpelling(int number, int row) => _spellings[number] ??= MeaningOf(_grid.TextAt(row, _column));

    private string MeaningOf(string text) => _meaning is null || Marks.IsBlank(text) ? text : _meaning(text);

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

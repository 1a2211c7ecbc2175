using System.Runtime.CompilerServices;
using UnCensor.Data.Cells;

namespace UnCensor.Data.Tables;

/// <summary>Reads a grid's cells as results. Each thread needs its own.</summary>
/// <param name="nondetectTexts">The user's own words for a nondetect.</param>
internal sealed class CellReader(Grid grid, IReadOnlyList<string>? nondetectTexts = null)
{
    private readonly CellCache<Cell> _unusual = new(text => Parse(text, nondetectTexts ?? []));
    private readonly bool _triesPlain = nondetectTexts is null or [];

    public Cell this[int row, int column]
    {
        get
        {
            ReadOnlySpan<byte> text = grid[row, column];
            if (!_triesPlain || !Cell.TryPlain(text, out Cell cell))
            {
                cell = _unusual[text];
            }

            return grid.IsStoredAsNumber(row, column)
                ? cell with { Numeral = new Numeral(cell.Numeral.WithPoint, cell.Numeral.WithPoint) }
                : cell;
        }
    }

    /// <summary>Whether the cell is written as "1.5" or "&lt;1.5". Any other needs the indexer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsPlainNumber(int row, int column, out Cell cell) =>
        Cell.TryPlain(grid[row, column], out cell) && cell.Kind == CellKind.Number
            && _triesPlain && !grid.IsStoredAsNumber(row, column);

    /// <summary>How many cells of the first rows hold a result.</summary>
    public int CountResults(int mostRows = int.MaxValue) => Enumerable.Range(0, Math.Min(grid.RowCount, mostRows))
        .Sum(row => Enumerable.Range(0, grid.Length(row)).Count(column => this[row, column].IsResult));

    private static Cell Parse(string text, IReadOnlyList<string> nondetectTexts)
    {
        foreach (string mark in nondetectTexts.Where(mark => mark.Length > 0))
        {
            if (Text.Comparer.Equals(text, mark))
            {
                return new Cell(CellKind.MarkOnly, Mark: Mark.Nondetect);
            }

            string rest = text.StartsWith(mark, StringComparison.OrdinalIgnoreCase) ? text[mark.Length..]
                : text.EndsWith(mark, StringComparison.OrdinalIgnoreCase) ? text[..^mark.Length]
                : "";
            if (!mark.Any(char.IsAsciiDigit) && Cell.Parse(text).Kind != CellKind.Missing
                && Cell.Parse(rest.Trim(' ', '(', ')')) is { Kind: CellKind.Number } marked)
            {
                return marked with { Mark = Mark.Nondetect };
            }
        }

        return Cell.Parse(text);
    }
}

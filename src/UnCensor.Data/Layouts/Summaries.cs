using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Layouts;

/// <summary>Recognises means and totals by their arithmetic, whatever they are called.</summary>
internal static class Summaries
{
    /// <summary>Summaries are typed or computed in small tables.</summary>
    private const int MostRows = 2000;

    private const int LongestRun = 60;

    /// <summary>The samples of a cross-tab that hold, in every row, the mean of some columns before them.</summary>
    public static Column[] Among(Table table, Column[] samples)
    {
        CellReader cells = new(table.Grid);
        int[] rows = [.. table.DataRows.Take(MostRows)];
        return [.. samples.Where(
            (column, place) => column.Nondetects == 0 && Enumerable.Range(2, Math.Clamp(place - 1, 0, LongestRun))
                .Any(run => IsMeanOf(column, samples[(place - run)..place])))];

        bool IsMeanOf(Column column, Column[] parts) => Agree(
            rows.Select(row =>
                Compare(table.Grid, cells, (row, column.Index), parts.Select(part => (row, part.Index)), asSum: false)),
            least: 3);
    }

    /// <summary>Whether a row holds, in every result column, the mean or the sum of the rows above it.</summary>
    public static bool SumsUp(Table table, IEnumerable<Column> results, int row)
    {
        CellReader cells = new(table.Grid);
        int[] above = [.. table.DataRows.TakeWhile(other => other < row).Take(MostRows + 1)];
        return above.Length is > 2 and <= MostRows && (Holds(asSum: false) || Holds(asSum: true));

        bool Holds(bool asSum) => Agree(
            results.Select(column =>
                Compare(table.Grid, cells, (row, column.Index), above.Select(other => (other, column.Index)), asSum)),
            least: 2);
    }

    private static bool Agree(IEnumerable<bool?> comparisons, int least) =>
        !comparisons.Contains(false) && comparisons.Count(agrees => agrees == true) >= least;

    /// <summary>
    /// Null where a match would prove nothing: among nondetects, or values so alike that any of them would pass.
    /// </summary>
    private static bool? Compare(
        Grid grid, CellReader cells, (int Row, int Column) summary, IEnumerable<(int Row, int Column)> parts, bool asSum)
    {
        Cell own = cells[summary.Row, summary.Column];
        Cell[] others = [.. parts.Select(part => cells[part.Row, part.Column]).Where(cell => cell.IsResult)];
        if (own.Kind != CellKind.Number || others.Length < 2 || others.Any(cell => cell.Mark == Mark.Nondetect))
        {
            return null;
        }

        double[] values = Array.ConvertAll(others, cell => cell.Numeral.Under(DecimalMark.Point));
        string written = grid.TextAt(summary.Row, summary.Column);
        int decimals = written.AsSpan().LastIndexOfAny('.', ',') is >= 0 and int mark ? written.Length - mark - 1 : 0;
        double expected = asSum ? values.Sum() : values.Average(), rounding =
            Math.Max(0.51 * Math.Pow(10, -decimals), 1e-9 * Math.Abs(expected));
        bool matches = own.Mark == Mark.Detect && Math.Abs(own.Numeral.Under(DecimalMark.Point) - expected) <= rounding;
        return matches && values.Max() - values.Min() < 30 * rounding ? null : matches;
    }
}

using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Layouts;

/// <summary>Recognises means and totals by their arithmetic, whatever they are called.</summary>
internal static class Summaries
{
    /// <summary>Summaries are typed or computed in small tables.</summary>
    private const int MostRows = 2000;

    private const int LongestRun = 60;

    private const int MostRowsAtTheFoot = 6;

    private static readonly Func<double[], double>[] Statistics =
        [Enumerable.Average, Enumerable.Sum, Enumerable.Min, Enumerable.Max, Median, StandardDeviation];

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
                Compare(table.Grid, cells, (row, column.Index), parts.Select(part => (row, part.Index)), Enumerable.Average)),
            least: 3);
    }

    /// <summary>
    /// The last rows, if each holds a statistic of the rows above them in every result column. One must be the mean or the
    /// sum, since a sample may well repeat the lowest or the highest values.
    /// </summary>
    public static IEnumerable<int> AtTheFoot(Table table, Column[] results, int last)
    {
        CellReader cells = new(table.Grid);
        int top = table.Heading.FirstDataRow;
        for (int count = MostRowsAtTheFoot; count > 0 && last - top <= MostRows; count--)
        {
            int first = last - count + 1;
            IEnumerable<int> rows = Enumerable.Range(first, count);
            if (first - top > 2 && rows.All(row => Statistics.Any(statistic => Holds(row, first, statistic)))
                && rows.Any(row => Holds(row, first, Enumerable.Average) || Holds(row, first, Enumerable.Sum)))
            {
                return rows;
            }
        }

        return [];

        bool Holds(int row, int end, Func<double[], double> statistic) => Agree(
            results.Select(column => Compare(
                table.Grid,
                cells,
                (row, column.Index),
                Enumerable.Range(top, end - top).Select(other => (other, column.Index)),
                statistic)),
            least: 2);
    }

    private static double Median(double[] values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    private static double StandardDeviation(double[] values)
    {
        double mean = values.Average();
        return Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (values.Length - 1));
    }

    private static bool Agree(IEnumerable<bool?> comparisons, int least) =>
        !comparisons.Contains(false) && comparisons.Count(agrees => agrees == true) >= least;

    /// <summary>
    /// Null where a match would prove nothing: among nondetects, or values so alike that any of them would pass.
    /// </summary>
    private static bool? Compare(
        Grid grid,
        CellReader cells,
        (int Row, int Column) summary,
        IEnumerable<(int Row, int Column)> parts,
        Func<double[], double> statistic)
    {
        Cell own = cells[summary.Row, summary.Column];
        if (own.Kind != CellKind.Number || parts.Any(part => cells[part.Row, part.Column].Mark == Mark.Nondetect))
        {
            return null;
        }

        Cell[] others = [.. parts.Select(part => cells[part.Row, part.Column]).Where(cell => cell.IsResult)];
        if (others.Length < 2)
        {
            return null;
        }

        double[] values = Array.ConvertAll(others, cell => cell.Numeral.Under(DecimalMark.Point));
        string written = grid.TextAt(summary.Row, summary.Column);
        int decimals = written.AsSpan().LastIndexOfAny('.', ',') is >= 0 and int mark ? written.Length - mark - 1 : 0;
        double expected = statistic(values);
        double rounding = Math.Max(0.51 * Math.Pow(10, -decimals), 1e-9 * Math.Abs(expected));
        bool matches = own.Mark == Mark.Detect && Math.Abs(own.Numeral.Under(DecimalMark.Point) - expected) <= rounding;
        return matches && values.Max() - values.Min() < 30 * rounding ? null : matches;
    }
}

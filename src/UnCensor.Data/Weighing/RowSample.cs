using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Weighing;

/// <summary>The rows that readings are scored on. They come in runs, so that the rows of one sample stay together.</summary>
internal sealed class RowSample(Table table)
{
    private const int Runs = 20;
    private const int RowsPerRun = 30;

    private readonly CellReader _cells = new(table.Grid);
    private readonly Dictionary<Column, string[]> _texts = [];
    private readonly Dictionary<Column, double[]> _numbers = [];

    public bool IsWhole => table.RowCount <= Runs * RowsPerRun;

    /// <summary>The indices of the arrays that the other members return.</summary>
    public int[] Places => field ??= [.. Enumerable.Range(0, Rows.Length)];

    /// <summary>The columns that name a site or a sample.</summary>
    public Column[] Labels => field ??= [.. table.Columns.Where(ColumnHints.LabelsSamples)];

    private Column[] Dates => field ??= [.. table.Columns.Where(ColumnHints.HoldsDates).Take(1)];

    private int[] Rows => field ??= [.. Drawn().Where(HoldsData)];

    /// <summary>Nine in ten, since a real table has stray rows; false of none.</summary>
    public static bool NearlyAll(int[] places, Func<int, bool> test) =>
        places.Length > 0 && 10 * places.Count(test) >= 9 * places.Length;

    /// <summary>Empty for a blank of any spelling.</summary>
    public string[] Texts(Column column)
    {
        if (!_texts.TryGetValue(column, out string[]? texts))
        {
            texts = [.. Rows.Select(row => table.Grid.TextAt(row, column.Index))
                .Select(text => Marks.IsBlank(text) ? "" : text)];
            _texts[column] = texts;
        }

        return texts;
    }

    /// <summary>NaN where a cell holds none.</summary>
    public double[] Numbers(Column column)
    {
        if (!_numbers.TryGetValue(column, out double[]? numbers))
        {
            numbers = Array.ConvertAll(Rows, row => _cells[row, column.Index] is { Kind: CellKind.Number } cell
                ? cell.Numeral.Under(DecimalMark.Point)
                : double.NaN);
            _numbers[column] = numbers;
        }

        return numbers;
    }

    public int[] WithNumbers(Column column)
    {
        double[] numbers = Numbers(column);
        return Array.FindAll(Places, place => !double.IsNaN(numbers[place]));
    }

    public bool[] MarkedInCell(Column column) =>
        Array.ConvertAll(Rows, row => _cells[row, column.Index].Mark == Mark.Nondetect);

    /// <summary>The places that share a text; all as one group for no column.</summary>
    public int[][] GroupsBy(Column? column)
    {
        string[]? texts = column is null ? null : Texts(column);
        return texts is null
            ? [Places]
            : [.. Places.GroupBy(place => texts[place], Text.Comparer).Select(same => same.ToArray())];
    }

    /// <summary>Whether one column's text tells the other's.</summary>
    public bool Determines(Column column, Column other)
    {
        string[] texts = Texts(other);
        return GroupsBy(column).All(group =>
            group.Select(place => texts[place]).Where(text => text.Length > 0).Distinct(Text.Comparer).Count() <= 1);
    }

    /// <summary>How many different combinations of texts the columns hold.</summary>
    public int Combinations(params Column[] columns)
    {
        string[][] texts = Array.ConvertAll(columns, Texts);
        return Places.Select(place => string.Join('\n', texts.Select(column => column[place]))).Distinct().Count();
    }

    /// <summary>The columns that tell one visit from another: a site's label, and the date if there is one.</summary>
    public Column[] Visit(Column label) => [label, .. Dates];

    /// <summary>Whether a visit has several rows, which a column tells apart.</summary>
    public bool RepeatsWithinVisit(Column label, Column column) =>
        3 * Combinations(Visit(label)) <= 2 * Combinations([.. Visit(label), column]);

    private IEnumerable<int> Drawn() => IsWhole
        ? table.DataRows
        : Enumerable.Range(0, Runs)
            .SelectMany(run => Enumerable.Range(table.Heading.FirstDataRow + run * (table.RowCount / Runs), RowsPerRun));

    // Notes and repeated headers are no evidence.
    private bool HoldsData(int row) => (table.Grid.FilledCells(row) > 1 || _cells[row, 0].Kind != CellKind.Text)
        && !(table.Heading.Row is { } header && table.Grid[row, 0].SequenceEqual(table.Grid[header, 0])
            && table.Grid[row, 1].SequenceEqual(table.Grid[header, 1]));
}

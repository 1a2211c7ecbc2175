using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Layouts;

/// <summary>A column's name and a sample of its contents, from which its purpose is judged.</summary>
internal sealed class Column
{
    private const int SampledRows = 1000;
    private const int EnoughCells = 50;

    private readonly Table _table;
    private readonly List<int> _rows;

    private Column(Table table, int index, ColumnName name, CellReader cells)
    {
        (_table, Index, Name) = (table, index, name);

        // An even spread sees every analyte of a sorted file; a sparse column needs a closer look.
        _rows = FilledRows(step: (table.RowCount / SampledRows) | 1);
        _rows = _rows.Count < EnoughCells ? FilledRows(step: 1) : _rows;
        foreach (int row in _rows)
        {
            Cell cell = cells[row, index];
            Filled += cell.Kind is CellKind.Missing or CellKind.Empty ? 0 : 1;
            Numbers += cell.Kind == CellKind.Number ? 1 : 0;
            Results += cell.IsResult ? 1 : 0;
            Nondetects += cell.Mark == Mark.Nondetect ? 1 : 0;
            MarkedNumbers += cell is { Mark: Mark.Nondetect, Kind: CellKind.Number } ? 1 : 0;
        }
    }

    public int Index { get; }

    public string Title => _table.Names[Index];

    public ColumnName Name { get; }

    public bool IsNamed => _table.WrittenName(Index).Length > 0;

    public int Filled { get; }

    public int Numbers { get; }

    public int Results { get; }

    public int Nondetects { get; }

    public int MarkedNumbers { get; }

    public bool HoldsResults => Results > 0 && (2 * Results >= Filled || (MarkedNumbers > 0 && 5 * Results >= Filled));

    public bool HoldsText => Filled > 0 && 2 * Numbers < Filled;

    public bool HoldsTruths => Filled > 0 && Values.All(value => Marks.Truth(value) is not null);

    public bool HoldsSigns =>
        Values.Any(Marks.IsLessThan) && Values.All(value => value.Length <= 4 && !value.Any(char.IsAsciiDigit));

    /// <summary>Whole numbers that repeat, as codes do.</summary>
    public bool HoldsNumericCodes =>
        Nondetects == 0 && 2 * Values.Count <= Filled
            && Values.All(value => value.Length <= 6 && value.All(char.IsAsciiDigit));

    /// <summary>The different texts in the sample, blanks aside.</summary>
    public IReadOnlyList<string> Values =>
        field ??= [.. _rows.Select(row => _table.Grid.TextAt(row, Index)).Distinct(Text.Comparer)
            .Where(text => !Marks.IsBlank(text))];

    public static Column[] Of(Table table)
    {
        CellReader cells = new(table.Grid);
        HashSet<string> names = [.. table.Names.Select(Text.Fold)];
        return [.. Enumerable.Range(0, table.Names.Count)
            .Select(index => new Column(table, index, new ColumnName(table.WrittenName(index), names), cells))];
    }

    /// <summary>Whether most of the different texts pass a test.</summary>
    public bool Mostly(Func<string, bool> test) =>
        HoldsText && 2 * Values.Take(EnoughCells).Count(test) > Math.Min(Values.Count, EnoughCells);

    /// <summary>What a text says of a result when it stands in this column.</summary>
    public Mark MarkOf(string text) => Text.Fold(text) switch
    {
        "left" when Name.TrueIsNondetect == true => Mark.Nondetect,
        "right" when Name.TrueIsNondetect == true => Mark.Above,
        _ => Name.NamesProse ? Marks.OfWhole(text) : Marks.Of(text),
    };

    public override string ToString() => InputException.Quote(Title);

    private bool RepeatsHeader(int row) => _table.Heading.Row is { } header && _table.Grid.Width > 1
        && _table.Grid[row, Index].SequenceEqual(_table.Grid[header, Index])
        && _table.Grid.Texts(row).SequenceEqual(_table.Grid.Texts(header));

    private List<int> FilledRows(int step)
    {
        List<int> rows = [];
        for (int row = _table.Heading.FirstDataRow; row < _table.Grid.RowCount && rows.Count < 2 * SampledRows; row += step)
        {
            if (!_table.Grid[row, Index].IsEmpty && !RepeatsHeader(row))
            {
                rows.Add(row);
            }
        }

        return rows;
    }
}

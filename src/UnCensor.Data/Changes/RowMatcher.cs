using UnCensor.Data.Cells;
using UnCensor.Data.Dates;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Changes;

/// <summary>Compares the rows of a table with what a row held in an earlier version of it, value by value.</summary>
internal sealed class RowMatcher(Table table, ReadOptions options)
{
    private readonly Dictionary<string, CellValue> _values = [];
    private readonly Dictionary<string, Column?> _columns = [];
    private readonly Dictionary<Column, DateOrder?> _orders = [];
    private readonly Dictionary<Column, ILookup<string, int>> _rowsByText = [];

    private Layout Layout => field ??= new LayoutFinder(table, options).Find();

    /// <summary>Every cell of a row, as it is stored.</summary>
    public Dictionary<string, string> CellsOf(int row) =>
        table.Columns.ToDictionary(column => column.Title, column => StoredText(row, column));

    /// <summary>The places in the grid of the rows that may be the stored one.</summary>
    public (int Row, Likeness Likeness)[] RowsLike(StoredRow stored)
    {
        // Looking one cell up first spares a large file most of the comparisons.
        (Column? column, string? text) = stored.Cells.Where(cell => cell.Value.Length > 0)
            .Select(cell => (Column: ColumnNamed(cell.Key), Text: cell.Value))
            .Where(cell => cell.Column is not null)
            .OrderByDescending(cell => cell.Column!.Values.Count).FirstOrDefault();
        IEnumerable<int> rows = column is null
            ? table.DataRows
            : RowsByText(column).Where(same => Compare(text, same.Key, column) != Likeness.Different)
                .SelectMany(same => same).Order();
        return [.. rows.Select(row => (Row: row, Likeness: Compare(stored, row)))
            .Where(match => match.Likeness != Likeness.Different)];
    }

    public int CountAgreeing(StoredRow stored, int row) => stored.Cells.Count(cell =>
        ColumnNamed(cell.Key) is { } column && Compare(cell.Value, TextAt(row, column), column) != Likeness.Different);

    /// <summary>Whether no analysis could tell the two rows apart.</summary>
    public bool AreInterchangeable(int first, int second) => table.Columns.All(
        column => Compare(TextAt(first, column), TextAt(second, column), column) == Likeness.Same);

    /// <summary>Today's column for one that a change names; null if it is gone.</summary>
    /// <param name="name">As the change gives it, perhaps without its unit.</param>
    /// <param name="stored">What the row held.</param>
    /// <param name="row">Where that row is, so that a renamed column can be known by its cell.</param>
    public Column? ColumnFor(string name, StoredRow stored, int? row)
    {
        string? storedName = stored.Cells.Keys.FirstOrDefault(key => Text.Comparer.Equals(key, name))
            ?? stored.Cells.Keys.FirstOrDefault(key => Text.Comparer.Equals(new ColumnName(key).WithoutUnit, name));
        if (storedName is null)
        {
            return table.TryFind(name) ?? ColumnNamed(name);
        }

        if (ColumnNamed(storedName) is { } column)
        {
            return column;
        }

        // An edit in one unit must not be read in another.
        string? unit = new ColumnName(storedName).Unit;
        return row is { } found && Renamed(stored, stored.Cells[storedName], found) is [var only]
            && Text.Skeleton(only.Name.Unit ?? "") == Text.Skeleton(unit ?? "")
            && (only.Name.Role == ColumnRole.Value || Layout.AllResults.Count == 1)
            ? only
            : null;
    }

    public Likeness Compare(string stored, string now, Column column)
    {
        CellValue value = ValueOf(now);
        return ValueOf(stored).LikenessTo(value, value.IsDate ? OrderOf(column) : null);
    }

    private Likeness Compare(StoredRow stored, int row)
    {
        Likeness likeness = Likeness.Same;
        List<Column> agreeing = [];
        List<(string Name, string Text)> withoutColumn = [];
        foreach ((string name, string text) in stored.Cells)
        {
            Column? column = ColumnNamed(name) ?? Renamed(stored, text, row).FirstOrDefault();
            if (column is null)
            {
                if (text.Length > 0)
                {
                    withoutColumn.Add((name, text));
                }

                continue;
            }

            string now = TextAt(row, column);
            Likeness cell = text.Length == 0 && now.Length > 0 ? OfFilledIn(column) : Compare(text, now, column);
            if (cell == Likeness.Different)
            {
                return Likeness.Different;
            }

            likeness = cell < likeness ? cell : likeness;
            if (text.Length > 0)
            {
                agreeing.Add(column);
            }
        }

        Column[] added = [.. table.Columns.Except(agreeing).Where(column => TextAt(row, column).Length > 0)];
        if (added.Any(column => CensorsResult(column, row, agreeing)))
        {
            return Likeness.Different;
        }

        if (withoutColumn.Count == 0)
        {
            return likeness;
        }

        // Where columns are gone, a result must remain, and no new column may name another analyte, site or date.
        bool lacksDate = withoutColumn.Any(cell => ValueOf(cell.Text).IsDate);
        bool lacksSite = withoutColumn.Any(cell => new ColumnName(cell.Name).NamesSite);
        bool isKnown = agreeing.Count >= 2 && Layout.AllResults.Any(result => agreeing.Contains(result.Values));
        bool isContradicted = added.Any(column => column == Layout.Analyte
            || (lacksSite && column.Name.NamesSite)
            || (lacksDate && ValueOf(TextAt(row, column)).IsDate));
        if (!isKnown || isContradicted)
        {
            return Likeness.Different;
        }

        return lacksDate ? Likeness.Possible : likeness;
    }

    /// <summary>Whether a flag that the stored row lacked makes a nondetect, or a "&gt;", of its plain number.</summary>
    private bool CensorsResult(Column flag, int row, List<Column> agreeing) => Layout.AllResults.Any(result =>
        result.Flags.Contains(flag)
            && agreeing.Contains(result.Values)
            && !result.Flags.Any(agreeing.Contains)
            && flag.MarkOf(TextAt(row, flag)) is Mark.Nondetect or Mark.Above
            && Cell.Parse(TextAt(row, result.Values)).Mark == Mark.Detect);

    /// <summary>A comment or another analyte's result may be added to a row. A flag makes it another result.</summary>
    private Likeness OfFilledIn(Column column)
    {
        bool isComment = column.Name.NamesProse && Layout.Unused([column]).Length > 0;
        bool isOtherResult = Layout.AllResults.Count > 1 && Layout.AllResults.Any(result => result.Values == column);
        return isComment || isOtherResult ? Likeness.Possible : Likeness.Different;
    }

    /// <summary>The columns that are new to a row, and hold this text in it.</summary>
    private Column[] Renamed(StoredRow stored, string text, int row) => text.Length == 0 ? [] :
    [
        .. table.Columns.Except(stored.Cells.Keys.Select(ColumnNamed).OfType<Column>())
            .Where(column => Compare(text, TextAt(row, column), column) == Likeness.Same),
    ];

    private Column? ColumnNamed(string name)
    {
        if (!_columns.TryGetValue(name, out Column? column))
        {
            Column[] similar = [.. table.Columns.Where(other => Text.Skeleton(other.Title) == Text.Skeleton(name))];
            column = similar is [var only] ? only : Array.Find(similar, other => Text.Comparer.Equals(other.Title, name));
            _columns[name] = column;
        }

        return column;
    }

    /// <summary>Null unless the column's dates, its name or the user say whether the day or the month is first.</summary>
    private DateOrder? OrderOf(Column column)
    {
        if (!_orders.TryGetValue(column, out DateOrder? order))
        {
            CellValue[] dates = [.. RowsByText(column).Select(same => ValueOf(same.Key)).Where(value => value.IsDate)];
            DateOrder[] viable =
                [.. Enum.GetValues<DateOrder>().Where(each => dates.All(value => value.Date.Under(each) is not null))];
            order = viable is [var only] ? only : options.Dates.Order ?? DateColumn.OrderNamedBy(column);
            _orders[column] = order;
        }

        return order;
    }

    private string StoredText(int row, Column column)
    {
        CellValue value = ValueOf(TextAt(row, column));
        return value.Unambiguous(value is { IsDate: true, Date.Certain: null } ? OrderOf(column) : null);
    }

    private ILookup<string, int> RowsByText(Column column) => _rowsByText.TryGetValue(column, out ILookup<string, int>? rows)
        ? rows
        : _rowsByText[column] = table.DataRows.ToLookup(row => TextAt(row, column));

    private CellValue ValueOf(string text) =>
        _values.TryGetValue(text, out CellValue? value) ? value : _values[text] = new CellValue(text);

    private string TextAt(int row, Column column) => table.Grid.TextAt(row, column.Index);
}

using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Dates;

/// <summary>The date of every result. Nothing is read until one is asked for.</summary>
internal sealed class Calendar
{
    /// <summary>The days between a spreadsheet's two epochs.</summary>
    private const int DaysTo1904 = 1462;

    private readonly Table _table;
    private readonly Layout _layout;
    private readonly DateOptions _options;
    private readonly Lazy<Column?> _column;
    private readonly Lazy<Reading> _reading;

    public Calendar(Table table, Layout layout, DateOptions options)
    {
        (_table, _layout, _options) = (table, layout, options);
        _column = options.Column is { } name ? new(table.FindUnlessNone(name)) : new(() => DateColumn.Find(table, layout));
        _reading = new Lazy<Reading>(Read);
    }

    /// <summary>Null where there is none, or the dates head the columns of a cross-tab.</summary>
    public Column? Column => _column.Value;

    /// <summary>Why there are no dates, and what would give them.</summary>
    public string? Problem => _reading.Value.Problem;

    public string Description => _reading.Value.Description;

    private bool CountsFrom1904 => _options.CountsFrom1904 ?? _table.CountsDaysFrom1904;

    public DateOnly? At(int row, int column) => _reading.Value is { Problem: null } reading
        ? reading.Dates[reading.Places[Column is null ? column : row]]
        : null;

    private static DateOrder? Settle(List<WrittenDate> written)
    {
        WrittenDate[] readable = [.. written.Where(date => date.IsReadable)];
        DateOrder[] viable =
            [.. Enum.GetValues<DateOrder>().Where(order => readable.All(date => date.Under(order) is not null))];
        WrittenDate[] doubtful = [.. readable.Where(date => viable.Select(date.Under).Distinct().Count() > 1)];
        return viable.Length > 0
            && (doubtful.Length == 0 || (viable[0] == DateOrder.Dmy && doubtful.All(date => date.IsDotted)))
            ? viable[0]
            : null;
    }

    /// <summary>
    /// Among dates of the form yyyymmdd, six digits lack the day or the century. The reading that falls within the years of
    /// the others holds; if both do or neither, the row has no date.
    /// </summary>
    private static void SettleShortForms(List<WrittenDate> written)
    {
        int[] years = [.. written.Where(date => date.Digits >= 8).Select(date => date.Ymd!.Value.Year)];
        if (years.Length <= written.Count(date => date.Digits == 6))
        {
            return;
        }

        int first = years.Min() - 1;
        int last = years.Max() + 1;
        for (int place = 0; place < written.Count; place++)
        {
            if (written[place] is { Digits: 6 } date)
            {
                DateOnly?[] readings = [date.AsMonth, date.Ymd];
                DateOnly?[] fitting = [.. readings.Distinct().Where(day => day?.Year >= first && day?.Year <= last)];
                written[place] = fitting is [var only] ? WrittenDate.Of(only) : default;
            }
        }
    }

    // Times of day would make every cell differ, and so defeat the cache.
    public static ReadOnlySpan<byte> WithoutTime(ReadOnlySpan<byte> cell) =>
        cell.IndexOf((byte)':') is > 0 and int colon
            && cell[..colon].LastIndexOfAny((byte)' ', (byte)'T') is > 0 and int gap && colon - gap <= 3
            ? cell[..gap]
            : cell;

    private Reading Read()
    {
        List<WrittenDate> written = [default];
        int[] places = Column is { } column ? ReadColumn(column, written) : ReadHeadings(written);
        string source = Column?.ToString() ?? "the samples' headings";
        if (!written.Any(date => date.IsReadable))
        {
            return new Reading([], [], "", Column is null
                ? $"No column of dates was found. {ReadingHints.NameDates}"
                : $"Column {Column} holds no readable date. {ReadingHints.NameOtherDates}");
        }

        if (_options.Order is null)
        {
            SettleShortForms(written);
        }

        if ((_options.Order ?? (Column is null ? null : DateColumn.OrderNamedBy(Column)) ?? Settle(written)) is not { } order)
        {
            string problem = $"The dates in {source} do not show whether the day or the month comes first. "
                + ReadingHints.GiveDateOrder;
            return new Reading([], [], problem, problem);
        }

        string style = written.Any(date => date.IsSerial) ? $", in days from {(CountsFrom1904 ? 1904 : 1900)}"
            : written.All(date => date.Dmy == date.Mdy) ? ""
            : order switch { DateOrder.Dmy => ", day first", DateOrder.Mdy => ", month first", _ => ", year first" };
        DateOnly?[] dates =
            [.. written.Select(date => date.Under(order)?.AddDays(date.IsSerial && CountsFrom1904 ? DaysTo1904 : 0))];
        return new Reading(places, dates, source + style, null);
    }

    private int[] ReadColumn(Column column, List<WrittenDate> written)
    {
        (Grid grid, Column[] parts) = (_table.Grid, DateColumn.PartsBeside(_table, column));
        CellCache<int> known = new(text => Add(written, text));
        int[] places = new int[grid.RowCount];
        for (int row = _table.Heading.FirstDataRow; row < places.Length; row++)
        {
            places[row] = parts.Length == 0
                ? known[WithoutTime(grid[row, column.Index])]
                : Add(written, string.Join('-', parts.Prepend(column).Select(part => grid.TextAt(row, part.Index))));
        }

        return places;
    }

    /// <summary>A cross-tab has its dates in the header, or in a row of their own.</summary>
    private int[] ReadHeadings(List<WrittenDate> written)
    {
        int[] places = new int[_table.Grid.Width];
        if (_layout.Shape != TableShape.CrossTab || _options.Column is not null)
        {
            return places;
        }

        int[] samples = [.. _layout.AllResults.Select(result => result.Values.Index)];
        int row = Enumerable.Range(0, Math.Min(_table.Grid.RowCount, _table.Heading.FirstDataRow + 5))
            .FirstOrDefault(
                row => 2 * samples.Count(column => DateText.IsDate(_table.Grid.TextAt(row, column))) > samples.Length, -1);
        foreach (int column in samples)
        {
            places[column] = Add(
                written,
                _table.Heading.DateOf(column) ?? (row < 0 ? _table.Heading.TitleOf(column) : _table.Grid.TextAt(row, column)));
        }

        return places;
    }

    private static int Add(List<WrittenDate> written, string text)
    {
        written.Add(DateText.Parse(text));
        return written.Count - 1;
    }

    /// <param name="Places">For each row, or each column of a cross-tab, its place among the dates.</param>
    private sealed record Reading(int[] Places, DateOnly?[] Dates, string Description, string? Problem);
}

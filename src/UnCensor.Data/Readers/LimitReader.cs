using UnCensor.Data.Cells;
using UnCensor.Data.Dialects;
using UnCensor.Data.Layouts;
using UnCensor.Data.Rows;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Readers;

/// <summary>Finds each nondetect's limit, in the unit of its result. Each thread needs its own.</summary>
internal sealed class LimitReader(Table table, ResultColumn result, DecimalMarks decimals, UnitNames units)
{
    /// <summary>Beyond this ratio, a limit and the value beside it are probably in different units.</summary>
    private const double Far = 200;

    private readonly CellReader _cells = new(table.Grid);
    private readonly CellCache<bool> _censors = new(Vocabulary.IsCensoringLimit);
    private readonly CellCache<WrittenUnit> _units = new(text => units[Marks.IsBlank(text) ? "" : text]);
    private readonly Dictionary<Column, WrittenUnit> _headingUnits = [];
    private readonly Dictionary<string, Column?> _named = [];

    /// <summary>Whether the values beside a "less than" are the instrument's readings, and not limits.</summary>
    public bool SignsMarkReadings { get; set; }

    /// <summary>Whether a column or a row gives limits.</summary>
    public bool HasSource => result.Limits.Count > 0 || table.Heading.LimitRow is not null;

    public enum Match { None, Equal, Half }

    public static Match MatchOf(double value, double limit) =>
        Math.Abs(value - limit) <= 1e-9 * limit ? Match.Equal
        : Math.Abs(2 * value - limit) <= 1e-9 * limit ? Match.Half : Match.None;

    /// <summary>
    /// A flagged value stands if it is one of the row's limits, follows a "less than", or lies above the preferred
    /// limit, as after a dilution. Any other is a substitute, such as zero or half the limit.
    /// </summary>
    /// <param name="isNamed">The user named the limit column, which then replaces every value.</param>
    public RowResult Complete(int row, RowResult own, Meaning flag, bool isNamed)
    {
        RowResult? preferred = null, halved = null;
        string? problem = null;
        Column? pointedTo = PointedTo(flag);
        foreach (LimitColumn column in result.Limits)
        {
            if (In(column, row, own) is not { } limit || (problem = limit.Skip ?? problem) is SkipReason.Ambiguous
                || limit.Skip is not null)
            {
                continue;
            }

            Match match = MatchOf(own.Value, limit.Value);
            if (match == Match.Equal)
            {
                return limit with { LimitSource = null };
            }

            halved ??= match == Match.Half ? limit : null;
            preferred = column.Values == pointedTo ? limit with { LimitSource = null } : preferred ?? limit;
        }

        if (problem is SkipReason.Ambiguous)
        {
            return own with { Skip = problem };
        }

        if ((halved ?? preferred ?? InLimitRow(own)) is not { } found)
        {
            bool lacksLimit = own.Value == 0 || Cell.MayStandForMissing(own.Value);
            return lacksLimit
                ? own with { Skip = problem ?? (flag.Mark == Mark.Trace ? SkipReason.NotQuantified : SkipReason.NoLimit) }
                : own;
        }

        if (isNamed || halved is not null || own.Value <= 0 || (found.Value > own.Value && !flag.IsSign))
        {
            return found;
        }

        if (SignsMarkReadings && found.Value > own.Value)
        {
            return found with { Doubt = RowDoubt.RawReading };
        }

        bool isFar = flag.IsSign && (found.Value > Far * own.Value || own.Value > Far * found.Value);
        return own with { Doubt = isFar ? RowDoubt.FarFromLimit : RowDoubt.None };
    }

    /// <summary>Whether the first limit column plainly repeats a value, in its unit, so that nothing is to complete.</summary>
    public bool IsPreferredLimit(int row, double value, WrittenUnit unit)
    {
        if (result.Limits is not [{ Type: null } column, ..] || !_cells.IsPlainNumber(row, column.Values.Index, out Cell cell))
        {
            return false;
        }

        WrittenUnit ofLimit = UnitOf(column, row);
        return (ofLimit.Name is null || (ofLimit.Shift == 0 && ofLimit.Key == unit.Key))
            && decimals.Resolve(cell.Numeral, column.Values.Index) == value;
    }

    /// <summary>The row's result with a column's limit as its value; null where the column gives none.</summary>
    public RowResult? In(LimitColumn column, int row, RowResult own) =>
        column.Type is null || _censors[table.Grid[row, column.Type.Index]] ? Read(column, row, own) : null;

    /// <summary>The row's limits, the preferred one first, or else the one at the head of its column.</summary>
    public List<double> Of(int row, RowResult own)
    {
        List<double> limits = [];
        foreach (LimitColumn column in result.Limits)
        {
            if (In(column, row, own) is { Skip: null } limit)
            {
                limits.Add(limit.Value);
            }
        }

        if (limits.Count == 0 && InLimitRow(own) is { } ofColumn)
        {
            limits.Add(ofColumn.Value);
        }

        return limits;
    }

    /// <summary>The result as the range from the row's lowest limit to its highest; null unless it has two.</summary>
    public RowResult? Between(int row, RowResult own) =>
        result.Limits.Select(column => In(column, row, own)).OfType<RowResult>().Where(limit => limit.Skip is null)
            .OrderBy(limit => limit.Value).ToArray() is [var lowest, .., var highest] && lowest.Value < highest.Value
            && lowest.Unit == highest.Unit
            ? lowest with { Upper = highest.Value, Skip = SkipReason.Between }
            : null;

    /// <summary>The result at a limit whose type says that it is an upper one.</summary>
    public RowResult? UpperLimit(int row, RowResult own) => result.Limits
        .Where(column => column.Type is { } type
            && table.Grid.TextAt(row, type.Index).StartsWith("Upper", StringComparison.OrdinalIgnoreCase))
        .Select(column => Read(column, row, own)).FirstOrDefault(limit => limit?.Skip == own.Skip);

    private RowResult? Read(LimitColumn column, int row, RowResult own)
    {
        if (_cells[row, column.Values.Index] is not { Kind: CellKind.Number } cell)
        {
            return null;
        }

        WrittenUnit unit = cell.Unit is { } written ? units[written] : UnitOf(column, row);
        return Converted(
            decimals.Resolve(cell.Numeral, column.Values.Index), unit, own with { LimitSource = column.Values });
    }

    private static RowResult? Converted(double? written, WrittenUnit unit, RowResult own)
    {
        if (written is not { } limit)
        {
            return own with { Skip = SkipReason.Ambiguous };
        }

        if (limit <= 0)
        {
            return null;
        }

        double value = Units.Scale(limit, unit.Name is null ? own.Unit.Shift : unit.Shift);
        return (unit.Name, own.Unit.Name) switch
        {
            _ when unit.Name is null || unit.Key == own.Unit.Key => own with { Value = value },
            (_, null) => own with { Value = value, Unit = unit, HasUnitOfLimit = true },
            var (from, to) when Units.ShiftOfLimit(from, to) is { } shift => own with { Value = Units.Scale(value, shift) },
            _ => own with { Skip = SkipReason.LimitInOtherUnit },
        };
    }

    private RowResult? InLimitRow(RowResult own) =>
        table.Heading.LimitRow is { } row && _cells[row, result.Values.Index] is { Kind: CellKind.Number } cell
            && Converted(decimals.Resolve(cell.Numeral, result.Values.Index), units[cell.Unit ?? ""], own) is { Skip: null } limit
            ? limit
            : null;

    private WrittenUnit UnitOf(LimitColumn column, int row) =>
        column.Unit is { } unitColumn ? _units[table.Grid[row, unitColumn.Index]] : HeadingUnit(column.Values);

    private WrittenUnit HeadingUnit(Column column) =>
        _headingUnits.TryGetValue(column, out WrittenUnit? unit)
            ? unit
            : _headingUnits[column] = units[units.InHeading(column) ?? ""];

    private Column? PointedTo(Meaning flag) =>
        flag.Limit is not { } names ? null
        : _named.TryGetValue(names, out Column? column) ? column : _named[names] = table.Known(names);
}

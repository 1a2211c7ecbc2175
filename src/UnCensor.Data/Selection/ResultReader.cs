using System.Runtime.CompilerServices;
using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Selection;

/// <summary>A unit as the series will carry it, and the power of ten that takes a written value there.</summary>
internal sealed record WrittenUnit(string? Name, string Key, int Shift)
{
    public bool IsConverted { get; init; }
}

/// <summary>One row's result: an observation, or the reason there is none.</summary>
/// <param name="LimitSource">The column that the limit was taken from, if not the result's own.</param>
/// <param name="UnknownFlag">A flag column whose code in this row is not understood.</param>
/// <param name="IsUnmarkedBelowLimit">A detect that may be none, in a file without marks.</param>
internal record struct Reading(
    WrittenUnit Unit,
    double Value = 0,
    bool IsNondetect = false,
    string? Skip = null,
    Column? LimitSource = null,
    Column? UnknownFlag = null,
    bool IsUnmarkedBelowLimit = false);

/// <summary>Reads one result column, row by row, with its flags, limits and unit.</summary>
internal sealed class ResultReader
{
    private readonly Table _table;
    private readonly Grid _grid;
    private readonly ResultColumn _result;
    private readonly ReadOptions _options;
    private readonly DecimalMarks _decimals;
    private readonly CellReader _cells;
    private readonly CellReader _limitCells;
    private readonly FlagReader[] _flags;
    private readonly (Column Limit, Column? Unit)[] _limits;
    private readonly Dictionary<string, WrittenUnit> _unitsByText = [];
    private readonly CellCache<WrittenUnit> _units;
    private readonly int _column;
    private readonly bool _standsAlone;
    private readonly bool _hasOnlyLimits;

    public ResultReader(Table table, ResultColumn result, ReadOptions options, DecimalMarks decimals, bool fileIsBare)
    {
        _hasOnlyLimits = fileIsBare && result.Limits.Count > 0;
        (_table, _grid, _result, _options, _decimals) = (table, table.Grid, result, options, decimals);
        _flags = [.. result.Flags.Where(flag => flag.Filled > 0).Select(flag => new FlagReader(flag, options.NondetectTexts))];

        // With a true/false flag, --nondetect 1 speaks of the flag and not of results that happen to be 1.
        _cells = new CellReader(_grid, [.. options.NondetectTexts.Where(text => _flags.Length == 0 || Marks.Truth(text) is null)]);
        _limitCells = new CellReader(_grid);
        Column[] limitUnits = result.Limits.Count > 0 ? [.. table.Columns.Where(column => column.Name.Role == ColumnRole.LimitUnit)] : [];
        _limits = [.. result.Limits.Select(limit => (limit, limitUnits.MinBy(unit => Math.Abs(unit.Index - limit.Index - 1))))];
        ColumnUnit = UnitOf(HeadingUnit(result.Values) ?? "");
        _units = new CellCache<WrittenUnit>(text => Marks.IsBlank(text) ? ColumnUnit : UnitOf(text));
        _column = result.Values.Index;
        _standsAlone = _flags.Length == 0 && result.Unit is null && options.NondetectTexts.Count == 0 && !_hasOnlyLimits
            && ColumnUnit.Shift == 0 && decimals.Resolve(new Numeral(WithPoint: 1.234, WithComma: 1234), _column) == 1.234;
    }

    public string? Question => _flags.Select(flag => flag.Question).FirstOrDefault(question => question is not null);

    public bool HasMarks => _flags.Length > 0
        || Enumerable.Range(_table.Heading.FirstDataRow, _table.RowCount).Any(row => _cells[row, _column].Mark == Mark.Nondetect);

    /// <summary>The unit of every row that <see cref="TryReadPlain"/> accepts.</summary>
    public WrittenUnit ColumnUnit { get; }

    /// <summary>
    /// A shortcut for "1.5" and "&lt;1.5" in a column that nothing else qualifies. Any other row needs <see cref="Read"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReadPlain(int row, out Observation observation)
    {
        observation = default;
        if (!_standsAlone || !Cell.TryPlain(_grid[row, _column], out Cell cell) || cell.Kind != CellKind.Number)
        {
            return false;
        }

        observation = new Observation(cell.Numeral.WithPoint, cell.Mark == Mark.Nondetect, _grid.Line(row));
        return observation.Value > 0;
    }

    public Reading Read(int row)
    {
        Cell cell = _cells[row, _column];
        Reading reading =
            new(cell.Unit is { } written ? UnitOf(written) : _result.Unit is { } units ? _units[_grid[row, units.Index]] : ColumnUnit);
        Mark mark = cell.Mark;
        foreach (FlagReader flag in _flags)
        {
            Mark flagged = flag.Meanings[_grid[row, flag.Column.Index]];
            mark = flagged > mark ? flagged : mark;
            reading.UnknownFlag = flagged == Mark.Unknown ? flag.Column : reading.UnknownFlag;
        }

        double? value = cell.Kind == CellKind.Number ? _decimals.Resolve(cell.Numeral, _column) : null;
        reading.Skip = (mark, cell.Kind) switch
        {
            (Mark.Failed, _) => SkipReason.Failed,
            (Mark.Above, _) => SkipReason.Above,
            (_, CellKind.Number) when value is null => SkipReason.Ambiguous,
            (Mark.Unstated, CellKind.Number) => SkipReason.FlagEmpty,
            (Mark.Nondetect, CellKind.Empty or CellKind.Missing) when IsUnmeasured(row) => SkipReason.NoResult,
            (Mark.Nondetect or Mark.Trace, _) or (_, CellKind.Number) => null,
            (_, CellKind.Empty) => SkipReason.NoResult,
            (_, CellKind.Missing) => SkipReason.Missing,
            _ => SkipReason.NotANumber,
        };
        if (reading.Skip is not null)
        {
            return reading;
        }

        reading.Value = Units.Scale(value ?? 0, reading.Unit.Shift);
        reading.IsNondetect = mark == Mark.Nondetect || value is null;
        if (reading.IsNondetect && (cell.Mark != Mark.Nondetect || value is null or 0))
        {
            FindLimit(row, ref reading, mark);
        }
        else if (_hasOnlyLimits)
        {
            reading = HeldAgainstLimit(row, reading);
        }

        reading.Skip ??= double.IsFinite(reading.Value) ? null : SkipReason.OutOfRange;
        return reading;
    }

    /// <summary>An empty "detected" flag beside an empty result says nothing was measured.</summary>
    private bool IsUnmeasured(int row) => _flags.All(flag => _grid[row, flag.Column.Index].IsEmpty);

    /// <summary>
    /// A flagged value stands if it is one of the row's limits or lies above the preferred one, as after a dilution.
    /// Any other is a substitute, such as zero or half the limit.
    /// </summary>
    private void FindLimit(int row, ref Reading reading, Mark mark)
    {
        Reading? preferred = null;
        foreach ((Column column, Column? unitColumn) in _limits)
        {
            Cell cell = _limitCells[row, column.Index];
            if (cell.Kind != CellKind.Number)
            {
                continue;
            }

            if (_decimals.Resolve(cell.Numeral, column.Index) is not { } limit)
            {
                reading.Skip = SkipReason.Ambiguous;
                return;
            }

            string? unit = cell.Unit ?? (unitColumn is null ? HeadingUnit(column) : _grid.TextAt(row, unitColumn.Index));
            Reading candidate = InUnitOf(reading, limit, unit) with { LimitSource = column };
            if (candidate.Value > 0 && candidate.Value == reading.Value)
            {
                reading = candidate;
                return;
            }

            preferred ??= limit > 0 ? candidate : null;
        }

        if (preferred is null && _table.Heading.LimitRow is { } limitRow
            && _limitCells[limitRow, _column] is { Kind: CellKind.Number } stated
            && _decimals.Resolve(stated.Numeral, _column) is > 0 and double columnLimit)
        {
            preferred = reading with { Value = Units.Scale(columnLimit, reading.Unit.Shift) };
        }

        if (preferred is { } found && (found.Value > reading.Value || _options.LimitColumn is not null))
        {
            reading = found;
        }
        else if (reading.Value == 0)
        {
            reading.Skip = mark == Mark.Trace ? SkipReason.NotQuantified : SkipReason.NoLimit;
        }
    }

    /// <summary>Unmarked values at or below their limit may be nondetects or estimates. Naming the limit column makes them nondetects.</summary>
    private Reading HeldAgainstLimit(int row, Reading detect)
    {
        Reading nondetect = detect with { IsNondetect = true };
        FindLimit(row, ref nondetect, Mark.Nondetect);
        return nondetect is not { LimitSource: not null, Skip: null } || nondetect.Value < detect.Value ? detect
            : _options.LimitColumn is null ? detect with { IsUnmarkedBelowLimit = true }
            : nondetect;
    }

    private Reading InUnitOf(Reading reading, double limit, string? limitUnit)
    {
        WrittenUnit unit = string.IsNullOrEmpty(limitUnit) ? reading.Unit : UnitOf(limitUnit);
        double value = Units.Scale(limit, unit.Shift);
        return unit.Key != reading.Unit.Key && unit.Name is { } from && reading.Unit.Name is { } to && Units.Shift(from, to) is { } shift
            ? reading with { Value = Units.Scale(value, shift) }
            : reading with { Value = value, Unit = unit };
    }

    private string? HeadingUnit(Column column) => column.Name.Unit
        ?? (_table.Heading.UnitRow is { } row && _grid.TextAt(row, column.Index).Trim('(', ')', '[', ']') is var unit
        && !Marks.IsBlank(unit) ? unit : null)
        ?? _table.Preamble.UnitOf(column.Title);

    private WrittenUnit UnitOf(string text)
    {
        if (!_unitsByText.TryGetValue(text, out WrittenUnit? unit))
        {
            _unitsByText[text] = unit = text.Length == 0 ? new WrittenUnit(null, "", 0)
                : _options.Unit is { } wanted && Units.Conversion(text, wanted) is var (target, shift)
                    ? new WrittenUnit(target, Units.Key(target), shift) { IsConverted = true }
                    : new WrittenUnit(text, Units.Key(text), 0);
        }

        return unit;
    }
}

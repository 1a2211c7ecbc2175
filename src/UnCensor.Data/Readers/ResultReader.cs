using System.Runtime.CompilerServices;
using UnCensor.Data.Cells;
using UnCensor.Data.Dialects;
using UnCensor.Data.Layouts;
using UnCensor.Data.Rows;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Readers;

/// <summary>What becomes of a value at or below the limit beside it, where nothing marks it.</summary>
internal enum Unmarked
{
    /// <summary>The file marks its nondetects, so this is none.</summary>
    IsDetect,

    IsDoubtful,

    /// <summary>A zero or half the limit is a nondetect, since the file has no other values below its limits.</summary>
    MayBeSubstitute,

    /// <summary>The user has said so.</summary>
    IsNondetect,
}

/// <summary>Reads one result column, row by row, with its flags, limits and unit. Each thread needs its own.</summary>
internal sealed class ResultReader
{
    private readonly Table _table;
    private readonly Grid _grid;
    private readonly ResultColumn _result;
    private readonly DecimalMarks _decimals;
    private readonly CellReader _cells;
    private readonly FlagReader[] _flags;
    private readonly FlagReader[] _flagsAndStatuses;
    private readonly CodePrecedence _precedence;
    private readonly UnitNames _unitNames;
    private readonly CellCache<WrittenUnit> _units;
    private readonly CellCache<bool>? _isMissing;
    private readonly Unmarked _unmarked;
    private readonly int _column;
    private readonly bool _mayBePlain;
    private readonly ReadOptions _options;

    public ResultReader(
        Table table, ResultColumn result, ReadOptions options, DecimalMarks decimals, Unmarked unmarked = Unmarked.IsDetect)
    {
        (_table, _grid, _result, _decimals, _column) = (table, table.Grid, result, decimals, result.Values.Index);
        string[] nondetectTexts = NondetectRules.MarksAmong(options.NondetectTexts);
        _options = options;
        _precedence = new CodePrecedence(table, result);
        _flags = [.. result.Flags.Where(flag => flag.Filled > 0)
            .Select(flag => new FlagReader(flag, nondetectTexts, CodesOf(flag), result.Codes.GetValueOrDefault(flag)))];
        _flagsAndStatuses = [.. _flags, .. result.Statuses.Select(status => FlagReader.OfStatus(status, CodesOf(status)))];

        // With a flag, --nondetect 1 speaks of the flag and not of results that happen to be 1.
        _cells = new CellReader(
            _grid,
            [.. nondetectTexts.Where(text =>
                _flags.Length == 0 || (Marks.Truth(text) is null && Numeral.Parse(text) is null))]);
        _unitNames = new UnitNames(table, options.Unit);
        Limits = new LimitReader(table, result, decimals, _unitNames);
        _unmarked = Limits.HasSource ? unmarked : Unmarked.IsDetect;
        ColumnUnit = _unitNames[_unitNames.InHeading(result.Values) ?? result.StatedUnit ?? ""];
        _units = new CellCache<WrittenUnit>(text => Marks.IsBlank(text) ? ColumnUnit : _unitNames[text]);
        _isMissing = options.MissingTexts.Count == 0
            ? null
            : new CellCache<bool>(text => options.MissingTexts.Any(code => NoResult.Matches(code, text)));
        _mayBePlain = _isMissing is null && _unmarked == Unmarked.IsDetect && !_grid.HasRepeats
            && table.Dialect is not { LimitPerSubstitute: not 1 };

        CodeList? CodesOf(Column column) => table.Dialect?.CodesOf(table, column);
    }

    public LimitReader Limits { get; }

    public string? Question => _flags.Select(flag => flag.Question).FirstOrDefault(question => question is not null);

    public bool HasMarks => _flags.Length > 0 || _table.DataRows.Any(row => _cells[row, _column].Mark == Mark.Nondetect);

    /// <summary>The unit of the rows that name none.</summary>
    public WrittenUnit ColumnUnit { get; }

    /// <summary>
    /// A shortcut, twice as fast as <see cref="Read"/>, for the rows that make up most files: "1.5", "&lt;1.5", and a
    /// flagged value that is its row's limit. It declines any row that could raise a doubt.
    /// </summary>
    /// <param name="unit">A row in another unit is declined.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReadPlain(int row, WrittenUnit unit, out Observation observation)
    {
        observation = default;
        if (!_mayBePlain || unit.Shift != 0 || !ReferenceEquals(unit, UnitOf(row))
            || !_cells.IsPlainNumber(row, _column, out Cell cell)
            || _decimals.Resolve(cell.Numeral, _column) is not (> 0 and double value))
        {
            return false;
        }

        bool isNondetect = cell.Mark == Mark.Nondetect;
        foreach (FlagReader reader in _flagsAndStatuses)
        {
            Meaning meaning = reader.Meanings[_grid[row, reader.Column.Index]];
            if (meaning.Mark is not (Mark.Detect or Mark.Nondetect) || meaning.IsUnquantified)
            {
                return false;
            }

            isNondetect |= meaning.Mark == Mark.Nondetect && _precedence.Counts(reader.Column, row);
        }

        observation = new Observation(value, isNondetect, _grid.Line(row));
        return !isNondetect || cell.Mark == Mark.Nondetect || Limits.IsPreferredLimit(row, value, unit);
    }

    public RowResult Read(int row)
    {
        RowResult reading = AsWritten(row, out Cell cell, out Meaning flag);
        if (reading.Skip is not null)
        {
            return reading.Skip is SkipReason.Above or SkipReason.Between ? WithEnds(row, reading, cell) : reading;
        }

        if (flag.IsUnquantified && _options.Unquantified == UnquantifiedRule.Interval
            && Limits.Between(row, reading) is { } between)
        {
            return between;
        }

        // A limit written in the cell always stands.
        if (reading.IsNondetect && (cell.Mark != Mark.Nondetect || reading.Value == 0))
        {
            reading.Value = Unsubstituted(reading.Value);
            reading = Limits.Complete(row, reading, flag, isNamed: _options.LimitColumn is not null);
        }
        else if (_unmarked != Unmarked.IsDetect && !reading.IsNondetect)
        {
            reading = HeldAgainstLimit(row, reading);
        }

        reading.Skip ??= double.IsFinite(reading.Value) ? null : SkipReason.OutOfRange;
        return reading;
    }

    /// <summary>The row before any limit column is consulted. A nondetect without a value has 0.</summary>
    public RowResult AsWritten(int row, out Cell cell, out Meaning flag)
    {
        // A result merged over several rows is still one result.
        cell = _grid.IsRepeat(row, _column) ? default : _cells[row, _column];
        RowResult reading = new(cell.Unit is { } written ? _unitNames[written] : UnitOf(row));
        flag = new Meaning(cell.Mark);
        foreach (FlagReader reader in _flagsAndStatuses)
        {
            Meaning meaning = _precedence.Counts(reader.Column, row) ? reader.Meanings[_grid[row, reader.Column.Index]] : default;
            flag = meaning.Mark > flag.Mark || (meaning.Mark == flag.Mark && meaning.IsSign) ? meaning : flag;
            reading.UnknownFlag = meaning.Mark == Mark.Unknown ? reader.Column : reading.UnknownFlag;
        }

        double? value = cell.Kind == CellKind.Number ? _decimals.Resolve(cell.Numeral, _column) : null;
        reading.Skip = (flag.Mark, cell.Kind) switch
        {
            (_, not CellKind.Empty) when _isMissing?[_grid[row, _column]] == true => SkipReason.NamedMissing,
            (Mark.Superseded, _) => SkipReason.Superseded,
            (Mark.Failed, _) => SkipReason.Failed,
            (_, CellKind.Number) when value is null => SkipReason.Ambiguous,
            (_, CellKind.Text or CellKind.Missing) when NoResult.IsSaidBy(_grid.TextAt(row, _column)) =>
                SkipReason.NotSampled,
            (Mark.Above, _) => SkipReason.Above,
            (_, CellKind.Range) => SkipReason.Between,
            (Mark.Unstated, CellKind.Number) => SkipReason.FlagEmpty,
            (Mark.Nondetect, CellKind.Empty or CellKind.Missing) when IsUnmeasured(row) => SkipReason.NoResult,
            (Mark.Nondetect or Mark.Trace, _) or (_, CellKind.Number) => null,
            (_, CellKind.Empty) when _result.EmptyIsNondetect && !_grid[row, _result.Limits[0].Values.Index].IsEmpty => null,
            (_, CellKind.Empty) => SkipReason.NoResult,
            (_, CellKind.Missing) => WhyMissing(_grid.TextAt(row, _column)),
            _ => SkipReason.NotANumber,
        };
        reading.Value = Units.Scale(value ?? 0, reading.Unit.Shift);
        reading.IsNondetect = flag.Mark == Mark.Nondetect || value is null || (flag.Mark == Mark.Trace && value <= 0);
        return reading;
    }

    private static string WhyMissing(string text) => text switch
    {
        Cell.UncalculatedFormula => SkipReason.Uncalculated,
        _ => Cell.IsSpreadsheetError(text) ? SkipReason.SpreadsheetError : SkipReason.Missing,
    };

    private WrittenUnit UnitOf(int row) => _result.Unit is { } units ? _units[_grid[row, units.Index]] : ColumnUnit;

    private RowResult WithEnds(int row, RowResult reading, Cell cell)
    {
        if (reading.Skip is SkipReason.Above)
        {
            RowResult? known = cell.Kind == CellKind.Number ? reading : Limits.UpperLimit(row, reading);
            known ??= _options.UpperLimit is { } given ? reading with { Value = given } : null;
            return known is { } above && double.IsFinite(above.Value)
                ? above with { Upper = double.PositiveInfinity }
                : reading;
        }

        (Numeral first, Numeral second) = Cell.Ends(_grid.TextAt(row, _column)) ?? default;
        return (End(first), End(second)) switch
        {
            (null, _) or (_, null) => reading with { Skip = SkipReason.Ambiguous },
            var (lower, upper) when lower < upper && double.IsFinite(upper.Value - lower.Value) =>
                reading with { Value = lower.Value, Upper = upper },
            _ => reading with { Skip = SkipReason.NotANumber },
        };

        double? End(Numeral numeral) =>
            _decimals.Resolve(numeral, _column) is { } value ? Units.Scale(value, reading.Unit.Shift) : null;
    }

    // The substitute was rounded, so only the first digits of its limit mean anything.
    private double Unsubstituted(double value) => _table.Dialect is { LimitPerSubstitute: not 1 and double factor }
        ? Spellings.Number(Figures.Show(value * factor, digits: 2))
        : value;

    /// <summary>An empty "detected" flag beside an empty result says nothing was measured.</summary>
    private bool IsUnmeasured(int row) => _flags.All(flag => _grid[row, flag.Column.Index].IsEmpty);

    /// <summary>
    /// Unmarked values at or below their limit may be nondetects or estimates. Naming the limit column makes them
    /// nondetects.
    /// </summary>
    private RowResult HeldAgainstLimit(int row, RowResult detect)
    {
        RowResult nondetect =
            Limits.Complete(row, detect with { IsNondetect = true }, new Meaning(Mark.Nondetect), isNamed: true);
        if (nondetect.Skip is not null || nondetect.Value < detect.Value || Limits.Of(row, detect).Count == 0)
        {
            return detect;
        }

        bool isAtLimit = detect.Value == 0 || LimitReader.MatchOf(detect.Value, nondetect.Value) != LimitReader.Match.None;
        return _unmarked == Unmarked.IsNondetect ? nondetect
            : _unmarked == Unmarked.MayBeSubstitute && detect.Value < nondetect.Value
                ? nondetect with { Doubt = RowDoubt.Substitute }
            : detect with { Doubt = isAtLimit ? RowDoubt.UnmarkedAtLimit : RowDoubt.UnmarkedBelowLimit };
    }
}

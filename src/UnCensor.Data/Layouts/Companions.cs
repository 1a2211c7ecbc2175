using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Layouts;

/// <summary>Finds the flag, limit and unit columns, and the results that each belongs to.</summary>
internal sealed class Companions
{
    private enum Kind { Flag, Limit, Unit }

    private readonly Table _table;
    private readonly ReadOptions _options;
    private readonly Dictionary<Column, Kind> _kinds = [];

    /// <param name="reserved">Columns that the user gave another purpose.</param>
    public Companions(Table table, ReadOptions options, IReadOnlyCollection<Column> reserved)
    {
        (_table, _options) = (table, options);
        foreach (Column column in table.Columns.Except(reserved))
        {
            if (table.Names.Count > 1 && KindOf(column) is { } kind)
            {
                _kinds[column] = kind;
            }
        }

        foreach ((Kind kind, Column? column) in Overrides().Where(given => given.Column is not null))
        {
            _kinds[column!] = kind;
        }
    }

    public bool Includes(Column column) => _kinds.ContainsKey(column);

    public void Attach(List<ResultColumn> all, List<ResultColumn> asked, TableShape shape)
    {
        ILookup<string, ResultColumn> byStem = all.ToLookup(result => result.Values.Name.ResultStem);
        var byIndex = all.ToDictionary(result => result.Values.Index);
        HashSet<string> otherStems = [.. _table.Columns.Where(column => all.Count > 1 && !Includes(column) && column.Name.Stem.Length > 0).Select(column => column.Name.Stem)];
        bool flagsLead = FlagsLead(byIndex);
        foreach ((Column column, Kind kind) in _kinds.OrderBy(entry => entry.Key.Index))
        {
            ResultColumn[] namesakes = column.Name.Stem.Length > 0 ? [.. byStem[column.Name.Stem]] : [];
            if (namesakes.Length == 0 && otherStems.Contains(column.Name.Stem))
            {
                continue;
            }

            bool isShared = shape == TableShape.CrossTab ? column.Index < all[0].Values.Index && (kind != Kind.Flag || !flagsLead)
                : all.Count == 1 || (kind == Kind.Unit && column.Name.Stem.Length == 0 && _kinds.Values.Count(other => other == Kind.Unit) == 1);
            ResultColumn? neighbour = Neighbour(column, byIndex, kind == Kind.Flag && flagsLead ? 1 : -1) ?? (kind == Kind.Flag ? null : Neighbour(column, byIndex, 1));
            ResultColumn?[] owners = namesakes.Length > 0 ? [namesakes.MinBy(result => Math.Abs(result.Values.Index - column.Index))]
                : isShared ? [.. all]
                : [neighbour ?? Neighbour(column, byIndex, flagsLead ? -1 : 1)];
            foreach (ResultColumn owner in owners.OfType<ResultColumn>())
            {
                Give(owner, kind, column);
            }
        }

        foreach (ResultColumn result in asked)
        {
            result.Limits = [.. result.Limits.OrderBy(limit => !limit.Name.IsReportingLimit)];
            Override(result, asked.Count == 1 || _options.Columns.Count > 0 || shape == TableShape.CrossTab);
            AddCautions(result, all);
        }
    }

    private static Kind? KindOf(Column column)
    {
        ColumnName name = column.Name;
        bool marksNondetects = column.HoldsText && column.Values.Any(value => Marks.Of(value) is Mark.Nondetect or Mark.Failed);
        if (column.MarkedNumbers > 0 && name.Role is not (ColumnRole.Limit or ColumnRole.Flag))
        {
            return null;
        }

        // A column of nothing but ND is an analyte that was never found, unless its name says otherwise.
        bool isFlag = name.Role == ColumnRole.Flag
            || (name.MayBeFlag && (column.HoldsTruths || marksNondetects) && !(name.Role == ColumnRole.Limit && name.TrueIsNondetect is null && column.Numbers > 0))
            || (name.Role is ColumnRole.Other && marksNondetects && (column.Mostly(Marks.IsQualifierOnly) || !column.IsNamed || column.Values.Any(value => Text.Fold(value) is "detected" or "detect")));
        return isFlag ? Kind.Flag
            : name.Role == ColumnRole.Limit ? (column.Numbers > 0 ? Kind.Limit : null)
            : name.Role is ColumnRole.Unit or ColumnRole.Other && (name.Role == ColumnRole.Unit ? column.HoldsText : column.Mostly(Units.IsUnit)) ? Kind.Unit
            : null;
    }

    private static void Give(ResultColumn result, Kind kind, Column column)
    {
        if (kind != Kind.Unit)
        {
            (kind == Kind.Flag ? result.Flags : result.Limits).Add(column);
        }
        else if (result.Unit is null || Remoteness(column) < Remoteness(result.Unit))
        {
            result.Unit = column;
        }

        int Remoteness(Column unit) => Math.Abs(unit.Index - result.Values.Index - 1) + (unit.Name.Stem.Length > 0 && !unit.Mostly(Units.IsUnit) ? InputLimits.Columns : 0);
    }

    // A qualifier usually follows its value and a "<" precedes it; the ends of the table tell which way this one runs.
    private bool FlagsLead(Dictionary<int, ResultColumn> results)
    {
        Column[] flags = [.. _kinds.Where(entry => entry.Value == Kind.Flag).Select(entry => entry.Key)];
        int leading = flags.Count(flag => results.ContainsKey(flag.Index + 1)), following = flags.Count(flag => Neighbour(flag, results, -1) is not null);
        return leading > following || (leading == following && flags.Any(flag => flag.Values.Contains("<")));
    }

    private ResultColumn? Neighbour(Column column, Dictionary<int, ResultColumn> results, int direction)
    {
        int index = column.Index + direction;
        while (index >= 0 && index < _table.Columns.Count && Includes(_table.Columns[index]))
        {
            index += direction;
        }

        return results.GetValueOrDefault(index);
    }

    private IEnumerable<(Kind Kind, Column? Column)> Overrides() =>
        from given in ((Kind Kind, string? Name)[])[(Kind.Flag, _options.FlagColumn), (Kind.Limit, _options.LimitColumn), (Kind.Unit, _options.UnitColumn)]
        where given.Name is not null
        select (given.Kind, Text.Comparer.Equals(given.Name, ReadOptions.None) ? null : _table.Find(given.Name));

    private void Override(ResultColumn result, bool isMeant)
    {
        foreach ((Kind kind, Column? column) in Overrides())
        {
            if (column is not null && kind != Kind.Unit && !isMeant)
            {
                throw new InputException($"The table has several result columns. Say with --column which of them {column} belongs to.");
            }

            List<Column> columns = column is null ? [] : [column];
            (result.Flags, result.Limits, result.Unit) = (kind == Kind.Flag ? columns : result.Flags, kind == Kind.Limit ? columns : result.Limits, kind == Kind.Unit ? column : result.Unit);
        }
    }

    private void AddCautions(ResultColumn result, List<ResultColumn> all)
    {
        if (_options.FlagColumn is not null)
        {
            return;
        }

        foreach (Column flag in result.Flags.Where(flag => flag.Filled > 0))
        {
            bool liesBetweenResults = all.Exists(other => other.Values.Index == flag.Index - 1) && all.Exists(other => other.Values.Index == flag.Index + 1);
            bool isOnlyFlag = _kinds.Values.Count(kind => kind == Kind.Flag) == 1;
            if (flag.Name.Stem != result.Values.Name.ResultStem && (!flag.Name.MayBeFlag || (isOnlyFlag && (liesBetweenResults || all.Count > 1))))
            {
                result.Cautions.Add($"Column {flag} was taken to mark the nondetects of {result.Values}; --flag names another, or none.");
            }
        }

        // Unmarked numbers beside a flag may be nondetects in disguise, such as a result scaled to organic carbon.
        if (result.Flags.Count == 0 && result.Values.Nondetects == 0 && _table.Columns.FirstOrDefault(IsStrayFlag) is { } stray)
        {
            result.Cautions.Add($"Column {stray} was not applied to {result.Values}. If it marks its nondetects, give --flag.");
        }

        bool IsStrayFlag(Column column) => column != result.Values && (_kinds.TryGetValue(column, out Kind kind)
            ? kind == Kind.Flag && column.Filled > 0 && (column.Name.Stem.Length == 0 ? !all.Exists(other => other.Flags.Contains(column))
                : column.Name.Stem.Length > 3 && result.Values.Name.Stem.StartsWith(column.Name.Stem, StringComparison.Ordinal))
            : all.Count == 1 && column.Name.Role == ColumnRole.Other && column.HoldsTruths && column.Values.Count == 2);
    }
}

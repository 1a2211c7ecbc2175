using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Layouts;

/// <summary>Finds the flag, limit and unit columns, and the results that each belongs to.</summary>
internal sealed class Companions
{
    private enum Kind { Flag, Limit, Unit, Status }

    private readonly Table _table;
    private readonly ReadOptions _options;
    private readonly GivenRoles _roles;
    private readonly Dictionary<Column, Kind> _kinds = [];

    /// <summary>What the user named for each kind; null for "none".</summary>
    private readonly Dictionary<Kind, Column?> _given = [];

    /// <param name="reserved">Columns that already have another purpose.</param>
    public Companions(Table table, ReadOptions options, GivenRoles roles, IReadOnlyCollection<Column> reserved)
    {
        (_table, _options, _roles) = (table, options, roles);
        foreach (Column column in table.Columns.Except(reserved))
        {
            if (table.Names.Count > 1 && KindGiven(column) is { } kind)
            {
                _kinds[column] = kind;
            }
        }

        TakeGiven(Kind.Flag, options.FlagColumn);
        TakeGiven(Kind.Limit, options.LimitColumn);
        TakeGiven(Kind.Unit, options.UnitColumn);
    }

    public bool Includes(Column column) => _kinds.ContainsKey(column);

    public void Attach(List<ResultColumn> all, List<ResultColumn> asked, TableShape shape)
    {
        var byIndex = all.ToDictionary(result => result.Values.Index);
        AttachDetected(all, byIndex, shape);
        foreach (ResultColumn result in asked)
        {
            result.Limits = [.. result.Limits.OrderBy(limit => !limit.Values.Name.IsReportingLimit)];
            AttachKnown(result);
            AttachGiven(result, isMeant: asked.Count == 1 || _options.Columns.Count > 0 || shape == TableShape.CrossTab);
        }

        if (_options.FlagColumn is null && _table.Dialect is null or { Pairs: null, Result: null })
        {
            FlagCautions cautions = new(_table, all, [.. OfKind(Kind.Flag).Where(flag => !_roles.Includes(flag))]);
            asked.ForEach(cautions.AddTo);
        }
    }

    private Kind? KindGiven(Column column) => !_roles.Includes(column) ? KindOf(column)
        : _roles.Allows(column, Role.Flag) ? Kind.Flag
        : _roles.Allows(column, Role.Limit) ? Kind.Limit
        : _roles.Allows(column, Role.Unit) ? Kind.Unit
        : null;

    /// <summary>A known format's columns replace the guessed ones, but not the user's.</summary>
    private void AttachKnown(ResultColumn result)
    {
        Column[] flags = [.. result.Flags.Where(_roles.Includes)];
        LimitColumn[] limits = [.. result.Limits.Where(limit => _roles.Includes(limit.Values))];
        Column? unit = result.Unit is not null && _roles.Includes(result.Unit) ? result.Unit : null;
        KnownColumns.Attach(_table, result);
        result.Flags.RemoveAll(_roles.Includes);
        result.Flags.AddRange(flags);
        result.Statuses.RemoveAll(_roles.Includes);
        result.Limits = [.. limits, .. result.Limits.Where(limit => !_roles.Includes(limit.Values))];
        result.Unit = unit ?? (result.Unit is not null && _roles.Includes(result.Unit) ? null : result.Unit);
    }

    private static Kind? KindOf(Column column) => column.Name.Role switch
    {
        ColumnRole.Flag => Kind.Flag,
        _ when column.HoldsSigns => Kind.Flag,
        _ when column is { Name.NamesUsability: true, HoldsTruths: true } => Kind.Status,
        not ColumnRole.Limit when column.MarkedNumbers > 0 => null,
        _ when IsFlag(column) => Kind.Flag,
        ColumnRole.Limit when column.Numbers > 0 => Kind.Limit,
        ColumnRole.Unit when column.HoldsText && (column.Name.Stem.Length == 0 || !column.Mostly(Units.IsLength)) =>
            Kind.Unit,
        ColumnRole.Other when column.Mostly(Units.IsUnit) => Kind.Unit,
        _ => null,
    };

    private static bool IsFlag(Column column)
    {
        ColumnName name = column.Name;
        bool holdsMarks = column.HoldsText && column.Values.Any(value => column.MarkOf(value) >= Mark.Nondetect)
            && !(name.NamesProse && column.Mostly(value => column.MarkOf(value) == Mark.Unknown));
        bool isLimitOfOne = name is { Role: ColumnRole.Limit, TrueIsNondetect: null } && column.Numbers > 0;
        if (name.MayBeFlag && (column.HoldsTruths || holdsMarks) && !isLimitOfOne)
        {
            return true;
        }

        // A column of nothing but ND is an analyte that was never found, unless something else says otherwise.
        return name.Role == ColumnRole.Other && holdsMarks
            && (!column.IsNamed || column.Mostly(Marks.IsQualifierOnly)
            || column.Values.Any(value => Text.Fold(value) is "detected" or "detect"));
    }

    private LimitColumn LimitIn(Column limit)
    {
        Column[] ofLimits =
            [.. _table.Columns.Where(column => column.Name.Role is ColumnRole.Limit or ColumnRole.LimitUnit)];
        Column? unit = ofLimits.Where(column => column.Name.Role == ColumnRole.LimitUnit && limit.Name.Unit is null)
            .MinBy(column => Math.Abs(column.Index - limit.Index - 1));
        Column? type = ofLimits.Where(column =>
            column is { HoldsText: true, Name.Role: ColumnRole.Limit } && column.Name.Has("type"))
            .MinBy(column => Math.Abs(column.Index - limit.Index + 1));
        return KnownColumns.Limits(_table).FirstOrDefault(known => known.Values == limit)
            ?? new LimitColumn(limit, unit, type);
    }

    private void Give(ResultColumn result, Kind kind, Column column)
    {
        if (kind == Kind.Limit)
        {
            result.Limits.Add(LimitIn(column));
        }
        else if (kind != Kind.Unit)
        {
            (kind == Kind.Flag ? result.Flags : result.Statuses).Add(column);
        }
        else if (result.Unit is null || Remoteness(column).CompareTo(Remoteness(result.Unit)) < 0)
        {
            result.Unit = column;
        }

        (bool IsGuessed, bool IsOfSomethingElse, int Distance) Remoteness(Column unit) => (
            !_roles.Includes(unit),
            unit.Name.Stem.Length > 0 && !unit.Mostly(Units.IsUnit),
            Math.Abs(unit.Index - result.Values.Index - 1));
    }

    private IEnumerable<Column> OfKind(Kind kind) => _kinds.Where(entry => entry.Value == kind).Select(entry => entry.Key);

    private void TakeGiven(Kind kind, string? name)
    {
        if (name is not null && (_given[kind] = _table.FindUnlessNone(name)) is { } column)
        {
            _kinds[column] = kind;
        }
    }

    /// <summary>
    /// A companion goes to the result that shares its name, or else to all, or else to the one beside it.
    /// </summary>
    private void AttachDetected(List<ResultColumn> all, Dictionary<int, ResultColumn> byIndex, TableShape shape)
    {
        ILookup<string, ResultColumn> byStem = all.ToLookup(result => result.Values.Name.ResultStem);
        HashSet<string> takenStems =
            all.Count == 1 ? [] : [.. _table.Columns.Except(_kinds.Keys).Select(column => column.Name.Stem)];
        bool flagsLead = FlagsLead(byIndex), hasOneUnitColumn = OfKind(Kind.Unit).Count() == 1;

        // A row of a long table holds one result, however many ways its columns write it.
        bool writesOneResult = shape == TableShape.Tall && all.All(result => result.Values.Name.Role == ColumnRole.Value)
            && (_options.Columns.Count > 0 || OfKind(Kind.Flag).Count() == 1);
        foreach ((Column column, Kind kind) in _kinds.OrderBy(entry => entry.Key.Index))
        {
            List<ResultColumn> owners = [.. Owners(column, kind).OfType<ResultColumn>()];
            if (owners.Count == 0 && _roles.Includes(column))
            {
                owners.Add(all.MinBy(result => Math.Abs(result.Values.Index - column.Index))!);
            }

            owners.ForEach(owner => Give(owner, kind, column));
        }

        ResultColumn?[] Owners(Column column, Kind kind)
        {
            // The namesake may be empty, and so no result; its flag must not pass to a neighbour.
            string stem = column.Name.Stem;
            if (stem.Length > 0 && (byStem.Contains(stem) || takenStems.Contains(stem)))
            {
                return [byStem[stem].MinBy(result => Math.Abs(result.Values.Index - column.Index))];
            }

            int usualSide = kind == Kind.Flag && flagsLead ? 1 : -1;
            bool isShared = shape == TableShape.CrossTab
                ? column.Index < all[0].Values.Index && usualSide < 0
                : all.Count == 1 || writesOneResult || kind == Kind.Status
                    || (kind == Kind.Unit && stem.Length == 0 && hasOneUnitColumn);
            return isShared ? [.. all] : [Neighbour(column, byIndex, usualSide) ?? Neighbour(column, byIndex, -usualSide)];
        }
    }

    // A qualifier usually follows its value and a "<" precedes it; the ends of the table tell which way this one runs.
    private bool FlagsLead(Dictionary<int, ResultColumn> results)
    {
        Column[] flags = [.. OfKind(Kind.Flag)];
        int leading = flags.Count(flag => results.ContainsKey(flag.Index + 1));
        int following = flags.Count(flag => Neighbour(flag, results, -1) is not null);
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

    private void AttachGiven(ResultColumn result, bool isMeant)
    {
        foreach ((Kind kind, Column? column) in _given)
        {
            if (kind == Kind.Unit)
            {
                result.Unit = column;
                continue;
            }

            if (column is not null && !isMeant)
            {
                throw new InputException(
                    $"The table has several result columns. Say with --column which of them {column} belongs to.");
            }

            if (kind == Kind.Limit)
            {
                result.Limits = column is null ? [] : [LimitIn(column)];
            }
            else
            {
                result.Flags.Clear();
                result.Flags.AddRange(column is null ? [] : [column]);
            }
        }
    }
}

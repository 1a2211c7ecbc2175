using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;
using UnCensor.Data.Tables;
using UnCensor.Data.Weighing;
using Kind = UnCensor.Data.Layouts.CompanionKind;

namespace UnCensor.Data.Layouts;

/// <summary>Finds the flag, limit and unit columns, and the results that each belongs to.</summary>
internal sealed class Companions
{
    private readonly Table _table;
    private readonly ReadOptions _options;
    private readonly GivenRoles _roles;
    private readonly Dictionary<Column, Kind> _kinds = [];

    /// <summary>What the user named for each kind; null for "none".</summary>
    private readonly Dictionary<Kind, Column?> _given = [];

    /// <summary>The results of each companion that only the cells showed to be one.</summary>
    private readonly Dictionary<Column, List<Column>> _adopted = [];
    private readonly Dictionary<Column, Func<string, Mark>> _codes = [];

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

    public IEnumerable<Column> Flags => OfKind(Kind.Flag).Except(_codes.Keys);

    public bool HasLimits => OfKind(Kind.Limit).Any();

    public List<Doubt> Doubts { get; } = [];

    public bool Includes(Column column) => _kinds.ContainsKey(column);

    /// <summary>Whether a flag shares the column's name, or was adopted for it.</summary>
    public bool HasFlagFor(Column values) => OfKind(Kind.Flag).Any(flag =>
        _adopted.TryGetValue(flag, out List<Column>? owners)
            ? owners.Contains(values)
            : flag.Name.Stem.Length > 0 && flag.Name.Stem == values.Name.ResultStem);

    public bool HasLimitFor(Column values) =>
        OfKind(Kind.Limit).Any(limit => _adopted.GetValueOrDefault(limit, []).Contains(values));

    /// <param name="codes">What its texts mean, where that is known already.</param>
    public void AdoptFlag(Column flag, Column values, Func<string, Mark>? codes = null)
    {
        Adopt(flag, Kind.Flag, values);
        if (codes is not null)
        {
            _codes[flag] = codes;
        }
    }

    public void AdoptLimit(Column limit, Column values) => Adopt(limit, Kind.Limit, values);

    /// <param name="fit">Null for a known format, whose columns need no weighing.</param>
    public void Attach(List<ResultColumn> all, List<ResultColumn> asked, TableShape shape, FlagFit? fit)
    {
        var byIndex = all.ToDictionary(result => result.Values.Index);
        AttachDetected(all, byIndex, shape, fit);
        foreach (ResultColumn result in asked)
        {
            result.Limits = [.. result.Limits.OrderBy(limit => !limit.Values.Name.IsReportingLimit)];
            AttachKnown(result);
            AttachGiven(result, isMeant: asked.Count == 1 || _options.Columns.Count > 0 || shape == TableShape.CrossTab);
        }
    }

    private Kind? KindGiven(Column column) => !_roles.Includes(column) ? ColumnKinds.Of(column)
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
        if (_codes.TryGetValue(column, out Func<string, Mark>? codes))
        {
            result.Codes[column] = codes;
        }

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
    private void AttachDetected(
        List<ResultColumn> all, Dictionary<int, ResultColumn> byIndex, TableShape shape, FlagFit? fit)
    {
        ILookup<string, ResultColumn> byStem = all.ToLookup(result => result.Values.Name.ResultStem);
        HashSet<string> takenStems =
            all.Count == 1 ? [] : [.. _table.Columns.Except(_kinds.Keys).Select(column => column.Name.Stem)];
        int lead = LeadOfFlags(byIndex);
        bool flagsLead = lead > 0 || (lead == 0 && Flags.Any(flag => flag.Values.Contains("<")));
        bool hasOneUnitColumn = OfKind(Kind.Unit).Count() == 1;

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
            if (_adopted.TryGetValue(column, out List<Column>? adopters))
            {
                return [.. adopters.Select(values => byIndex.GetValueOrDefault(values.Index))];
            }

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
            if (isShared)
            {
                return [.. all];
            }

            ResultColumn? usual = Neighbour(column, byIndex, usualSide);
            ResultColumn? other = Neighbour(column, byIndex, -usualSide);
            return kind == Kind.Flag && fit is not null
                ? [OwnerOf(new FlagOwnership(column, usual, other, IsSideKnown: lead != 0), fit, all)]
                : [usual ?? other];
        }
    }

    // A qualifier usually follows its value and a "<" precedes it; the ends of the table tell which way this one runs.
    private int LeadOfFlags(Dictionary<int, ResultColumn> results)
    {
        // A qualifier column with nothing to say still shows the side, if it shares the others' heading.
        HashSet<string> headings = [.. OfKind(Kind.Flag).Select(flag => _table.WrittenName(flag.Index))];
        Column[] flags = [.. _table.Columns.Where(column =>
            headings.Contains(_table.WrittenName(column.Index)) && !results.ContainsKey(column.Index) && column.IsNamed)
            .Union(OfKind(Kind.Flag))];
        int leading = flags.Count(flag => results.ContainsKey(flag.Index + 1));
        int following = flags.Count(flag => Neighbour(flag, results, -1) is not null);
        return leading - following;
    }

    private ResultColumn? OwnerOf(FlagOwnership ownership, FlagFit fit, List<ResultColumn> all)
    {
        (ResultColumn? owner, ResultColumn? rival) = ownership.Weigh(fit, all);
        if (owner is not null && rival is not null && _options.FlagColumn is null && !_roles.Includes(ownership.Flag))
        {
            bool isOwnerNamed = _options.Columns.Any(name => _table.TryFind(name) == owner.Values);
            Doubt doubt = ownership.DoubtBetween(owner, rival, isOwnerNamed);
            owner.Doubts.Add(doubt);
            rival.Doubts.Add(doubt);
        }

        return owner;
    }

    private void Adopt(Column column, Kind kind, Column values)
    {
        _kinds[column] = kind;
        _adopted[column] = [.. _adopted.GetValueOrDefault(column, []), values];
    }

    private ResultColumn? Neighbour(Column column, Dictionary<int, ResultColumn> results, int direction)
    {
        int index = column.Index + direction;
        while (index >= 0 && index < _table.Columns.Count
            && (Includes(_table.Columns[index]) || _table.Columns[index].Name.NamesUncertainty))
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
                    $"The table has several result columns. {ReadingHints.NameOwner} of them {column} belongs to.");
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

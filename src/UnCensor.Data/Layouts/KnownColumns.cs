using UnCensor.Data.Dialects;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Layouts;

/// <summary>Puts the columns that a known format names in place of the guessed ones.</summary>
internal static class KnownColumns
{
    /// <summary>Empty where the format does not say.</summary>
    public static Column[] Results(Table table) => table.Dialect switch
    {
        { Result: { } result } => [table.Known(result)!],
        { Pairs: { } pairs } => [.. pairs(table).Select(pair => pair.Values)],
        _ => [],
    };

    public static IEnumerable<LimitColumn> Limits(Table table) =>
        from names in table.Dialect?.Limits ?? []
        let values = table.Known(names.Values)
        where values is not null
        select new LimitColumn(values, table.Known(names.Unit), table.Known(names.Type));

    public static void Attach(Table table, ResultColumn result)
    {
        if (table.Dialect is not { } dialect || !Results(table).Contains(result.Values))
        {
            return;
        }

        Column[] flags = dialect.Pairs is { } pairs
            ? [.. pairs(table).Where(pair => pair.Values == result.Values).Select(pair => pair.Flag).OfType<Column>()]
            : Present(dialect.Flags);
        Column[] statuses = Present(dialect.Statuses);
        if (flags.Length > 0 || dialect.Pairs is not null)
        {
            result.Flags.Clear();
            result.Flags.AddRange(flags);
        }

        result.Flags.RemoveAll(statuses.Contains);
        result.Statuses.AddRange([.. statuses.Except(result.Statuses)]);
        result.Limits = Limits(table).ToList() is [_, ..] limits ? limits : result.Limits;
        result.Unit = table.Known(dialect.Unit) ?? result.Unit;

        Column[] Present(CodeColumn[] columns) => [.. columns.Select(column => table.Known(column.Names)).OfType<Column>()];
    }
}

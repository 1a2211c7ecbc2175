using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>The columns whose purpose the user has stated, and that are therefore no guess.</summary>
internal static class GivenColumns
{
    public static bool Includes(Table table, ReadOptions options, Column column)
    {
        string?[] names =
        [
            options.AnalyteColumn,
            options.FlagColumn,
            options.LimitColumn,
            .. options.Columns,
            .. options.Roles.Select(given => given.Column),
        ];
        return names.Any(name => name is not null && table.TryFind(name) == column);
    }
}

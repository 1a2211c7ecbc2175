using UnCensor.Data.Tables;

namespace UnCensor.Data.Layouts;

/// <summary>The role of each column: as the user gave it, and as it was read in the end.</summary>
internal static class ColumnRoles
{
    /// <exception cref="InputException">The table lacks one of the columns.</exception>
    public static Dictionary<Column, Role> Given(Table table, ReadOptions options)
    {
        Dictionary<Column, Role> roles = [];
        foreach (GivenRole given in options.Roles)
        {
            roles[table.Find(given.Column)] = given.Role;
        }

        return roles;
    }

    public static Role[] Of(Table table, Layout layout, Column? dates, Column? sites)
    {
        var roles = new Role[table.Names.Count];
        Give(Role.Site, [sites]);
        Give(Role.Date, [dates]);
        Give(Role.Basis, layout.Bases);
        Give(Role.Analyte, [layout.Analyte]);
        foreach (ResultColumn result in layout.AllResults)
        {
            Give(Role.Unit, [result.Unit, .. result.Limits.Select(limit => limit.Unit)]);
            Give(Role.Limit, result.Limits.Select(limit => limit.Values));
            Give(Role.Flag, [.. result.Flags, .. result.Statuses]);
        }

        Give(Role.Result, layout.AllResults.Select(result => result.Values));
        return roles;

        void Give(Role role, IEnumerable<Column?> columns)
        {
            foreach (Column column in columns.OfType<Column>())
            {
                roles[column.Index] = role;
            }
        }
    }
}

using UnCensor.Data.Tables;

namespace UnCensor.Data.Layouts;

/// <summary>The columns whose roles the user gave. No guess may give them another, or doubt them.</summary>
internal sealed class GivenRoles(Table table, ReadOptions options)
{
    private readonly Dictionary<Column, Role> _roles = ColumnRoles.Given(table, options);

    public bool Includes(Column column) => _roles.ContainsKey(column);

    public bool Allows(Column column, Role role) => _roles.GetValueOrDefault(column, role) == role;

    public Column[] As(Role role) => [.. _roles.Keys.Where(column => _roles[column] == role)];

    /// <summary>For a role that only one column can have.</summary>
    public Column? LastAs(Role role) =>
        options.Roles.Select(given => table.Find(given.Column)).LastOrDefault(column => _roles[column] == role);
}

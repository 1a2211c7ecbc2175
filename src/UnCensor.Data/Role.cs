namespace UnCensor.Data;

/// <summary>What a column is read as. The names are part of --role and of stored readings: add, and never rename.</summary>
public enum Role
{
    Unused,
    Result,
    Flag,
    Limit,
    Analyte,
    Unit,
    Basis,
    Date,
    Site,
}

/// <summary>The user's word on one column. Every other column is still detected.</summary>
public sealed record GivenRole(string Column, Role Role)
{
    /// <summary>Reads COLUMN=ROLE.</summary>
    public static GivenRole Parse(string text)
    {
        int equals = text.LastIndexOf('=');
        string name = text[(equals + 1)..].Trim();
        Role[] roles = [.. Enum.GetValues<Role>().Where(role => NameOf(role).Equals(name, StringComparison.OrdinalIgnoreCase))];
        return equals > 0 && roles is [var only]
            ? new(text[..equals].Trim(), only)
            : throw new InputException(
                $"A role reads COLUMN=ROLE, and {InputException.Quote(text)} does not. "
                    + $"The roles are {string.Join(", ", Enum.GetValues<Role>().Select(NameOf))}.");
    }

    public static string NameOf(Role role) => role.ToString().ToLowerInvariant();

    public override string ToString() => $"{Column}={NameOf(Role)}";
}

using UnCensor.Data;
using UnCensor.Data.Doubts;
using UnCensor.Data.Tables;

namespace UnCensor.Tui.Checking;

/// <summary>A file under one set of reading options, before the menus take it.</summary>
/// <param name="Options">Without the grouping that the menus add.</param>
/// <param name="Table">Its cells.</param>
/// <param name="Data">Null if they give no series.</param>
internal sealed record Trial(ReadOptions Options, Table Table, DataSet? Data)
{
    /// <summary>Why there are no series.</summary>
    public string? Problem { get; init; }

    /// <summary>The column of sites that the menus grouped by.</summary>
    public string? SiteGrouping { get; init; }

    public IReadOnlyList<Doubt> Doubts => Data?.Doubts ?? [];

    public static Trial Of(DataSet data) => new(data.Options, data.Table, data);

    /// <summary>Takes sites with repeated results apart, unless the user has chosen a grouping.</summary>
    public static Trial BySite(DataSet data, CancellationToken cancellation)
    {
        if (data.Options.By.Count > 0 || data.PooledSites is not { } sites)
        {
            return Of(data);
        }

        try
        {
            return Of(data) with { Data = data.With(data.Options with { By = [sites] }, cancellation), SiteGrouping = sites };
        }
        catch (InputException)
        {
            // That makes too many series. The file opens pooled, which its reports say.
            return Of(data);
        }
    }

    public Role RoleOf(int column) =>
        Data?.Roles[column] ?? Options.Roles.LastOrDefault(given => given.Column == Table.Names[column])?.Role ?? Role.Unused;

    /// <summary>Null for a name that is no column.</summary>
    public int? PlaceOf(string? column) => Table.Names.ToList().IndexOf(column ?? "") is >= 0 and int place ? place : null;
}

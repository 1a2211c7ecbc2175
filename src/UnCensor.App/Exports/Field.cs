using System.Text.Json.Nodes;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Exports;

/// <summary>
/// One figure of a result, under the name that scripts know it by. Those names are promised: add, and never rename.
/// </summary>
/// <param name="Path">The JSON names, joined by dots. It is the heading in CSV.</param>
/// <param name="Of">Works the figure out.</param>
internal sealed record Field<T>(string Path, Func<T, Datum> Of)
{
    /// <summary>Given even where the command's own calculation was refused.</summary>
    public bool NeedsNoAnswer { get; init; }
}

internal static class Fields
{
    /// <summary>What every table starts with.</summary>
    public static Field<T>[] OfSeries<T>(Job job, Func<T, Series> series, Func<T, int>? rangesUsed = null) =>
    [
        new("series", item => series(item).Name),
        .. job.Series[0].Group.Select((part, place) =>
            new Field<T>($"group.{part.Key}", item => series(item).Group[place].Value)),
        new("unit", item => series(item).Unit),
        new("basis", item => series(item).Basis),
        new("n", item => series(item).ReportedCount + (rangesUsed?.Invoke(item) ?? 0)),
        new("censored", item => series(item).Sample.NondetectCount + series(item).NondetectsWithoutLimit),
        new("limits", item => Datum.Of(series(item).Sample.Limits)),
        new(
            "detected.mean",
            item => series(item).Sample.Plain?.Detected is { Count: > 0 } detected ? detected.Mean : (double?)null),
        new(
            "detected.variance",
            item => series(item).Sample.Plain?.Detected is { Count: > 1 } detected ? Figures.Variance(detected.Sd) : null),
    ];

    /// <summary>Puts each figure into the JSON, under its path.</summary>
    public static JsonObject AddTo<T>(JsonObject json, T item, IEnumerable<Field<T>> fields)
    {
        foreach (Field<T> field in fields)
        {
            string[] path = field.Path.Split('.');
            path[..^1].Aggregate(json, (parent, name) => (parent[name] ??= new JsonObject()).AsObject())[path[^1]] =
                NodeOf(field.Of(item));
        }

        return json;
    }

    public static Sheet Tabulate<T>(IReadOnlyList<T> items, IReadOnlyList<Field<T>> fields) => new(
        "Summary",
        [.. fields.Select(field => field.Path)],
        new Progress().Map(items, item => fields.Select(field => field.Of(item)).ToArray(), CancellationToken.None));

    private static JsonNode? NodeOf(Datum datum) => datum switch
    {
        { Number: { } number } => number,
        { Truth: { } truth } => truth,
        { Items: { } items } => JsonParts.Array(items.Select(NodeOf)),
        _ => datum.Text,
    };
}

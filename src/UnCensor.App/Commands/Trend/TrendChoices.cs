using UnCensor.App.Requests;

namespace UnCensor.App.Commands;

/// <summary>The options of trend alone.</summary>
internal sealed record TrendChoices
{
    public static OptionEntry SeasonOption { get; } = new OptionEntry(
        "--season", "Seasons", "month, quarter or a column: compare only the results of one season.")
    { Placeholder = "SEASON" }
        .Text(
            request => request.Own<TrendChoices>().Season,
            (request, value) => request.WithOwn<TrendChoices>(own => own with { Season = value }));

    /// <summary>"month", "quarter" or a column; null for a test without seasons.</summary>
    public string? Season { get; init; }
}

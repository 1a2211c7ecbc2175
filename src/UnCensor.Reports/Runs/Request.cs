using UnCensor.Data;

namespace UnCensor.Reports.Runs;

/// <summary>What to analyse, and how.</summary>
/// <param name="Data">Null for a typed summary.</param>
/// <param name="Series">All of the data's series, or the one that the user picked.</param>
public sealed record Request(DataSet? Data, IReadOnlyList<Series> Series, AnalysisOptions Options)
{
    public bool AllMethods { get; init; }

    /// <summary>The regulatory standard that the upper limit is held against.</summary>
    public double? Standard { get; init; }

    public Summary? Summary { get; private init; }

    public IReadOnlyList<SkippedRow> Skipped => Data is null ? [] : Series.Count == Data.Series.Count
        ? Data.Skipped
        : [.. Series.SelectMany(series => series.Skipped).OrderBy(row => row.Row)];

    public IReadOnlyList<string> Choices => Data?.Choices ?? [];

    public static Request For(Summary summary, AnalysisOptions options) =>
        new(null, [summary.ToSeries(options)], options) { Summary = summary };
}

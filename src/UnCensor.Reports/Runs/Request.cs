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

/// <summary>How much of a long task is done.</summary>
public sealed class Tally
{
    private int _done;

    public int Done => _done;

    public int Total { get; private set; }

    internal TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work, CancellationToken cancellation)
    {
        (_done, Total) = (0, items.Count);
        var results = new TResult[items.Count];
        Numerics.Cores.For(items.Count, Do, cancellation);
        return results;

        void Do(int index)
        {
            results[index] = work(items[index]);
            Interlocked.Increment(ref _done);
        }
    }
}

using UnCensor.Numerics;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Runs;

/// <summary>How much of a long task is done. Another thread may read it while the task runs.</summary>
public sealed class Progress
{
    /// <summary>More than any screen shows.</summary>
    private const int MostInPreview = 200;

    private int _done;
    private Func<Report?>? _preview;

    public int Done => _done;

    public int Total { get; private set; }

    /// <summary>The first results so far; null while there are none to show.</summary>
    public Report? Preview() => _preview?.Invoke();

    internal TResult[] Map<TItem, TResult>(
        IReadOnlyList<TItem> items,
        Func<TItem, TResult> work,
        CancellationToken cancellation,
        Func<TResult[], Report>? preview = null)
        where TResult : class
    {
        (_done, Total) = (0, items.Count);
        var results = new TResult[items.Count];
        _preview = () => results.Take(MostInPreview).TakeWhile(result => result is not null).ToArray() is [_, ..] first
            && items.Count > 1
            ? preview?.Invoke(first)
            : null;
        Cores.For(items.Count, Do, cancellation);
        return results;

        void Do(int index)
        {
            Volatile.Write(ref results[index], work(items[index]));
            Interlocked.Increment(ref _done);
        }
    }
}

using System.Runtime.ExceptionServices;

namespace UnCensor.Numerics;

/// <summary>Spreads independent pieces of work over the cores.</summary>
internal static class Cores
{
    // Once an outer loop fills every core, splitting the inner ones only adds overhead.
    [ThreadStatic]
    private static bool _coresAreBusy;

    public static void For(int count, Action<int> body, CancellationToken cancellation) =>
        For(count, () => 0, (piece, _) => body(piece), cancellation);

    /// <summary>Each thread gets one workspace, so that the pieces themselves need not allocate.</summary>
    public static void For<TWorkspace>(
        int count, Func<TWorkspace> newWorkspace, Action<int, TWorkspace> body, CancellationToken cancellation)
    {
        int next = -1;
        int threads = _coresAreBusy ? 1 : Math.Min(count, Environment.ProcessorCount);
        if (threads <= 1)
        {
            Drain();
            return;
        }

        try
        {
            Parallel.For(0, threads, _ => DrainBesideOthers());
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }

        void DrainBesideOthers()
        {
            _coresAreBusy = count >= Environment.ProcessorCount;
            try
            {
                Drain();
            }
            finally
            {
                _coresAreBusy = false;
            }
        }

        void Drain()
        {
            TWorkspace workspace = newWorkspace();
            for (int piece; (piece = Interlocked.Increment(ref next)) < count;)
            {
                cancellation.ThrowIfCancellationRequested();
                body(piece, workspace);
            }
        }
    }
}

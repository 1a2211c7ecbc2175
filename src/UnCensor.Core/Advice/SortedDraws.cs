using System.Collections.Concurrent;
using System.Numerics;
using UnCensor.Numerics;

namespace UnCensor.Advice;

/// <summary>
/// The first normal values of one random stream, ascending. Every model check with one seed draws the same values, and
/// only censors them differently. To draw and sort them anew took a third of the time of a large file's JSON.
/// </summary>
internal sealed class SortedDraws
{
    private static Store? _ofLatestSeed;

    private SortedDraws(RandomStream random, int count)
    {
        Values = new double[count];
        Turns = new int[count];
        for (int turn = 0; turn < count; turn++)
        {
            Values[turn] = random.NextNormal();
            Turns[turn] = turn;
        }

        Array.Sort(Values, Turns);
    }

    public double[] Values { get; }

    /// <summary>For each value, how many were drawn before it.</summary>
    public int[] Turns { get; }

    /// <summary>How many values serve a sample of this size. Few sizes keep the store small.</summary>
    public static int CountFor(int sampleSize) => (int)BitOperations.RoundUpToPowerOf2((uint)sampleSize);

    public static SortedDraws Of(int seed, int piece, int sampleSize)
    {
        Store? store = _ofLatestSeed;
        if (store?.Seed != seed)
        {
            store = new Store(seed, []);
            _ofLatestSeed = store;
        }

        int count = CountFor(sampleSize);
        long key = ((long)count << 32) + piece;
        return store.Draws.TryGetValue(key, out SortedDraws? known)
            ? known
            : store.Draws.GetOrAdd(key, new SortedDraws(new RandomStream(seed, piece), count));
    }

    private sealed record Store(int Seed, ConcurrentDictionary<long, SortedDraws> Draws);
}

using System.Runtime.CompilerServices;
using System.Text;

namespace UnCensor.Data.Cells;

/// <summary>Works out what a cell's text means once, however many rows repeat it. Each thread needs its own.</summary>
internal sealed class CellCache<T>(Func<string, T> meaning)
{
    // A column in which every cell differs gains nothing from being remembered.
    private const int Capacity = 2 * InputLimits.Series;

    private readonly Dictionary<byte[], T>.AlternateLookup<ReadOnlySpan<byte>> _known =
        new Dictionary<byte[], T>(new BytesComparer()).GetAlternateLookup<ReadOnlySpan<byte>>();

    // Units, sites and dates come in runs, and one comparison costs a third of a lookup.
    private byte[]? _latestCell;
    private T? _latestValue;

    public T this[ReadOnlySpan<byte> cell]
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            if ((_latestCell is not null && cell.SequenceEqual(_latestCell))
                || _known.TryGetValue(cell, out _latestCell, out _latestValue))
            {
                return _latestValue!;
            }

            T value = meaning(Text.Tidy(Encoding.UTF8.GetString(cell)));
            if (_known.Dictionary.Count < Capacity)
            {
                _known[cell] = value;
            }

            return value;
        }
    }

    private sealed class BytesComparer : IEqualityComparer<byte[]>, IAlternateEqualityComparer<ReadOnlySpan<byte>, byte[]>
    {
        private readonly int _seed = Random.Shared.Next();

        public bool Equals(byte[]? x, byte[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(byte[] obj) => GetHashCode(obj.AsSpan());

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool Equals(ReadOnlySpan<byte> alternate, byte[] other) => alternate.SequenceEqual(other);

        // FNV-1a: cells are a few bytes long, and a stronger hash would cost more than the lookup.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public int GetHashCode(ReadOnlySpan<byte> alternate)
        {
            int hash = _seed;
            foreach (byte next in alternate)
            {
                hash = (hash ^ next) * 16777619;
            }

            return hash;
        }

        public byte[] Create(ReadOnlySpan<byte> alternate) => alternate.ToArray();
    }
}

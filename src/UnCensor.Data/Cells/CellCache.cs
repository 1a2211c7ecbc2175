using System.Text;

namespace UnCensor.Data.Cells;

/// <summary>Works out what a cell's text means once, however many rows repeat it.</summary>
internal sealed class CellCache<T>(Func<string, T> meaning)
{
    // A column in which every cell differs gains nothing from being remembered.
    private const int Capacity = 2 * InputLimits.Series;

    private readonly Dictionary<byte[], T>.AlternateLookup<ReadOnlySpan<byte>> _known =
        new Dictionary<byte[], T>(BytesComparer.Instance).GetAlternateLookup<ReadOnlySpan<byte>>();

    public T this[ReadOnlySpan<byte> cell]
    {
        get
        {
            if (!_known.TryGetValue(cell, out T? value))
            {
                value = meaning(Text.Tidy(Encoding.UTF8.GetString(cell)));
                if (_known.Dictionary.Count < Capacity)
                {
                    _known[cell] = value;
                }
            }

            return value;
        }
    }

    private sealed class BytesComparer : IEqualityComparer<byte[]>, IAlternateEqualityComparer<ReadOnlySpan<byte>, byte[]>
    {
        public static BytesComparer Instance { get; } = new();

        public bool Equals(byte[]? x, byte[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(byte[] obj) => GetHashCode(obj.AsSpan());

        public bool Equals(ReadOnlySpan<byte> alternate, byte[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(ReadOnlySpan<byte> alternate)
        {
            HashCode hash = default;
            hash.AddBytes(alternate);
            return hash.ToHashCode();
        }

        public byte[] Create(ReadOnlySpan<byte> alternate) => alternate.ToArray();
    }
}

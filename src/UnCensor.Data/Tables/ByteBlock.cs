using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace UnCensor.Data.Tables;

/// <summary>
/// Sixty-four bytes of a text, searched at once. The loop over a block's separators ends where the processor cannot
/// foresee, so long blocks pay.
/// </summary>
internal readonly ref struct ByteBlock(ReadOnlySpan<byte> bytes)
{
    public const int Length = 64;

    private readonly ReadOnlySpan<byte> _bytes = bytes[..Length];

    /// <summary>A bit for each byte that is the one sought, the first byte lowest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Find(byte sought) => Find(sought, 0) | Find(sought, 16) | Find(sought, 32) | Find(sought, 48);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Find(byte sought, int start) =>
        (ulong)Vector128.Equals(Vector128.Create(_bytes[start..]), Vector128.Create(sought)).ExtractMostSignificantBits() << start;
}

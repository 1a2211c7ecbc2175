using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace UnCensor.Data.Tables;

/// <summary>What the quotation marks of a text are taken to do.</summary>
internal enum Quotes
{
    None,

    /// <summary>They wrap cells, which may hold the delimiter.</summary>
    WrapCells,

    /// <summary>They hide no delimiter and no line end, as where they are ditto marks or inches.</summary>
    AreText,
}

/// <summary>Follows the quotation marks of a text, sixteen bytes at a time. Each bit of a mask stands for a byte.</summary>
internal struct QuoteMask()
{
    private const int LastLane = 15;
    private const uint AllLanes = 0xFFFF;

    private uint _isOpen;
    private uint _followsSeparator = 1;
    private uint _followsClosing;

    public readonly bool IsOpen => _isOpen != 0;

    /// <summary>Clears the separators within quotes. False unless each quote wraps one whole cell within a line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRemoveQuoted(Vector128<byte> block, uint lineEnds, ref uint separators)
    {
        uint quotes = Vector128.Equals(block, Vector128.Create((byte)'"')).ExtractMostSignificantBits();
        uint padding = (Vector128.Equals(block, Vector128.Create((byte)'\r'))
            | Vector128.Equals(block, Vector128<byte>.Zero))
            .ExtractMostSignificantBits();

        // A byte is within quotes after an odd number of them, which a running exclusive-or counts.
        uint within = quotes ^ _isOpen;
        within ^= within << 1;
        within ^= within << 2;
        within ^= within << 4;
        within = (within ^ (within << 8)) & AllLanes;
        separators &= ~within;

        uint opening = quotes & within, closing = quotes & ~within;
        uint opensInsideCell = opening & ~((separators << 1) | _followsSeparator);
        uint closesInsideCell = ((closing << 1) | _followsClosing) & AllLanes & ~(separators | padding);
        (_isOpen, _followsSeparator, _followsClosing) = (within >> LastLane, separators >> LastLane, closing >> LastLane);
        return (opensInsideCell | closesInsideCell | (lineEnds & within)) == 0;
    }
}

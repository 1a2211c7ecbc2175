using System.Runtime.CompilerServices;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Files;

/// <summary>What the quotation marks of a text are taken to do.</summary>
internal enum Quotes
{
    None,

    /// <summary>They wrap cells, which may hold the delimiter.</summary>
    WrapCells,

    /// <summary>They hide no delimiter and no line end, as where they are ditto marks or inches.</summary>
    AreText,
}

/// <summary>Follows the quotation marks of a text, a block at a time. Each bit of a mask stands for a byte.</summary>
internal struct QuoteMask()
{
    private const int LastLane = ByteBlock.Length - 1;

    private ulong _isOpen;
    private ulong _followsSeparator = 1;
    private ulong _followsClosing;

    public readonly bool IsOpen => _isOpen != 0;

    /// <summary>Clears the separators within quotes. False unless each quote wraps one whole cell within a line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRemoveQuoted(ByteBlock block, ulong lineEnds, ref ulong separators)
    {
        ulong quotes = block.Find((byte)'"');
        ulong padding = block.Find((byte)'\r') | block.Find(0);

        // A byte is within quotes after an odd number of them, which a running exclusive-or counts.
        ulong within = quotes ^ _isOpen;
        for (int reach = 1; reach < ByteBlock.Length; reach *= 2)
        {
            within ^= within << reach;
        }

        separators &= ~within;

        ulong opening = quotes & within;
        ulong closing = quotes & ~within;
        ulong opensInsideCell = opening & ~((separators << 1) | _followsSeparator);
        ulong closesInsideCell = ((closing << 1) | _followsClosing) & ~(separators | padding);
        (_isOpen, _followsSeparator, _followsClosing) = (within >> LastLane, separators >> LastLane, closing >> LastLane);
        return (opensInsideCell | closesInsideCell | (lineEnds & within)) == 0;
    }
}

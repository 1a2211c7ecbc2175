using UnCensor.Data.Layouts;

namespace UnCensor.Data.Readers;

/// <summary>One row's result: an observation, or the reason there is none.</summary>
internal record struct RowResult(WrittenUnit Unit)
{
    public double Value { get; set; }

    public bool IsNondetect { get; set; }

    /// <summary>Set for a result above a range or between two limits too, since most methods leave those out.</summary>
    public string? Skip { get; set; }

    /// <summary>Of a result that is known to lie between <see cref="Value"/> and this, which may be infinite.</summary>
    public double? Upper { get; set; }

    /// <summary>The column that the limit was taken from, where the row's own value and code did not settle it.</summary>
    public Column? LimitSource { get; set; }

    /// <summary>The result has no unit, and took that of its limit.</summary>
    public bool HasUnitOfLimit { get; set; }

    /// <summary>A flag column whose code in this row is not understood.</summary>
    public Column? UnknownFlag { get; set; }

    public RowDoubt Doubt { get; set; }
}

internal enum RowDoubt
{
    None,

    /// <summary>A detect that may be none, in a file without marks.</summary>
    UnmarkedBelowLimit,

    /// <summary>Such a detect that is exactly its limit, half of it or zero.</summary>
    UnmarkedAtLimit,

    /// <summary>A reading beside a "less than", which gave way to the limit column's value.</summary>
    RawReading,

    /// <summary>An unmarked zero or half limit that was taken for a nondetect.</summary>
    Substitute,

    /// <summary>The value after a "less than" is nowhere near the limit column's.</summary>
    FarFromLimit,
}

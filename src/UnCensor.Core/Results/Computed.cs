using UnCensor.Wording;

namespace UnCensor;

/// <summary>One figure of a table, or the reason that stands in its place.</summary>
internal readonly record struct Computed(double? Value, Refusal? Refusal)
{
    public static implicit operator Computed(double value) =>
        double.IsFinite(value) ? new Computed(value, null) : new Computed(null, Refusals.OutOfRange);

    public static implicit operator Computed(Refusal refusal) => new(null, refusal);
}

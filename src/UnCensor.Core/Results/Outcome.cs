using System.Diagnostics.CodeAnalysis;

namespace UnCensor;

/// <summary>A value, or the reason there is none.</summary>
internal readonly struct Outcome<T>(T? value, Refusal? refusal)
    where T : class
{
    public T? Value { get; } = value;

    public Refusal? Refusal { get; } = refusal;

    [MemberNotNullWhen(true, nameof(Refusal))]
    [MemberNotNullWhen(false, nameof(Value))]
    public bool IsRefused => Refusal is not null;

    public static implicit operator Outcome<T>(T value) => new(value, null);

    public static implicit operator Outcome<T>(Refusal refusal) => new(null, refusal);
}

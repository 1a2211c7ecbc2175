namespace UnCensor.Data;

/// <summary>A result as its row has it, before any conversion, recensoring or merging.</summary>
/// <param name="Text">With its sign and its own digits, such as "&lt;0.50". Empty where the row has only a code.</param>
/// <param name="Qualifier">The codes that count, such as "J" or "U, B"; empty if there are none.</param>
public sealed record WrittenResult(string Text, string Qualifier)
{
    public static WrittenResult Unknown { get; } = new("", "");

    public override string ToString() => $"{Text} {Qualifier}".Trim();
}

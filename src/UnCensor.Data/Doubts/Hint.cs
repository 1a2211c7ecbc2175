namespace UnCensor.Data.Doubts;

/// <summary>
/// The words of a warning, note, refusal or error that say what to do about it, with that remedy as options. A message
/// names a flag only through one of these, so that the menus can word it their own way and apply it.
/// </summary>
/// <param name="WithFlags">For the command line and for exports.</param>
/// <param name="Text">For the menus. It names no flag.</param>
/// <param name="Remedies">The alternatives; none where no option would settle it.</param>
public sealed record Hint(string WithFlags, string Text, params Remedy[] Remedies)
{
    public override string ToString() => WithFlags;
}

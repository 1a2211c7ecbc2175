namespace UnCensor.App.Wording;

/// <summary>Paragraphs are written as raw string literals, and each layout breaks their lines anew.</summary>
internal static class Prose
{
    public static string Flow(string paragraph) => paragraph.ReplaceLineEndings(" ");
}

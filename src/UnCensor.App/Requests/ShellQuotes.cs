using System.Text.RegularExpressions;

namespace UnCensor.App.Requests;

/// <summary>Joins the words of a command so that a shell hands each to the program unchanged.</summary>
public static partial class ShellQuotes
{
    public static string ForPosix(IEnumerable<string> words) =>
        string.Join(
            ' ',
            words.Select(word =>
                IsPlain(word, "-_./:=,+") ? word : $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'"));

    /// <summary>cmd expands %NAME% even between quotes, so each percent sign is escaped outside them.</summary>
    public static string ForCmd(IEnumerable<string> words) => string.Join(
        ' ', words.Select(word => IsPlainOnWindows(word) ? word : string.Join("^%", word.Split('%').Select(DoubleQuoted))));

    /// <summary>PowerShell expands $ and ` between double quotes, and takes typographic quotes for plain ones.</summary>
    public static string ForPowerShell(IEnumerable<string> words) => string.Join(' ', words.Select(word =>
        IsPlainOnWindows(word) ? word
        : word.Any("$`\"“”„".Contains) || word.EndsWith('\\') ? $"'{SingleQuote().Replace(word, "$0$0")}'"
        : $"\"{word}\""));

    private static bool IsPlain(string word, string punctuation) =>
        word.Length > 0
            && word.All(letter => char.IsLetterOrDigit(letter) || punctuation.Contains(letter, StringComparison.Ordinal));

    // A bare comma makes an array in PowerShell.
    private static bool IsPlainOnWindows(string word) => IsPlain(word, @"-_./:=+\");

    private static string DoubleQuoted(string text) =>
        $"\"{BackslashesBeforeQuote().Replace(text, "$0$0").Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    [GeneratedRegex("['‘’‚‛]")]
    private static partial Regex SingleQuote();

    /// <summary>Only there does the Windows runtime take a backslash for an escape.</summary>
    [GeneratedRegex(@"\\+(?=""|$)")]
    private static partial Regex BackslashesBeforeQuote();
}

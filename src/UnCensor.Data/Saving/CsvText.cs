using System.Text.RegularExpressions;
using CsvHelper;

namespace UnCensor.Data.Saving;

/// <summary>Writes users' text to CSV so that no spreadsheet runs it, whichever list separator it expects.</summary>
public static partial class CsvText
{
    /// <summary>Without it, Excel takes UTF-8 for the local code page and garbles a µ.</summary>
    public const string ByteOrderMark = "\uFEFF";

    /// <param name="csv">Where it goes.</param>
    /// <param name="text">Without control characters.</param>
    public static void WriteText(this CsvWriter csv, string text) =>
        csv.WriteField(
            Inert(text), text.Contains(';', StringComparison.Ordinal) ? CsvQuoting.Always : CsvQuoting.WhenNeeded);

    // The writer's own escape would catch negative numbers too.
    private static string Inert(string text) =>
        (text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" : "")
            + (text.Contains(';', StringComparison.Ordinal) ? InnerFormula().Replace(text, "$0'") : text);

    /// <summary>
    /// A reader that splits at semicolons ignores quotes in the middle of its cell. The closing quote spoils a plain
    /// formula after one, but not a formula that ends before it or makes a string of it.
    /// </summary>
    [GeneratedRegex(@"; *(?=[=+\-@].*[;(|&""])")]
    private static partial Regex InnerFormula();
}

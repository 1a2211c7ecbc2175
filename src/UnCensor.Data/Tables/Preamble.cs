using System.Text;
using System.Text.RegularExpressions;
using UnCensor.Data.Cells;

namespace UnCensor.Data.Tables;

/// <summary>
/// The "#" lines and Excel's "sep=" line above a table. USGS files explain their columns and codes there.
/// </summary>
internal sealed partial class Preamble
{
    private readonly Dictionary<string, string> _meanings = new(Text.Comparer);

    public static Preamble None { get; } = new();

    public int Lines { get; private set; }

    public int Bytes { get; private set; }

    /// <summary>The comments that explain no column or code.</summary>
    public List<string> Comments { get; } = [];

    public char? Delimiter { get; private set; }

    public static Preamble Of(ReadOnlySpan<byte> text)
    {
        Preamble preamble = new();
        string legend = "";
        for (int end; (end = text.IndexOf((byte)'\n')) >= 0; text = text[(end + 1)..])
        {
            ReadOnlySpan<byte> line = text[..end].TrimEnd((byte)'\r');
            if (line.Length == 5 && Ascii.EqualsIgnoreCase(line[..4], "sep="u8))
            {
                preamble.Delimiter = (char)line[4];
            }
            else if (line is [(byte)'#', ..] && !IsHeading(line, text[(end + 1)..]))
            {
                string comment = Encoding.UTF8.GetString(line[..Math.Min(line.Length, 500)]);
                Match entry = Entry().Match(comment);
                if (!entry.Success)
                {
                    preamble.Comments.Add(comment.Trim('#', ' ', ','));
                }

                legend = entry.Groups["legend"].Success ? entry.Groups["legend"].Value + "=" : entry.Success ? legend : "";
                preamble._meanings[legend + entry.Groups["key"].Value] = entry.Groups["meaning"].Value.Trim();
            }
            else if (!line.IsEmpty)
            {
                break;
            }

            preamble.Lines++;
            preamble.Bytes += end + 1;
        }

        return preamble;
    }

    public string? Describe(string column) => column.Length > 0 ? _meanings.GetValueOrDefault(column) : null;

    public string? Describe(string column, string code) =>
        code.Length > 0 ? _meanings.GetValueOrDefault($"{column}={code}") : null;

    /// <summary>The unit in a description such as "Ammonia, water, filtered, milligrams per liter as nitrogen".</summary>
    public string? UnitOf(string column)
    {
        if (SpelledUnit().Match(Describe(column) ?? "") is not { Success: true, Groups: var parts })
        {
            return null;
        }

        char prefix = parts["prefix"].Value == "micro" ? 'u' : parts["prefix"].Value[0];
        string per = parts["per"].Value switch { "liter" => "L", "gram" => "g", _ => "kg" };
        return $"{prefix}g/{per}{parts["basis"].Value}";
    }

    // "#,Site,Lead" names columns, if the line below it has as many.
    private static bool IsHeading(ReadOnlySpan<byte> line, ReadOnlySpan<byte> rest)
    {
        ReadOnlySpan<byte> next = rest.IndexOf((byte)'\n') is >= 0 and int end ? rest[..end] : rest;
        foreach (byte delimiter in ",;\t"u8)
        {
            if (next is not [(byte)'#', ..] && line.Count(delimiter) is > 0 and int count && count == next.Count(delimiter)
                && next.ContainsAnyInRange((byte)'0', (byte)'9'))
            {
                return true;
            }
        }

        return false;
    }

    [GeneratedRegex(@"^#\s+(?:Description of (?<legend>\w+):|(?<key>\S+)\s+- (?<meaning>.+))")]
    private static partial Regex Entry();

    [GeneratedRegex(@"(?<prefix>milli|micro|nano|pico)grams per (?<per>liter|kilogram|gram)(?<basis> as [^,]+)?")]
    private static partial Regex SpelledUnit();
}

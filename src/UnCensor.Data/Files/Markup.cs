using System.Text;
using System.Text.RegularExpressions;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Files;

/// <summary>Knows HTML and XML by their first bytes, whatever the file is called.</summary>
internal static partial class Markup
{
    private const int SniffedBytes = 4096;

    // A list may start with "<0.5" or "<DL".
    public static bool IsOne(ReadOnlySpan<byte> text) =>
        text.TrimStart(" \t\r\n"u8) is [(byte)'<', > (byte)'9' or (byte)'!', ..] && FirstTag().IsMatch(Start(text));

    /// <summary>Null where the file names none that could have written its bytes.</summary>
    public static string? DeclaredEncoding(ReadOnlySpan<byte> bytes) =>
        IsOne(bytes) && Declaration().Match(Start(bytes)) is { Success: true } found ? found.Groups["name"].Value : null;

    public static Table Read(Source source, TableOptions options, DecodedText decoded)
    {
        string start = Start(decoded.Utf8.Span);
        string text = Encoding.UTF8.GetString(decoded.Utf8.Span);
        bool isPage = PageTag().IsMatch(start);
        bool isWorkbook = !isPage && start.Contains(XmlWorkbook.Namespace, StringComparison.Ordinal);
        if (!isPage && !isWorkbook && start.TrimStart().StartsWith("<?xml", StringComparison.Ordinal))
        {
            throw new InputException("This is XML, but no workbook. Save the results as CSV, .xlsx or .xls.");
        }

        SheetChoice choice = new(options, sheet => new Table(source, sheet, options, Preamble.None, decoded.Doubt)
        {
            Format = isWorkbook ? "Excel 2003 XML workbook" : $"web page in {decoded.EncodingName}",
            Found = new() { Encoding = decoded.EncodingName },
        });
        return isWorkbook ? choice.Pick(XmlWorkbook.Read(text), "sheet") : choice.Pick(WebPage.Read(text), "table");
    }

    private static string Start(ReadOnlySpan<byte> text) => Encoding.Latin1.GetString(text[..Math.Min(text.Length, SniffedBytes)]);

    [GeneratedRegex(
        @"^\s*<(?:\?xml|!doctype|!--|(?:html|head|body|meta|title|style|script|link|form|table|div|span|center|font|p|b|br|h[1-6]"
            + @"|(?:ss:)?workbook)(?:\s*/?>|\s+[\w:-]+\s*=))",
        RegexOptions.IgnoreCase)]
    private static partial Regex FirstTag();

    [GeneratedRegex(@"<(?:!doctype )?html\b", RegexOptions.IgnoreCase)]
    private static partial Regex PageTag();

    // Pages that say ISO-8859-1 mean Windows-1252.
    [GeneratedRegex(@"(?:charset|encoding)=[""']?(?!utf|unicode|iso-8859-1\b|us-ascii)(?<name>[\w-]+)", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();
}

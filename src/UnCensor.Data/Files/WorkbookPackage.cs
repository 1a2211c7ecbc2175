using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using UnCensor.Data.Cells;

namespace UnCensor.Data.Files;

/// <summary>
/// Mends an .xlsx file in memory where ExcelDataReader would refuse or misread it. The other readers for .NET either cannot
/// read .xls or rely on reflection, which the native build rules out.
/// </summary>
internal static partial class WorkbookPackage
{
    private static readonly (string Strict, string Usual)[] Namespaces =
    [
        ("http://purl.oclc.org/ooxml/spreadsheetml/main", "http://schemas.openxmlformats.org/spreadsheetml/2006/main"),
        (
            "http://purl.oclc.org/ooxml/officeDocument/relationships",
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships"),
    ];

    public static InputException TooLarge() =>
        InputLimits.TooLarge("Unpacked, the workbook", InputLimits.UnpackedWorkbookBytes);

    public static Stream Open(byte[] bytes)
    {
        if (!IsPackage(bytes))
        {
            return new MemoryStream(bytes);
        }

        using ZipArchive archive = new(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)entry.Length) > InputLimits.UnpackedWorkbookBytes)
        {
            throw TooLarge();
        }

        (string Name, string Xml)[] mended =
        [
            .. from entry in archive.Entries
               where Path.GetExtension(entry.Name) is ".xml" or ".rels"
               let xml = Mend(TextOf(entry))
               where xml is not null
               select (entry.FullName, xml),
        ];
        return mended.Length == 0 ? new MemoryStream(bytes) : Replace(bytes, mended);
    }

    /// <summary>The reader allows for this in dates, but not in serial numbers that lack a date format.</summary>
    public static bool CountsDaysFrom1904(byte[] bytes)
    {
        if (!IsPackage(bytes))
        {
            // The record DATEMODE, two bytes long, holding 1.
            return bytes.AsSpan(0, Math.Min(bytes.Length, 1 << 13)).IndexOf((ReadOnlySpan<byte>)[0x22, 0, 2, 0, 1, 0]) >= 0;
        }

        using ZipArchive archive = new(new MemoryStream(bytes));
        return archive.GetEntry("xl/workbook.xml") is { } workbook && Epoch1904().IsMatch(TextOf(workbook));
    }

    private static bool IsPackage(byte[] bytes) => bytes[0] == 'P';

    private static string TextOf(ZipArchiveEntry entry)
    {
        using StreamReader reader = new(entry.Open());
        return reader.ReadToEnd();
    }

    private static MemoryStream Replace(byte[] bytes, (string Name, string Xml)[] parts)
    {
        MemoryStream copy = new();
        copy.Write(bytes);
        using (ZipArchive archive = new(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach ((string name, string xml) in parts)
            {
                archive.GetEntry(name)!.Delete();
                using Stream part = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                part.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        copy.Position = 0;
        return copy;
    }

    /// <summary>Null for a part that needs nothing.</summary>
    private static string? Mend(string original)
    {
        string xml = Namespaces.Aggregate(
            original, (text, names) => text.Replace(names.Strict, names.Usual, StringComparison.Ordinal));
        xml = ColumnWithoutWidth().Replace(xml, "$0 width=\"9\"");
        xml = ErrorType().Replace(xml, "$1\"str\"");
        xml = FormulaWithoutValue().Replace(xml, cell =>
        {
            (string prefix, string attributes) =
                (cell.Groups["prefix"].Value, TypeAttribute().Replace(cell.Groups["attributes"].Value, ""));
            bool holdsEmptyText =
                cell.Groups["value"].Success && cell.Value.Contains("t=\"str\"", StringComparison.Ordinal);
            return holdsEmptyText
                ? cell.Value
                : $"<{prefix}c{attributes} t=\"str\"><{prefix}v>{Cell.UncalculatedFormula}</{prefix}v></{prefix}c>";
        });
        xml = xml.Contains("superscript", StringComparison.Ordinal) ? WithoutFootnoteMarks(xml) : xml;
        return xml == original ? null : xml;
    }

    private static string WithoutFootnoteMarks(string xml)
    {
        using var reader =
            XmlReader.Create(new StringReader(xml), new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit });
        var root = XElement.Load(reader, LoadOptions.PreserveWhitespace);
        foreach (XElement text in root.Descendants().Where(element => element.Name.LocalName is "si" or "is").ToList())
        {
            XNamespace names = text.Name.Namespace;
            TextRun[] runs = [.. text.Elements(names + "r").Select(run => new TextRun(
                run.Element(names + "t")?.Value ?? "",
                run.Descendants(names + "vertAlign")
                    .Any(alignment => (string?)alignment.Attribute("val") == "superscript")))];
            if (runs.Any(run => run.IsRaised))
            {
                text.ReplaceNodes(new XElement(names + "t", Superscripts.Flatten(runs)));
            }
        }

        return root.ToString(SaveOptions.DisableFormatting);
    }

    [GeneratedRegex(@"<(?:\w+:)?col(?=\s)(?![^>]*\swidth=)")]
    private static partial Regex ColumnWithoutWidth();

    [GeneratedRegex(
        @"<(?<prefix>(?:\w+:)?)c(?<attributes>(?:\s[^<>]*)?)(?<!/)>\s*<\k<prefix>f\b[^<>]*(?:/>|>[^<]*</\k<prefix>f>)\s*"
            + @"(?<value><\k<prefix>v\s*/>|<\k<prefix>v></\k<prefix>v>)?\s*</\k<prefix>c>")]
    private static partial Regex FormulaWithoutValue();

    // The reader gives an error as an empty cell, and so it is passed off as text.
    [GeneratedRegex(@"(<(?:\w+:)?c\b[^<>]*\st=)""e""")]
    private static partial Regex ErrorType();

    [GeneratedRegex(@"\st=""\w*""")]
    private static partial Regex TypeAttribute();

    [GeneratedRegex(@"date1904=""(?:1|true)""")]
    private static partial Regex Epoch1904();
}

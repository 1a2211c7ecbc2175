using System.Globalization;
using System.Xml;
using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Files;

/// <summary>Reads SpreadsheetML 2003, the XML that portals save under the name .xls.</summary>
internal sealed class XmlWorkbook(XmlReader reader)
{
    public const string Namespace = "urn:schemas-microsoft-com:office:spreadsheet";

    private readonly Dictionary<string, string> _formats = [];
    private readonly SheetWriter.Budget _budget = new();

    public static List<Sheet> Read(string xml)
    {
        try
        {
            XmlReaderSettings settings = new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };
            using var reader = XmlReader.Create(new StringReader(xml.TrimStart()), settings);
            return new XmlWorkbook(reader).ReadSheets();
        }
        catch (XmlException failure)
        {
            string place = failure.LineNumber > 0 ? $" at line {failure.LineNumber}" : "";
            throw new InputException(
                $"This XML workbook cannot be read{place}: it is damaged, is cut short or has a DTD.", failure);
        }
    }

    private List<Sheet> ReadSheets()
    {
        List<Sheet> sheets = [];
        foreach (string element in Descendants())
        {
            if (element == "Style" && Attribute("ID") is { } style)
            {
                foreach (string _ in Descendants().Where(name => name == "NumberFormat"))
                {
                    _formats[style] = Attribute("Format") switch { "Percent" => "0%", var format => format ?? "" };
                }
            }
            else if (element == "Worksheet")
            {
                sheets.Add(ReadSheet(Text.Tidy(Attribute("Name") ?? $"Sheet{sheets.Count + 1}")));
            }
        }

        return sheets;
    }

    private Sheet ReadSheet(string name)
    {
        SheetWriter writer = new(_budget);
        int line = 0;
        bool isHidden = false;
        foreach (string element in Descendants())
        {
            if (element == "Row")
            {
                line = Math.Max(line + 1, Number("Index"));
                int emptyRowsBelow = Number("Span");
                writer.StartRow(line);
                foreach (string _ in Descendants().Where(inner => inner == "Cell"))
                {
                    ReadCell(writer);
                }

                writer.EndRow();
                line += emptyRowsBelow;
            }
            else if (element == "Visible")
            {
                isHidden = ReadText().Contains("Hidden", StringComparison.Ordinal);
            }
        }

        return new Sheet(name, writer.Grid) { IsHidden = isHidden };
    }

    private void ReadCell(SheetWriter writer)
    {
        writer.SkipTo(Number("Index") - 1);
        int columns = Number("MergeAcross") + 1;
        int rows = Number("MergeDown") + 1;
        string? format = _formats.GetValueOrDefault(Attribute("StyleID") ?? "");
        string text = Attribute("Formula") is null ? "" : Cell.UncalculatedFormula;
        string? type = null;
        int depth = reader.Depth;
        foreach (string element in Descendants())
        {
            // A comment has its own Data, a level further down.
            if (element == "Data" && reader.Depth == depth + 1)
            {
                type = Attribute("Type");
                text = ReadText();
            }
        }

        if (type == "Number" && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            writer.Add(ExcelFormat.Apply(format, number), isNumber: true, columns, rows);
            return;
        }

        string shown = type switch
        {
            "DateTime" when DateTime.TryParse(text, CultureInfo.InvariantCulture, out DateTime date) => Workbook.TextOf(date),
            "Boolean" => text == "1" ? "TRUE" : "FALSE",
            _ => text,
        };
        writer.Add(shown, isNumber: false, columns, rows);
    }

    private string ReadText()
    {
        List<TextRun> runs = [];
        bool isRaised = false;
        int depth = reader.Depth;
        for (bool more = !reader.IsEmptyElement; more && reader.Read() && reader.Depth > depth;)
        {
            if (reader.LocalName == "Sup")
            {
                isRaised = reader is { NodeType: XmlNodeType.Element, IsEmptyElement: false };
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace)
            {
                runs.Add(new TextRun(reader.Value, isRaised));
            }
        }

        return runs.Exists(run => run.IsRaised) ? Superscripts.Flatten([.. runs]) : string.Concat(runs.Select(run => run.Text));
    }

    /// <summary>Stops the reader at each element inside the current one, and gives its name.</summary>
    private IEnumerable<string> Descendants()
    {
        int depth = reader.ReadState == ReadState.Initial ? -1 : reader.Depth;
        for (bool more = !reader.IsEmptyElement; more && reader.Read() && reader.Depth > depth;)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                yield return reader.LocalName;
            }
        }
    }

    private string? Attribute(string name) => reader.GetAttribute(name, Namespace) ?? reader.GetAttribute(name);

    private int Number(string name) =>
        int.TryParse(Attribute(name), null, out int number) ? Math.Clamp(number, 0, InputLimits.DefaultObservations) : 0;
}

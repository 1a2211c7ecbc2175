using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;
using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Files;

/// <summary>
/// Reads the tables of a web page, which portals save under the name .xls. The page is only split into tags and text:
/// nothing is run, and nothing that it links to is loaded.
/// </summary>
internal static partial class WebPage
{
    public static List<Sheet> Read(string page)
    {
        List<OpenTable> all = [];
        Stack<OpenTable> open = [];
        SheetWriter.Budget budget = new();
        using TextSource source = new(BareLessThan().Replace(Unseen().Replace(page, ""), "&lt;"));
        foreach (HtmlToken token in source.Tokenize(provider: null, errorHandler: null))
        {
            if (token is { Type: HtmlTokenType.StartTag, Name: "table" })
            {
                open.Push(new OpenTable(new SheetWriter(budget)));
                all.Add(open.Peek());
            }
            else if (open.Count > 0 && token is { Type: HtmlTokenType.EndTag, Name: "table" })
            {
                open.Pop().EndRow();
            }
            else if (open.Count > 0)
            {
                open.Peek().Take(token);
            }
        }

        if (open.Count > 0)
        {
            throw new InputException("A table of this web page is never closed. The file may be cut short.");
        }

        List<Sheet> sheets = [.. all.Where(table => table.Grid.RowCount > 0)
            .Select((table, place) => new Sheet($"table {place + 1}", table.Grid))];
        return sheets.Count > 0
            ? sheets
            : throw new InputException(
                "This is a web page without a table. If a spreadsheet program opens it, save it as .xlsx or CSV.");
    }

    [GeneratedRegex(@"<script\b.*?</script\s*>|<style\b.*?</style\s*>",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex Unseen();

    // A careless portal writes <LOD as it is, and it would pass for a tag.
    [GeneratedRegex(@"<(?=[A-Za-z][A-Za-z0-9 .,()]{0,20}</)")]
    private static partial Regex BareLessThan();

    private sealed class OpenTable(SheetWriter writer)
    {
        private readonly List<TextRun> _runs = [];
        private HtmlTagToken? _cell;
        private bool _isInRow;
        private bool _isRaised;
        private int _line;

        public Grid Grid => writer.Grid;

        // HTML lets a cell and a row end where the next starts.
        public void Take(HtmlToken token)
        {
            bool starts = token.Type == HtmlTokenType.StartTag;
            if (token.Type == HtmlTokenType.Character && _cell is not null)
            {
                _runs.Add(new TextRun(token.Data, _isRaised));
            }
            else if (token is HtmlTagToken { Name: "td" or "th" } cell)
            {
                EndCell();
                _cell = starts ? cell : null;
            }
            else if (token is HtmlTagToken { Name: "tr" })
            {
                EndRow();
            }
            else if (token is HtmlTagToken { Name: "sup" })
            {
                _isRaised = starts;
            }
            else if (token is HtmlTagToken { Name: "br" or "p" or "div" } && _cell is not null)
            {
                _runs.Add(new TextRun(" ", IsRaised: false));
            }
        }

        public void EndRow()
        {
            EndCell();
            if (_isInRow)
            {
                writer.EndRow();
            }

            _isInRow = false;
        }

        private static int Span(HtmlTagToken cell, string attribute) =>
            int.TryParse(cell.GetAttribute(attribute), null, out int span) && span > 1 ? span : 1;

        private void EndCell()
        {
            if (_cell is null)
            {
                return;
            }

            if (!_isInRow)
            {
                writer.StartRow(++_line);
            }

            string text = _runs.Exists(run => run.IsRaised)
                ? Superscripts.Flatten([.. _runs])
                : string.Concat(_runs.Select(run => run.Text));
            writer.Add(Text.Tidy(text), isNumber: false, Span(_cell, "colspan"), Span(_cell, "rowspan"));
            _runs.Clear();
            _cell = null;
            _isInRow = true;
            _isRaised = false;
        }
    }
}

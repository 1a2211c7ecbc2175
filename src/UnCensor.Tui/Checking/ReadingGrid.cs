using Terminal.Gui.Drawing;
using Terminal.Gui.Input;
using Terminal.Gui.Text;
using Terminal.Gui.ViewBase;
using UnCensor.Data;
using UnCensor.Data.Tables;
using UnCensor.Reports.Formats;

namespace UnCensor.Tui.Checking;

/// <summary>The file's rows under their roles. The row numbers and the results as read stay while the rest scrolls.</summary>
internal sealed class ReadingGrid(ReadingCheck check) : View
{
    public const int HeadingLines = 2;

    private const int Gap = 2;
    private const int NarrowestCutColumn = 8;
    private const int WidestColumn = 18;
    private const int WidestResult = 14;
    private const int WidestUnderCursor = 36;

    private readonly List<(int Left, int Column)> _drawn = [];
    private int _firstColumn;
    private int _firstRow;

    public event Action? Clicked;

    public int RowsInView => Math.Max(1, Viewport.Height - HeadingLines);

    private TableRow[] Rows => [.. check.Preview.Rows.Skip(_firstRow).Take(RowsInView)];

    public void ScrollBy(int rows)
    {
        _firstRow = Math.Clamp(_firstRow + rows, 0, Math.Max(0, check.Preview.Rows.Count - RowsInView));
        SetNeedsDraw();
    }

    protected override bool OnMouseEvent(Mouse mouse)
    {
        if (mouse.Flags is MouseFlags.WheeledDown or MouseFlags.WheeledUp)
        {
            ScrollBy(mouse.Flags == MouseFlags.WheeledDown ? 3 : -3);
        }
        else if (mouse is { IsSingleClicked: true, Position: { } place } && _drawn.Exists(drawn => drawn.Left <= place.X))
        {
            check.Column = _drawn.FindLast(drawn => drawn.Left <= place.X).Column;
            Clicked?.Invoke();
        }

        return true;
    }

    protected override bool OnDrawingContent(DrawContext? context)
    {
        _firstRow = Math.Min(_firstRow, Math.Max(0, check.Preview.Rows.Count - RowsInView));
        TableRow[] rows = Rows;
        int left = DrawFixedColumns(rows);
        int room = Math.Max(1, Viewport.Width - left - 1);
        BringCursorIntoView(rows, room);
        string[] rule = [_firstColumn > 0 ? "←" : "│", .. Enumerable.Repeat("│", rows.Length + 1)];
        DrawColumn(rule, left - Gap, 1, hasCursor: false);

        _drawn.Clear();
        int column = _firstColumn;
        bool isCutOff = false;
        for (; column < check.Trial.Table.Names.Count && room > 0; column++)
        {
            int width = WidthOf(column, rows);
            isCutOff = width > room;
            if (isCutOff && room < NarrowestCutColumn && column != check.Column)
            {
                break;
            }

            DrawColumn(TextsOf(column, rows), left, Math.Min(width, room), column == check.Column);
            _drawn.Add((left, column));
            left += width + Gap;
            room -= width + Gap;
        }

        if (isCutOff || column < check.Trial.Table.Names.Count)
        {
            DrawColumn(["→"], Viewport.Width - 1, 1, hasCursor: false);
        }

        return true;
    }

    private static int WidthOf(string[] texts, int most) => Math.Min(most, texts.Max(text => SafeText.Of(text).GetColumns()));

    /// <summary>Gives the place of the first column that scrolls.</summary>
    private int DrawFixedColumns(TableRow[] rows)
    {
        string[] lines = ["", "Row", .. rows.Select(row => $"{row.Line,3}")];
        int left = WidthOf(lines, WidestColumn);
        DrawColumn(lines, 0, left, hasCursor: false);
        if (check.Trial.Data is not null && check.Preview.ResultColumnNear(check.Column) is { } source)
        {
            string above = check.Preview.HasSeveralResultColumns ? source : "";
            string[] results = [above, "Read as", .. rows.Select(row => check.Preview.ResultAt(row.Line, source))];
            int width = WidthOf(results, WidestResult);
            DrawColumn(results, left + Gap, width, hasCursor: false);
            left += Gap + width;
        }

        return left + 1 + Gap;
    }

    /// <summary>With its neighbours where they fit, since a flag or a limit is judged by what is beside it.</summary>
    private void BringCursorIntoView(TableRow[] rows, int room)
    {
        int end = check.Trial.Table.Names.Count - 1;
        int next = Math.Min(check.Column + 1, end);
        if (_firstColumn < check.Column && Span(_firstColumn, next) <= room)
        {
            return;
        }

        _firstColumn = check.Column;
        while (_firstColumn > 0 && Span(_firstColumn - 1, next) <= room)
        {
            bool isCentred = Span(_firstColumn - 1, check.Column) > room / 2 && _firstColumn < check.Column;
            if (isCentred && Span(_firstColumn - 1, end) > room)
            {
                break;
            }

            _firstColumn--;
        }

        // A file may have thousands of columns, and no more than these could fit.
        int Span(int first, int last) =>
            Enumerable.Range(first, Math.Min(last - first + 1, room)).Sum(column => WidthOf(column, rows) + Gap) - Gap;
    }

    private int WidthOf(int column, TableRow[] rows) =>
        WidthOf(TextsOf(column, rows), column == check.Column ? WidestUnderCursor : Math.Max(WidestColumn, Viewport.Width / 6));

    private string[] TextsOf(int column, TableRow[] rows)
    {
        string name = check.Trial.Table.Names[column];
        Role role = check.Trial.RoleOf(column);
        string label = role == Role.Unused ? "-" : role.ToString();
        label += check.Trial.Doubts.Any(doubt => doubt.Column == name) ? "?" : "";
        return [column == check.Column ? $"[{label}]" : label, name, .. rows.Select(row => row.Cells[column])];
    }

    private void DrawColumn(string[] texts, int left, int width, bool hasCursor)
    {
        Terminal.Gui.Drawing.Attribute normal = GetAttributeForRole(VisualRole.Normal);
        foreach ((int line, string text) in texts.Index())
        {
            TextStyle style = line < HeadingLines ? TextStyle.Bold : TextStyle.None;
            SetAttribute(normal with { Style = hasCursor ? style | TextStyle.Reverse : style });
            AddStr(left, line, TextFormatter.ClipOrPad(SafeText.Shorten(text, width), width));
        }
    }
}

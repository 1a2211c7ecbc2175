using Terminal.Gui.Drawing;
using Terminal.Gui.Drivers;
using Terminal.Gui.Input;
using Terminal.Gui.Text;
using Terminal.Gui.ViewBase;
using UnCensor.Reports.Formats;

namespace UnCensor.Tui.Views;

/// <summary>Shows a page, and touches only the lines that are in view.</summary>
internal sealed class Scroller : View
{
    private const int SidewaysStep = 20;

    private Page? _page;
    private (TextLayout Layout, IReadOnlyList<TextLine> Lines)? _laidOut;
    private int _top;
    private int _left;
    private int _cursor;

    public event Action? Moved;

    public Page? Page
    {
        get => _page;
        set
        {
            // A list that is shown anew after an edit stays where it was.
            bool keepsPlace = _page?.HasCursor == true && value?.HasCursor == true;
            (_page, _laidOut, _top, _left, _cursor) = (value, null, keepsPlace ? _top : 0, 0, keepsPlace ? _cursor : 0);
            SetNeedsDraw();
        }
    }

    /// <summary>The line with the bar, counted from the first below the fixed ones.</summary>
    public int CursorLine
    {
        get => Math.Min(_cursor, LastCursorLine);
        set
        {
            _cursor = Math.Clamp(value, 0, LastCursorLine);
            MoveTo(Math.Clamp(_top, _cursor - Math.Max(0, Viewport.Height - _page!.FixedLines - 2), _cursor), _left);
        }
    }

    /// <summary>Empty when everything is in view.</summary>
    public string Position => Lines.Count <= Viewport.Height ? (IsCutOff ? "→ more" : "")
        : _top < LastTop ? $"↓ {100L * (_top + Viewport.Height) / Lines.Count}%" : "↑ end";

    private int LastTop => Math.Max(0, Lines.Count - Viewport.Height);

    private int LastCursorLine => Math.Max(0, Lines.Count - (_page?.FixedLines ?? 0) - 1);

    private bool IsCutOff => InView.Any(line => line.Text.Length > _left + Viewport.Width);

    private IEnumerable<TextLine> InView => Enumerable.Range(0, Math.Clamp(Lines.Count, 0, Viewport.Height))
        .Select(row => Lines[row < _page!.FixedLines ? row : row + Math.Min(_top, LastTop)]);

    private IReadOnlyList<TextLine> Lines
    {
        get
        {
            TextLayout layout = new(Math.Max(20, Viewport.Width), Math.Clamp(Viewport.Height, 12, 40));
            if (_laidOut?.Layout != layout)
            {
                _laidOut = (layout, _page?.Lines(layout) ?? []);
            }

            return _laidOut.Value.Lines;
        }
    }

    /// <summary>Whether the key is one that scrolls.</summary>
    public bool Scroll(Key key)
    {
        int page = Math.Max(1, Viewport.Height - 1 - (_page?.FixedLines ?? 0));
        return key.KeyCode switch
        {
            KeyCode.CursorUp => Step(-1),
            KeyCode.CursorDown => Step(1),
            KeyCode.PageUp => Step(-page),
            KeyCode.PageDown or KeyCode.Space => Step(page),
            KeyCode.Home => Step(-Lines.Count) && MoveTo(0, 0),
            KeyCode.End => Step(Lines.Count),
            KeyCode.CursorLeft when _left > 0 => MoveTo(_top, _left - SidewaysStep),
            KeyCode.CursorRight when IsCutOff => MoveTo(_top, _left + SidewaysStep),
            _ => false,
        };
    }

    protected override bool OnMouseEvent(Mouse mouse) => mouse switch
    {
        { Flags: MouseFlags.WheeledDown } => Step(3),
        { Flags: MouseFlags.WheeledUp } => Step(-3),
        { IsSingleClicked: true, Position: { } place } when _page?.HasCursor == true =>
            Step(_top + place.Y - _page.FixedLines - CursorLine),
        _ => false,
    };

    protected override bool OnDrawingContent(DrawContext? context)
    {
        Terminal.Gui.Drawing.Attribute normal = GetAttributeForRole(VisualRole.Normal);
        foreach ((int row, TextLine line) in InView.Index())
        {
            bool hasBar = _page!.HasCursor && row - _page.FixedLines + Math.Min(_top, LastTop) == CursorLine;
            SetAttribute(normal with
            {
                Style = hasBar ? TextStyle.Reverse : line.Emphasis == Emphasis.None ? normal.Style : TextStyle.Bold,
            });
            AddStr(0, row, TextFormatter.ClipOrPad(line.Text[Math.Min(_left, line.Text.Length)..], Viewport.Width));
        }

        return true;
    }

    private bool Step(int lines)
    {
        if (_page?.HasCursor != true)
        {
            return MoveTo(_top + lines, _left);
        }

        CursorLine += lines;
        return true;
    }

    private bool MoveTo(int top, int left)
    {
        (_top, _left) = (Math.Clamp(top, 0, LastTop), left);
        SetNeedsDraw();
        Moved?.Invoke();
        return true;
    }
}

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

    public event Action? Moved;

    public Page? Page
    {
        get => _page;
        set
        {
            (_page, _laidOut, _top, _left) = (value, null, 0, 0);
            SetNeedsDraw();
        }
    }

    /// <summary>Empty when everything is in view.</summary>
    public string Position => Lines.Count <= Viewport.Height ? (IsCutOff ? "→ more" : "")
        : _top < LastTop ? $"↓ {100L * (_top + Viewport.Height) / Lines.Count}%" : "↑ end";

    private int LastTop => Math.Max(0, Lines.Count - Viewport.Height);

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
            KeyCode.CursorUp => MoveTo(_top - 1, _left),
            KeyCode.CursorDown => MoveTo(_top + 1, _left),
            KeyCode.PageUp => MoveTo(_top - page, _left),
            KeyCode.PageDown or KeyCode.Space => MoveTo(_top + page, _left),
            KeyCode.Home => MoveTo(0, 0),
            KeyCode.End => MoveTo(LastTop, _left),
            KeyCode.CursorLeft when _left > 0 => MoveTo(_top, _left - SidewaysStep),
            KeyCode.CursorRight when IsCutOff => MoveTo(_top, _left + SidewaysStep),
            _ => false,
        };
    }

    protected override bool OnMouseEvent(Mouse mouse) =>
        mouse.Flags == MouseFlags.WheeledDown ? MoveTo(_top + 3, _left) : mouse.Flags == MouseFlags.WheeledUp && MoveTo(_top - 3, _left);

    protected override bool OnDrawingContent(DrawContext? context)
    {
        Terminal.Gui.Drawing.Attribute normal = GetAttributeForRole(VisualRole.Normal);
        foreach ((int row, TextLine line) in InView.Index())
        {
            SetAttribute(line.Emphasis == Emphasis.None ? normal : normal with { Style = TextStyle.Bold });
            AddStr(0, row, TextFormatter.ClipOrPad(line.Text[Math.Min(_left, line.Text.Length)..], Viewport.Width));
        }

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

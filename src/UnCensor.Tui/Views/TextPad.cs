using Terminal.Gui.Drawing;
using Terminal.Gui.Drivers;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;
using UnCensor.Reports.Formats;

namespace UnCensor.Tui.Views;

/// <summary>A few lines of plain text to type or paste into. The toolkit's own text view is obsolete.</summary>
internal sealed class TextPad : View
{
    private const int Gutter = 7;

    private readonly List<string> _lines = [""];
    private int _line;
    private int _column;
    private int _top;
    private int? _pointedLine;

    public TextPad() => CanFocus = true;

    /// <summary>Return was pressed on an empty last line, or F2 anywhere.</summary>
    public event Action? Finished;

    public string Contents => string.Join('\n', _lines);

    private string Line { get => _lines[_line]; set => _lines[_line] = value; }

    public void Insert(string text)
    {
        string[] parts = (Line[.._column] + text.ReplaceLineEndings("\n")).Split('\n');
        (string rest, int column) = (Line[_column..], parts[^1].Length);
        parts[^1] += rest;
        _lines.RemoveAt(_line);
        _lines.InsertRange(_line, parts);
        MoveTo(_line + parts.Length - 1, column);
    }

    /// <param name="line">From 1.</param>
    public void PointAt(int line)
    {
        _pointedLine = line - 1;
        MoveTo(line - 1, int.MaxValue);
    }

    protected override bool OnKeyDown(Key key)
    {
        Action? action = key.KeyCode switch
        {
            KeyCode.F2 => Finished,
            KeyCode.Enter when _line == _lines.Count - 1 && Line.Length == 0 => Finished,
            KeyCode.CursorUp => () => MoveTo(_line - 1, _column),
            KeyCode.CursorDown => () => MoveTo(_line + 1, _column),
            KeyCode.PageUp => () => MoveTo(_line - Viewport.Height, _column),
            KeyCode.PageDown => () => MoveTo(_line + Viewport.Height, _column),
            KeyCode.CursorLeft => () => MoveTo(_line, _column - 1),
            KeyCode.CursorRight => () => MoveTo(_line, _column + 1),
            KeyCode.Home => () => MoveTo(_line, 0),
            KeyCode.End => () => MoveTo(_line, Line.Length),
            KeyCode.Backspace => DeleteBefore,
            KeyCode.Delete => DeleteHere,
            _ => KeyBursts.TextOf(key) is { } text ? () => Insert(text) : null,
        };
        action?.Invoke();
        return action is not null;
    }

    protected override bool OnDrawingContent(DrawContext? context)
    {
        Terminal.Gui.Drawing.Attribute normal = GetAttributeForRole(VisualRole.Normal);
        int room = Math.Max(1, Viewport.Width - Gutter), left = Math.Max(0, _column - room + 1);
        for (int row = 0, line = _top; row < Viewport.Height; row++, line++)
        {
            string shown = SafeText.Of(_lines.ElementAtOrDefault(line)?.Replace('\t', '→') ?? "").PadRight(left + room);
            string number =
                line < _lines.Count ? $"{(line == _pointedLine ? '>' : ' ')}{line + 1,5} " : new string(' ', Gutter);
            SetAttribute(normal);
            AddStr(0, row, number + shown[left..(left + room)]);
            if (line == _line)
            {
                SetAttribute(normal with { Style = TextStyle.Reverse });
                AddStr(Gutter + _column - left, row, shown.Substring(_column, 1));
            }
        }

        return true;
    }

    private void DeleteBefore()
    {
        if (_column > 0 || _line > 0)
        {
            MoveTo(_column > 0 ? _line : _line - 1, _column > 0 ? _column - 1 : int.MaxValue);
            DeleteHere();
        }
    }

    private void DeleteHere()
    {
        if (_column < Line.Length)
        {
            Line = Line.Remove(_column, 1);
        }
        else if (_line + 1 < _lines.Count)
        {
            Line += _lines[_line + 1];
            _lines.RemoveAt(_line + 1);
        }

        SetNeedsDraw();
    }

    private void MoveTo(int line, int column)
    {
        _line = Math.Clamp(line, 0, _lines.Count - 1);
        _column = Math.Clamp(column, 0, Line.Length);
        _top = Math.Clamp(_top, _line - Math.Max(1, Frame.Height) + 1, _line);
        SetNeedsDraw();
    }
}

using Terminal.Gui.Drawing;
using Terminal.Gui.Drivers;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;
using UnCensor.Reports.Formats;

namespace UnCensor.Tui.Views;

/// <summary>
/// One of a few choices on a single line. The arrows change it at once, so Return stays free to accept the form.
/// </summary>
internal sealed class Chooser : View
{
    private readonly string[] _choices;

    public Chooser(string[] choices, int chosen)
    {
        (_choices, Chosen) = (Array.ConvertAll(choices, SafeText.Of), chosen);
        (CanFocus, Height, Width) = (true, 1, Dim.Fill(1));
    }

    public event Action? Changed;

    public int Chosen { get; private set; }

    /// <summary>Choices that do not all fit on the line scroll, to keep the chosen one in view.</summary>
    private int FirstShown => WidthOf(..) <= Viewport.Width
        ? 0
        : Enumerable.Range(0, Chosen).FirstOrDefault(first => WidthOf(first..(Chosen + 1)) <= Viewport.Width - 2, Chosen);

    protected override bool OnKeyDown(Key key) => Choose(key.KeyCode switch
    {
        KeyCode.CursorLeft => (Chosen + _choices.Length - 1) % _choices.Length,
        KeyCode.CursorRight or KeyCode.Space => (Chosen + 1) % _choices.Length,
        _ => Enumerable.Range(Chosen + 1, _choices.Length).Select(place => place % _choices.Length)
            .FirstOrDefault(place => Shell.LetterOf(key) == char.ToUpperInvariant(_choices[place][0]), -1),
    });

    protected override bool OnMouseEvent(Mouse mouse)
    {
        int left = (mouse.Position?.X ?? 0) + WidthOf(..FirstShown);
        if (mouse.IsSingleClicked)
        {
            SetFocus();
        }

        return mouse.IsSingleClicked && Choose(Array.FindIndex(_choices, choice => (left -= choice.Length + 2) < 0));
    }

    protected override bool OnDrawingContent(DrawContext? context)
    {
        Move(0, 0);
        foreach ((int place, string choice) in _choices.Index().Skip(FirstShown))
        {
            SetAttributeForRole(place == Chosen && HasFocus ? VisualRole.Focus : VisualRole.Normal);
            AddStr(place == Chosen ? $"[{choice}]" : $" {choice} ");
        }

        SetAttributeForRole(VisualRole.Normal);
        if (FirstShown > 0)
        {
            AddStr(0, 0, "<");
        }

        if (WidthOf(FirstShown..) > Viewport.Width)
        {
            AddStr(Viewport.Width - 2, 0, " >");
        }

        return true;
    }

    private int WidthOf(Range places) => _choices[places].Sum(choice => choice.Length + 2);

    private bool Choose(int place)
    {
        if (place >= 0)
        {
            Chosen = place;
            SetNeedsDraw();
            Changed?.Invoke();
        }

        return place >= 0;
    }
}

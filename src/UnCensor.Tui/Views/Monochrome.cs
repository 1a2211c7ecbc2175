using Terminal.Gui.Configuration;
using Terminal.Gui.Drawing;
using Attribute = Terminal.Gui.Drawing.Attribute;

namespace UnCensor.Tui.Views;

/// <summary>
/// The look for NO_COLOR: the terminal's own two colours, with reverse for the focus and underlines for the letters.
/// </summary>
internal static class Monochrome
{
    public static void Apply()
    {
        Attribute plain = new(Color.None, Color.None), reverse = plain with { Style = TextStyle.Reverse };
        Attribute underlined = plain with { Style = TextStyle.Underline };
        Scheme scheme = new(plain)
        {
            HotNormal = underlined,
            Focus = reverse,
            HotFocus = plain with { Style = TextStyle.Reverse | TextStyle.Underline },
            Active = reverse,
            HotActive = reverse,
            Highlight = plain,
            Editable = underlined,
            ReadOnly = plain,
            Disabled = plain,
        };
        foreach (string name in SchemeManager.GetSchemeNames())
        {
            SchemeManager.AddScheme(name, scheme);
        }
    }
}

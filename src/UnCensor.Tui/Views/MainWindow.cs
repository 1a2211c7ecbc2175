using Terminal.Gui.Drawing;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;
using UnCensor.App.Runs;
using UnCensor.App.Wording;
using UnCensor.Reports.Formats;
using UnCensor.Tui.State;

namespace UnCensor.Tui.Views;

/// <summary>
/// The menu bar, the series in hand, the page, and the status lines. A wide window shows the values beside the page.
/// </summary>
internal sealed class MainWindow : Runnable
{
    private const string Keys = "F1 Help  F9 Print  F10 Status  Alt-X Leave  Esc Back  F E O M Menus";
    private const int SideWidth = 46;

    private readonly Session _session;
    private readonly MenuBar _bar;
    private readonly (MenuGroup Group, MenuBarItem View)[] _menus;
    private readonly Dictionary<MenuItem, MenuCommand> _items = [];
    private readonly Scroller _side =
        new() { X = Pos.AnchorEnd(SideWidth), Y = 1, Width = SideWidth, Height = Dim.Fill(2) };
    private readonly Label _series = Line(0);
    private readonly Label _notice = Line(Pos.AnchorEnd(3));
    private readonly Label _status = Line(Pos.AnchorEnd(2));
    private readonly Label _keys = Line(Pos.AnchorEnd(1));
    private object? _sideContents;

    public MainWindow(Session session, IReadOnlyList<MenuGroup> groups, Action<MenuCommand> run)
    {
        _session = session;

        // F10 belongs to the status, as in UnCensor 4.0.
        MenuBar.DefaultKey = Key.F24;
        _menus = [.. groups.Select(group =>
            (group, new MenuBarItem("_" + group.Name, group.Commands.Select(command => Item(command, run)).ToArray())))];
        Array.ForEach(_menus, menu => menu.View.PopoverMenu!.Root!.BorderStyle = LineStyle.Single);
        _bar = new MenuBar(_menus.Select(menu => menu.View)) { Width = groups.Sum(group => group.Name.Length + 2) };
        _series.X = Pos.Right(_bar);
        Body.Width = Dim.Fill(Dim.Func(_ => ShowsSide ? SideWidth + 1 : 0));
        Body.Moved += ShowStatus;
        Add(Body, _side, _bar, _series, _notice, _status, _keys);
        SubViewsLaidOut += (_, _) => Refresh();
    }

    public Scroller Body { get; } = new() { Y = 1, Height = Dim.Fill(2), CanFocus = true };

    /// <summary>What the last action did. It stands above the status lines until the next key.</summary>
    public string? Notice { get; set; }

    public MenuGroup? OpenMenu => Array.Find(_menus, menu => menu.View.PopoverMenuOpen).Group;

    public MenuCommand? Highlighted => _items.FirstOrDefault(item => item.Key.HasFocus).Value;

    private bool ShowsSide => Viewport.Width > 80 + SideWidth && _session.File is not null && Body.Page?.FixedLines == 0;

    public void Open(MenuGroup group, MenuCommand? highlighted = null)
    {
        Array.Find(_menus, menu => menu.Group == group).View.InvokeCommand(Command.HotKey);
        _items.FirstOrDefault(item => item.Value == highlighted).Key?.SetFocus();
    }

    public void CloseMenus()
    {
        _bar.HideActiveItem();
        Body.SetFocus();
    }

    public void Refresh()
    {
        foreach ((MenuItem item, MenuCommand command) in _items)
        {
            if (command.State?.Invoke() is { } state && item.HelpText != state)
            {
                item.HelpText = state;
            }
        }

        _side.Visible = ShowsSide;
        if (ShowsSide && _session.File is { } file && !(file.Series, file.IsSorted).Equals(_sideContents))
        {
            (_sideContents, _side.Page) = ((file.Series, file.IsSorted), new ValueList(file, showsDates: false).ToPage());
        }

        ShowStatus();
    }

    private static string IntervalOf(Job job) =>
        job.Options.Interval == IntervalMethod.None ? "no limits" : Session.NameOf(job.Options.Level, job.Options.Side);

    private static Label Line(Pos y)
    {
        Label line = Ui.Text("");
        (line.X, line.Y, line.Width, line.Height, line.SchemeName) = (0, y, Dim.Fill(), 1, "Menu");
        line.TextFormatter.WordWrap = false;
        return line;
    }

    private static void Set(Label line, string left, string right)
    {
        int room = line.SuperView!.Viewport.Width - line.Frame.X - right.Length - 2;
        string text = $" {SafeText.Shorten(left, Math.Max(1, room - 1)).PadRight(Math.Max(0, room))}{right}";
        if (line.Text != text)
        {
            line.Text = text;
        }
    }

    private MenuItem Item(MenuCommand command, Action<MenuCommand> run)
    {
        MenuItem item = new(command.Label, command.State?.Invoke() ?? "", () => run(command));
        _items[item] = command;
        return item;
    }

    private void ShowStatus()
    {
        LoadedFile? file = _session.File;
        string counts = file is null ? "" : $"n {file.Series.ReportedCount}, ND {Phrases.Censored(file.Series)}";
        Set(_series, file is { Data.Series.Count: > 1 } ? $"│ {file.Series.Label}" : "", file is null
            ? $"UnCensor {Names.Version}"
            : counts);
        string filter = file?.Data.Options.Where.Count > 0 ? " (filtered)" : "";
        string grouping = file?.Data.Options.By is [_, ..] by ? $" by {string.Join(", ", by)}" : "";

        // Beside a result, the line describes that result and not the options for the next.
        Run? run = Body.Page?.Run;
        string limits = run is null ? _session.IntervalName : IntervalOf(run.Job);
        string arithmetic = _session.Options.Arithmetic == Arithmetic.V4 ? "v4 arithmetic" : Names.Of(Arithmetic.Published);
        Set(
            _status,
            (file?.Name ?? "no file") + filter + grouping,
            $"{run?.ModelName ?? _session.ModelName} │ {limits} │ {_session.SourceName} │ {arithmetic}");
        Set(_keys, Body.Page?.Keys ?? Keys, Body.Position);
        Set(_notice, Notice ?? "", "");
        _notice.Visible = Notice is not null;
    }
}

using Terminal.Gui.App;
using Terminal.Gui.Drivers;
using Terminal.Gui.Input;
using UnCensor.Data;
using UnCensor.Reports.Documents;
using UnCensor.Tui.State;
using UnCensor.Tui.Views;

namespace UnCensor.Tui;

/// <summary>Routes the keys, runs the commands, and keeps the trail of pages that Esc walks back.</summary>
internal sealed class Shell : IDisposable
{
    private const int LongestTrail = 20;

    private readonly IApplication _app;
    private readonly Session _session;
    private readonly CommandTable _commands;
    private readonly MainWindow _window;
    private readonly List<Page> _trail = [];
    private MenuGroup _lastMenu;

    public Shell(IApplication app, Session session)
    {
        (_app, _session, Ui) = (app, session, new Ui(app));
        _commands = new CommandTable(this, session);
        _lastMenu = _commands.Menus[0];
        _window = new MainWindow(session, _commands.Menus, command => app.Invoke(() => Run(command)));
        app.Keyboard.KeyDown += (_, key) => key.Handled = Handle(key);
        GoHome();
    }

    public Ui Ui { get; }

    public Page Page => _window.Body.Page!;

    /// <summary>The upper-case letter of a key pressed without Ctrl or Alt.</summary>
    public static char? LetterOf(Key key) =>
        key is { IsCtrl: false, IsAlt: false, IsKeyCodeAtoZ: true } ? (char)(key.KeyCode & ~KeyCode.ShiftMask) : null;

    public void Run(string? file, ReadOptions reading)
    {
        if (file is not null)
        {
            _app.AddTimeout(TimeSpan.Zero, () =>
            {
                Guard("Load", () => _commands.Files.Load(file, reading));
                return false;
            });
        }

        _app.Run(_window);
    }

    public void Show(Page page)
    {
        _trail.Add(page);
        _trail.RemoveRange(0, Math.Max(0, _trail.Count - LongestTrail));
        ShowLast();
    }

    /// <summary>Shows an unfinished report without adding it to the trail; null takes it away.</summary>
    public void Preview(Report? report)
    {
        if (report is not null)
        {
            _window.Body.Page = Page.Of(report, HelpTopics.Working);
        }
        else if (Page.Help == HelpTopics.Working)
        {
            ShowLast();
        }
    }

    /// <summary>For when the data have changed, so that the earlier pages no longer describe them.</summary>
    public void GoHome()
    {
        _trail.Clear();
        ShowLast();
    }

    public void Notify(string notice) => _window.Notice = notice;

    public void Dispose() => _window.Dispose();

    private void ShowLast()
    {
        _window.Body.Page = _trail.Count > 0 ? _trail[^1] : HomePages.For(_session);
        _window.SetNeedsLayout();
    }

    private bool Handle(Key key)
    {
        _window.Notice = null;
        _window.Refresh();
        MenuGroup? menu = _window.OpenMenu;
        _lastMenu = menu ?? _lastMenu;
        switch (key.KeyCode & ~KeyCode.ShiftMask)
        {
            case KeyCode.X | KeyCode.AltMask:
            case KeyCode.C | KeyCode.CtrlMask when !Ui.HasDialog || Ui.IsWorking:
                return Guard("Leave", _commands.Files.Quit);
            case KeyCode.F1:
                HelpTopic? topic = Ui.HasDialog ? Ui.Topic : menu is null
                    ? Page.Help
                    : (_window.Highlighted?.Help ?? menu.Help).Before(menu.Help);
                return topic is null || Aside("Help", () => Ui.ShowHelp(topic));
            case KeyCode.F9 when !Ui.HasDialog:
                return Guard("Print", _commands.Files.Print);
            case KeyCode.F10 when !Ui.HasDialog || Ui.Topic != HelpTopics.Status:
                return Aside("Status", _commands.Files.ShowStatus);
            case KeyCode.Z | KeyCode.CtrlMask:
                return true;
            default:
                return !Ui.HasDialog && (menu is null ? HandleOnPage(key) : HandleInMenu(key, menu));
        }
    }

    private bool HandleOnPage(Key key)
    {
        if (key == Key.Esc)
        {
            _window.CloseMenus();
            _trail.RemoveRange(Math.Max(0, _trail.Count - 1), Math.Min(1, _trail.Count));
            ShowLast();
            return true;
        }

        if (_window.Body.Scroll(key))
        {
            return true;
        }

        MenuGroup? menu = key == Key.Enter || key == Key.CursorLeft || key == Key.CursorRight
            ? _lastMenu
            : _commands.Menus.FirstOrDefault(group => group.Name[0] == LetterOf(key));
        if (menu is not null)
        {
            _window.Open(menu);
        }

        return menu is not null;
    }

    // Left to the toolkit, E in the Method menu would open Edit instead of choosing EPA Delta Log.
    private bool HandleInMenu(Key key, MenuGroup menu)
    {
        MenuCommand? command = key == Key.Enter
            ? _window.Highlighted
            : menu.Commands.FirstOrDefault(command => command.Letter == LetterOf(key));
        if (command is not null)
        {
            return Run(command);
        }

        if (key == Key.Esc)
        {
            _window.CloseMenus();
        }

        return key == Key.Esc || LetterOf(key) is not null;
    }

    private bool Run(MenuCommand command) => Guard(command.Name, () =>
    {
        if (command.WhyNot?.Invoke() is { } reason)
        {
            Ui.Tell(command.Name, reason, command.Help);
        }
        else
        {
            command.Run();
            _window.Notice ??= command.State?.Invoke() is { Length: > 0 } state && !Ui.IsLeaving ? $"{command.Name}: {state}" : null;
        }
    });

    /// <summary>Runs an action, and then returns to the menu item that was highlighted.</summary>
    private bool Aside(string title, Action action)
    {
        (MenuGroup? menu, MenuCommand? item) = (_window.OpenMenu, _window.Highlighted);
        Guard(title, action);
        if (menu is not null && !Ui.IsLeaving)
        {
            _window.Open(menu, item);
        }

        return true;
    }

    /// <summary>Whatever goes wrong in an action ends that action alone.</summary>
    private bool Guard(string title, Action action)
    {
        if (!Ui.HasDialog)
        {
            _window.CloseMenus();
        }

        try
        {
            action();
        }
        catch (OperationCanceledException)
        {
            // Esc in a form or a wait is simply a step back.
        }
        catch (Exception failure)
        {
            Ui.Tell(title, InputException.Explain(failure));
        }

        _window.Refresh();
        return true;
    }
}

using System.Text.RegularExpressions;
using Terminal.Gui.App;
using Terminal.Gui.Drivers;
using Terminal.Gui.Input;

namespace UnCensor.Tui;

/// <summary>
/// Tells a paste from typing where the terminal does not mark it. A key that could start a command is held for a moment:
/// if more follow faster than fingers can, they are all text, and otherwise it goes on its way.
/// </summary>
internal sealed partial class KeyBursts
{
    /// <summary>Turns of the main loop without a key, each of about 25 ms, that end a burst.</summary>
    private const int Pause = 2;

    /// <summary>A long paste can arrive in pieces.</summary>
    private const int PauseInPaste = 12;

    private const int LeastKeysInPaste = 6;

    private readonly IApplication _app;
    private readonly Action<string> _paste;
    private readonly List<Key> _held = [];
    private readonly Queue<Key> _released = [];
    private bool _isReplaying;
    private int _quietTurns;

    public KeyBursts(IApplication app, Action<string> paste)
    {
        (_app, _paste) = (app, paste);
        app.Iteration += (_, _) => Turn();
    }

    public bool IsHolding => _held.Count + _released.Count > 0;

    /// <summary>Null for a key that types nothing.</summary>
    public static string? TextOf(Key key) => key.KeyCode switch
    {
        KeyCode.Enter => "\r",
        KeyCode.J | KeyCode.CtrlMask or KeyCode.Enter | KeyCode.CtrlMask => "\n",
        KeyCode.Tab => "\t",
        _ => key is { IsCtrl: false, IsAlt: false, AsRune: { Value: >= ' ' and not 0x7F } rune } ? rune.ToString() : null,
    };

    /// <summary>Whether the key was taken, to be decided on later.</summary>
    /// <param name="key">What arrived.</param>
    /// <param name="couldRunCommand">Whether it would do more than type a letter.</param>
    public bool Hold(Key key, bool couldRunCommand)
    {
        if (_isReplaying || !(IsHolding || (couldRunCommand && TextOf(key) is not null)))
        {
            _isReplaying = false;
            return false;
        }

        _held.Add(new Key(key) { Handled = false });
        _quietTurns = 0;
        return true;
    }

    [GeneratedRegex(@"[\r\n\t].*[0-9]", RegexOptions.Singleline)]
    private static partial Regex NumberAfterBreak();

    private void Turn()
    {
        if (_released.TryDequeue(out Key? key))
        {
            _isReplaying = true;
            _app.Keyboard.RaiseKeyDownEvent(key);
        }
        else if (_held.Count > 0 && ++_quietTurns >= (_held.Count < LeastKeysInPaste ? Pause : PauseInPaste))
        {
            Decide();
        }
    }

    private void Decide()
    {
        Key[] keys = [.. _held];
        _held.Clear();
        string text = string.Concat(keys.Select(TextOf));

        // Arrows and function keys come from fingers, and so does one key that is held down.
        bool isText = Array.TrueForAll(keys, key => TextOf(key) is not null) && text.Distinct().Skip(1).Any();
        if (isText && (keys.Length >= LeastKeysInPaste || NumberAfterBreak().IsMatch(text)))
        {
            _paste(text);
        }
        else
        {
            Array.ForEach(keys, _released.Enqueue);
            Turn();
        }
    }
}

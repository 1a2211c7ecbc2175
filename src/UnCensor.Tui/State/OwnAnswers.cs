using UnCensor.App.Requests;

namespace UnCensor.Tui.State;

/// <summary>
/// Where one command's request differs from the Options menu. An answer lapses once the menu changes that same option,
/// since the later choice is the one that the user means.
/// </summary>
internal sealed class OwnAnswers(Request usual, Request entered)
{
    private readonly OptionEntry[] _options =
        [.. entered.Verb.OwnOptions.Where(option => !option.Read(usual).SequenceEqual(option.Read(entered)))];

    public Request Over(Request present) => _options
        .Where(option => option.Read(usual).SequenceEqual(option.Read(present)))
        .Aggregate(present, (request, option) => option.Write(request, option.Read(entered)));
}

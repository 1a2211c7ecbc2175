using System.CommandLine;
using UnCensor.App.Requests;
using UnCensor.Data;

namespace UnCensor.Cli;

/// <summary>The flags of a list of options, and their way into a request.</summary>
internal sealed class Flags(IEnumerable<OptionEntry> entries)
{
    private readonly (OptionEntry Entry, Option[] Flags)[] _entries = [.. entries.Select(entry => (entry, FlagsOf(entry)))];

    public IEnumerable<Option> All => _entries.SelectMany(entry => entry.Flags);

    public static Option<string> Among(string flag, string help, IEnumerable<string> choices) =>
        new Option<string>(flag) { Description = help }.AcceptOnlyFromAmong(StringComparer.OrdinalIgnoreCase, [.. choices]);

    public bool IsGiven(ParseResult call, OptionEntry entry) =>
        _entries.Any(known =>
            ReferenceEquals(known.Entry, entry) && known.Flags.Any(flag => TextsOf(call, flag).Length > 0));

    public Request Fill(Request request, ParseResult call)
    {
        foreach ((OptionEntry entry, Option[] flags) in _entries)
        {
            try
            {
                request = flags.SelectMany(flag => TextsOf(call, flag)).ToArray() is [_, ..] texts
                    ? entry.Write(request, texts)
                    : request;
            }
            catch (InputException failure) when (entry.Shape != OptionShape.Switches)
            {
                throw new InputException($"{entry.Flag}: {failure.Message}", failure);
            }
        }

        return request;
    }

    private static string[] TextsOf(ParseResult call, Option flag) => flag switch
    {
        Option<bool> toggle => call.GetValue(toggle) ? [toggle.Name[2..]] : [],
        Option<string> one => call.GetValue(one) is { } text ? [text] : [],
        _ => call.GetValue((Option<string[]>)flag) ?? [],
    };

    private static Option[] FlagsOf(OptionEntry entry)
    {
        string choices =
            entry.Placeholder is null || entry.Choices.Count == 0 ? "" : $"{string.Join(", ", entry.Choices)}. ";
        string help = choices + entry.Help + (entry.Usual is null ? "" : $" Default {entry.Usual}.");
        if (entry.Shape == OptionShape.Switches)
        {
            return [.. entry.Choices.Select(choice =>
                new Option<bool>($"--{choice}") { Description = help, Arity = ArgumentArity.Zero })];
        }

        Option flag = entry.Shape == OptionShape.Many
            ? new Option<string[]>(entry.Flag) { Description = $"{help} Repeatable." }
            : entry.Choices.Count > 0 ? Among(entry.Flag, help, entry.Choices)
            : new Option<string>(entry.Flag) { Description = help };
        flag.HelpName = entry.Placeholder;
        return [flag];
    }
}

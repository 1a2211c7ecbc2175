using System.CommandLine;
using UnCensor.Data;
using UnCensor.Reports;

namespace UnCensor.Cli;

/// <summary>
/// Makes options and reads their values. All are text until read, so that the forms of the menus and the flags accept the
/// same spellings.
/// </summary>
internal static class Flag
{
    public static Option<string> One(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<string[]> Many(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description + " Repeatable." };

    public static Option<bool> Switch(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string> Among(string name, IEnumerable<string> choices, string description, string? value = null) =>
        new Option<string>(name) { HelpName = value, Description = description }.AcceptOnlyFromAmong(
            StringComparer.OrdinalIgnoreCase, [.. choices]);

    public static Option<string> Among<T>(string name, string description, string? value = null)
        where T : struct, Enum => Among(name, Enum.GetValues<T>().Select(Names.Of), description, value);

    public static T? Read<T>(this ParseResult call, Option<string> option, Func<string, T> parse)
        where T : struct
    {
        try
        {
            return call.GetValue(option) is { } text ? parse(text) : null;
        }
        catch (InputException failure)
        {
            throw new InputException($"{option.Name}: {failure.Message}", failure);
        }
    }

    public static T? Choice<T>(this ParseResult call, Option<string> option)
        where T : struct, Enum => call.Read(
            option, text => Enum.GetValues<T>().First(choice => Names.Of(choice).Equals(text, StringComparison.OrdinalIgnoreCase)));

    public static string[] All(this ParseResult call, Option<string[]> option) => call.GetValue(option) ?? [];
}

using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using UnCensor.App.Requests;

namespace UnCensor.Cli;

/// <summary>Adds examples and the exit statuses to every command's help.</summary>
internal sealed class Examples(HelpAction usual) : SynchronousCommandLineAction
{
    /// <summary>Those on a sample run as they stand.</summary>
    public static IReadOnlyList<string> All { get; } =
    [
        "sample:wells.csv --by Well --standards sample:wells-standards.csv",
        .. Verb.All.SelectMany(verb => verb.Examples.Select(example => $"{verb.Name} {example}")),
        "run site.uncensor --data next-quarter.xlsx --output report.xlsx",
        "run site.uncensor --settle 1=drop --settle 2=41 --save-analysis site.uncensor",
    ];

    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root)
    {
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new Examples((HelpAction)help.Action!);
    }

    public override int Invoke(ParseResult parseResult)
    {
        Command command = parseResult.CommandResult.Command;

        // The file for the menus would otherwise be listed under every command, beside its own.
        parseResult.RootCommandResult.Command.Arguments[0].Hidden = command is not RootCommand;
        int status = usual.Invoke(parseResult);
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (string example in All.Where(example =>
            command is RootCommand || example.StartsWith(command.Name, StringComparison.Ordinal)))
        {
            output.WriteLine($"  uncensor {example}");
        }

        output.WriteLine();
        output.WriteLine(
            "Exit status: 0 with a result, 1 when the data allow none, 2 for a wrong call or an unreadable file.");
        return status;
    }
}

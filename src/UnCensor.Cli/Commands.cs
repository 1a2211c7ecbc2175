using System.CommandLine;
using UnCensor.App.Common;
using UnCensor.App.Estimating;
using UnCensor.App.Requests;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Tui;

namespace UnCensor.Cli;

/// <summary>Turns arguments into a request, and hands its run to <see cref="Delivery"/> or opens the menus.</summary>
internal sealed class Commands
{
    private readonly Streams _streams;
    private readonly Dictionary<Command, (Verb Verb, Flags Flags)> _verbs = [];
    private readonly Argument<string> _file = FileArgument(
        "A .dat, CSV, TSV, RDB or Excel file, - for standard input, or a sample such as sample:Nsmall.dat.");

    private readonly Option<string> _format =
        Flags.Among("--format", "Default text, or what the name of --output suggests.", Enum.GetValues<ReportFormat>().Select(Names.Of));

    private readonly Option<string> _output = new("--output") { HelpName = "FILE", Description = "Write the report here, whole or not at all." };

    /// <param name="streams">The link to the outside.</param>
    /// <param name="args">Only the command that they name is given its flags, which saves time at each start.</param>
    public Commands(Streams streams, string[] args)
    {
        _streams = streams;
        Root = new RootCommand("Means and confidence limits for laboratory results with nondetects. Without a command, it opens the menus.");
        foreach (Verb verb in Verb.All)
        {
            Flags flags = new(args.Any(arg => arg == verb.Name || arg.StartsWith('[')) ? verb.Options : []);
            Command command = new(verb.Name, verb.Description) { _file, _format, _output };
            flags.All.ToList().ForEach(command.Add);
            command.SetAction(call => Deliver(RequestOf(call), call));
            _verbs[command] = (verb, flags);
            Root.Add(command);
        }

        AddMenus();
        Examples.AddTo(Root);
    }

    public RootCommand Root { get; }

    // A file may be called "@north.csv", so there are no response files.
    public ParseResult Parse(string[] args) =>
        Root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });

    public Request RequestOf(ParseResult call)
    {
        (Verb verb, Flags flags) = _verbs[call.CommandResult.Command];
        return flags.Fill(new Request(verb) { File = call.GetValue(_file) }, call);
    }

    private static Argument<string> FileArgument(string description)
    {
        Argument<string> file = new("FILE") { Arity = ArgumentArity.ZeroOrOne, Description = description };
        file.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', _, ..] unknown }])
            {
                result.AddError($"There is no option {unknown} here.");
            }
        });
        return file;
    }

    private void AddMenus()
    {
        Argument<string> file = FileArgument("A file to load in the menus.");
        Flags flags = new(OptionTable.OfReading.Except([OptionTable.SeriesLabels]));
        Root.Add(file);
        flags.All.ToList().ForEach(Root.Add);
        Root.SetAction(call => OpenMenus(
            flags.Fill(new Request(EstimateRun.Verb) { File = call.GetValue(file) }, call), flags.IsGiven(call, OptionTable.MaxObservations)));

        // "uncensor FILE estimate" would otherwise run, and ignore what stands before the command.
        foreach (Command command in Root.Subcommands)
        {
            command.Validators.Add(result =>
            {
                if (result.GetResult(file) is { Tokens.Count: > 0 } || flags.All.Any(flag => result.GetResult(flag) is not null))
                {
                    result.AddError($"The file and the options go after \"{command.Name}\".");
                }
            });
        }
    }

    private int Deliver(Request request, ParseResult call)
    {
        request.Check();
        ReportFormat? format = call.GetValue(_format) is { } name ? Enum.Parse<ReportFormat>(name, ignoreCase: true) : null;
        string? output = call.GetValue(_output);
        return new Delivery(_streams, format, output)
            .Deliver(tally => new Job(request, request.Summary is null ? Load(request, output) : null).Run(tally));
    }

    private DataSet Load(Request request, string? output)
    {
        Source source = request.File switch
        {
            null => throw new InputException($"Name a file, or - for standard input. See \"uncensor {request.Verb.Name} --help\"."),
            Request.StandardInput => Source.Read(Source.StandardInput, _streams.OpenInput(), _streams.InputPath),
            var name => Source.Open(name),
        };
        if (output is not null)
        {
            Exporter.RefuseToOverwrite(source, output);
        }

        return DataSet.Read(source, request.Reading);
    }

    private int OpenMenus(Request request, bool limitIsGiven)
    {
        if (!_streams.InputIsTerminal || !_streams.OutputIsTerminal || Environment.GetEnvironmentVariable("TERM") == "dumb")
        {
            throw new InputException(
                $"The menus need a terminal. In a script or a pipe, use \"uncensor estimate {request.File ?? "FILE"}\"; "
                    + "\"uncensor --help\" lists the commands.");
        }

        Menus.Run(request.File, request.Reading, limitIsGiven);
        return Dispatcher.Success;
    }
}

using System.CommandLine;
using UnCensor.Data;
using UnCensor.Reports.Formats;
using UnCensor.Reports.Runs;
using UnCensor.Tui;

namespace UnCensor.Cli;

/// <summary>The commands: each reads its input, runs, and hands the run to <see cref="Delivery"/>.</summary>
internal sealed class Commands
{
    private readonly Streams _streams;
    private readonly ReadingFlags _reading = new();
    private readonly AnalysisFlags _analysis = new();
    private readonly Argument<string> _file = new("FILE")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "A .dat, CSV, TSV, RDB or Excel file, - for standard input, or a sample such as sample:Nsmall.dat."
    };
    private readonly Option<string> _summary = Flag.One(
        "--summary",
        "FIGURES",
        $"In place of a file: {SummaryText.Example}. With --log, the mean and variance are those of the detects' logarithms.");
    private readonly Option<string> _format = Flag.Among<ReportFormat>("--format", "Default text, or what the name of --output suggests.");
    private readonly Option<string> _output = Flag.One("--output", "FILE", "Write the report here, whole or not at all.");

    public Commands(Streams streams)
    {
        _streams = streams;
        _file.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', _, ..] unknown }])
            {
                result.AddError($"There is no option {unknown} here.");
            }
        });
        Root = new RootCommand("Means and confidence limits for laboratory results with nondetects. Without a command, it opens the menus.")
        {
            Report("estimate", "Estimate the mean of every series in a file.", [_summary, .. _analysis.OfEstimate],
                (call, tally) => EstimateRun.Of(RequestOf(call), tally)),
            Report("compare", "Test whether the groups' means differ.", _analysis.OfCompare,
                (call, _) => CompareRun.Of(RequestOf(call, needsGroups: true))),
            Report("inspect", "Show how a file is read.", [], (call, _) => new InspectRun(Load(call, _reading.Read(call)))),
            Report("advise", "Check the models, try the methods by simulation, and recommend one.", [_summary, .. _analysis.OfAdvise],
                (call, tally) => AdviceRun.Of(RequestOf(call), tally)),
        };
        Argument<string> menuFile = new("FILE") { Arity = ArgumentArity.ZeroOrOne, Description = "A file to load in the menus." };
        menuFile.Validators.AddRange(_file.Validators);
        Root.Add(menuFile);
        ReadingFlags menuReading = new();
        Array.ForEach(menuReading.All, Root.Add);
        Root.SetAction(call =>
            OpenMenus(call.GetValue(menuFile), menuReading.Read(call), call.GetResult(menuReading.MaxObservations) is not null));

        // "uncensor FILE estimate" would otherwise run, and ignore what stands before the command.
        foreach (Command command in Root.Subcommands)
        {
            command.Validators.Add(result =>
            {
                if (result.GetResult(menuFile) is { Tokens.Count: > 0 }
                    || menuReading.All.Any(option => result.GetResult(option) is not null))
                {
                    result.AddError($"The file and the options go after \"{command.Name}\".");
                }
            });
        }

        Examples.AddTo(Root);
    }

    public RootCommand Root { get; }

    private Command Report(string name, string description, Option[] options, Func<ParseResult, Tally, Run> run)
    {
        Command command = new(name, description) { _file };
        Array.ForEach([.. options, _format, _output, .. _reading.All], command.Add);
        command.SetAction(call =>
            new Delivery(_streams, call.Choice<ReportFormat>(_format), call.GetValue(_output)).Deliver(tally => run(call, tally)));
        return command;
    }

    private Request RequestOf(ParseResult call, bool needsGroups = false)
    {
        (AnalysisOptions options, ReadOptions reading) = (_analysis.Read(call), _reading.Read(call));
        if (call.GetValue(_summary) is not { } figures)
        {
            DataSet data = Load(call, reading);
            return needsGroups && reading.By.Count == 0
                ? throw new InputException(
                    "compare needs --by COLUMN, to say what the groups are. Columns to choose from: "
                        + $"{InputException.List(data.GroupingColumns)}.")
                : _analysis.Complete(new Request(data, data.Series, options), call);
        }

        if ((call.GetValue(_file) is null
            ? _reading.OfFiles.FirstOrDefault(option => call.GetResult(option) is not null)?.Name
            : "a file") is { } clash)
        {
            throw new InputException($"--summary cannot be combined with {clash}.");
        }

        Summary summary = SummaryText.Parse(figures, reading.DetectionLimit);
        return summary.Count > reading.MaxObservations && call.GetResult(_reading.MaxObservations) is not null
            ? throw new InputException(
                $"The summary has {summary.Count} observations, and --max-observations allows {reading.MaxObservations}.")
            : _analysis.Complete(Request.For(summary, options), call);
    }

    private DataSet Load(ParseResult call, ReadOptions reading)
    {
        Source source = call.GetValue(_file) switch
        {
            null => throw new InputException(
                $"Name a file, or - for standard input. See \"uncensor {call.CommandResult.Command.Name} --help\"."),
            "-" => Source.Read(Source.StandardInput, _streams.OpenInput(), _streams.InputPath),
            var name => Source.Open(name),
        };
        if (call.GetValue(_output) is { } output)
        {
            Exporter.RefuseToOverwrite(source, output);
        }

        return DataSet.Read(source, reading);
    }

    private int OpenMenus(string? file, ReadOptions reading, bool limitIsGiven)
    {
        if (!_streams.InputIsTerminal || !_streams.OutputIsTerminal || Environment.GetEnvironmentVariable("TERM") == "dumb")
        {
            throw new InputException(
                $"The menus need a terminal. In a script or a pipe, use \"uncensor estimate {file ?? "FILE"}\"; "
                    + $"\"uncensor --help\" lists the commands.");
        }

        Menus.Run(file, reading, limitIsGiven);
        return App.Success;
    }
}

using System.CommandLine;
using UnCensor.App.Common;
using UnCensor.App.Runs;
using UnCensor.App.Saving;
using UnCensor.Data;
using UnCensor.Data.Saving;

namespace UnCensor.Cli;

/// <summary>
/// The flags that say where a report goes, and in which format. They are the caller's alone, and no part of a request.
/// </summary>
internal sealed class OutputFlags
{
    private readonly Option<string> _format =
        Flags.Among(
            "--format",
            "Default text, or what the name of --output suggests.",
            Enum.GetValues<ReportFormat>().Select(Names.Of));

    private readonly Option<string> _output =
        new("--output") { HelpName = "FILE", Description = "Write the report here, whole or not at all." };

    private readonly Option<bool> _mark = new("--bom")
    {
        Description = "Start CSV with a byte-order mark, which Excel needs to show a µ.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<string> _analysis = new("--save-analysis")
    {
        HelpName = "FILE.uncensor",
        Description = "Store this analysis, to repeat it with \"uncensor run\" or in the menus.",
    };

    public Option[] All => [_format, _output, _mark, _analysis];

    /// <param name="call">The arguments.</param>
    /// <param name="streams">The link to the outside.</param>
    /// <param name="prepare">Reads the data.</param>
    /// <param name="usualFormat">Where neither a flag nor the output's name gives one.</param>
    public int Deliver(ParseResult call, Streams streams, Func<Job> prepare, ReportFormat? usualFormat = null)
    {
        (string? output, string? analysis) = (call.GetValue(_output), call.GetValue(_analysis));
        if (analysis is not null && AtomicFile.IsSameFile(analysis, output))
        {
            throw new InputException("--output and --save-analysis name the same file.");
        }

        ReportFormat? named = call.GetValue(_format) is { } name ? Enum.Parse<ReportFormat>(name, ignoreCase: true) : null;
        ReportFormat format =
            named ?? (output is null ? null : Exporter.FormatOf(output)) ?? usualFormat ?? ReportFormat.Text;
        return new Delivery(streams, new Exporter(format) { MarksCsv = call.GetValue(_mark) }, output).Deliver(tally =>
        {
            Job job = prepare();
            RefuseToOverwrite(call, job.Inputs);
            Run run = job.Run(tally);
            if (analysis is not null)
            {
                AnalysisFile.Save(
                    SavedAnalysis.Of(job) with { Format = named == ReportFormat.Xlsx ? null : named },
                    analysis,
                    job.Inputs);
            }

            return run;
        });
    }

    public void RefuseToOverwrite(ParseResult call, IEnumerable<Source?> inputs)
    {
        if (call.GetValue(_output) is { } output)
        {
            Exporter.RefuseToOverwrite(inputs, output);
        }
    }
}

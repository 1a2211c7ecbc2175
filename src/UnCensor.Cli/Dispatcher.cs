using System.CommandLine;
using UnCensor.Data;
using UnCensor.Reports.Formats;

namespace UnCensor.Cli;

/// <summary>Parses a call, runs it, and turns every failure into a message and an exit status.</summary>
internal static class Dispatcher
{
    public const int Success = 0;
    public const int NothingEstimated = 1;
    public const int BadCall = 2;

    public static int Run(string[] args, Streams streams)
    {
        try
        {
            ParseResult call = new Commands(streams, args).Parse(args);
            if (call.Errors.Count > 0)
            {
                string command = call.CommandResult.Command is RootCommand ? "" : call.CommandResult.Command.Name + " ";
                return Fail($"{call.Errors[0].Message} See \"uncensor {command}--help\".");
            }

            int status = call.Invoke(
                new InvocationConfiguration
                {
                    Output = streams.Output,
                    Error = streams.Error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null
                });
            streams.Output.Flush();
            return status;
        }
        catch (Exception failure)
        {
            return Fail(InputException.Explain(failure));
        }

        int Fail(string message)
        {
            streams.Error.WriteLine($"uncensor: {SafeText.Of(message)}");
            return BadCall;
        }
    }
}

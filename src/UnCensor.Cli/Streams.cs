using System.Text;

namespace UnCensor.Cli;

/// <summary>The program's link to the outside, which tests replace.</summary>
internal sealed record Streams(Func<Stream> OpenInput, TextWriter Output, TextWriter Error)
{
    /// <summary>Leads to the file that standard input was redirected from, where the system can tell.</summary>
    public string? InputPath { get; init; }

    public bool InputIsTerminal { get; init; }

    public bool OutputIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    public static Streams OfProcess()
    {
        UTF8Encoding utf8 = new(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            // The code page belongs to the console and outlives this program, so it is put back.
            Encoding before = Console.OutputEncoding;
            Console.OutputEncoding = utf8;
            AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.OutputEncoding = before;
        }

        // The console's streams take a closed pipe quietly.
        return new Streams(
            Console.OpenStandardInput,
            new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 16),
            new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true })
        {
            InputPath = OperatingSystem.IsLinux() && Console.IsInputRedirected ? "/dev/stdin" : null,
            InputIsTerminal = !Console.IsInputRedirected,
            OutputIsTerminal = !Console.IsOutputRedirected,
            ErrorIsTerminal = !Console.IsErrorRedirected,
        };
    }
}

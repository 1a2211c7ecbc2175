using System.Diagnostics;

namespace UnCensor.Benchmarks.Speed;

/// <summary>Times whole processes on Linux, with GNU time for their peak memory and "script" for a terminal.</summary>
internal static class Stopclock
{
    private const int Runs = 7;

    public static (double Seconds, double Megabytes) Median(string[] command, int runs = Runs)
    {
        (double Seconds, double Megabytes)[] all = [.. Enumerable.Range(0, runs).Select(run =>
        {
            long start = Stopwatch.GetTimestamp();
            (_, string error) = Run(["/usr/bin/time", "-f", "%M", .. command]);
            return (
                Stopwatch.GetElapsedTime(start).TotalSeconds,
                double.Parse(error.TrimEnd().Split('\n')[^1], null) * 1024 / 1e6);
        })];
        return (all.Select(each => each.Seconds).Order().ElementAt(runs / 2), all.Max(each => each.Megabytes));
    }

    public static double FirstScreen(string program) => Enumerable.Range(0, Runs).Select(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        using Process terminal =
            Start(["env", "TERM=xterm", "script", "-qc", $"stty cols 80 rows 24; exec '{program}'", "/dev/null"]);
        for (string screen = ""; !screen.Contains("Welcome", StringComparison.Ordinal);)
        {
            screen += terminal.StandardOutput.Read() is >= 0 and int letter
                ? (char)letter
                : throw new InvalidOperationException($"The menus did not open: {screen}");
        }

        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        terminal.Kill(entireProcessTree: true);
        return seconds;
    }).Order().ElementAt(Runs / 2);

    public static (string Output, string Error) Run(string[] command)
    {
        using Process process = Start(command);
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? (output, error.Result)
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed: {error.Result}");
    }

    private static Process Start(string[] command) =>
        Process.Start(new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true
        })!;
}

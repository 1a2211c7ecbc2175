using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using MathNet.Numerics.Distributions;

namespace UnCensor.Benchmarks.Speed;

/// <summary>
/// Times the library, the installed tool and the native build beside R, and prints the table of the docs.
/// </summary>
internal static class SpeedStudy
{
    private const int Groups = 2000;

    private static readonly (string Name, string[] Options)[] Tasks =
    [
        ("default", ["--format", "csv"]),
        ("default as JSON", ["--format", "json"]),
        ("`mle`", ["--method", "mle", "--log", "--interval", "classic", "--format", "csv"]),
    ];

    private static string[] Peer => ["Rscript", Path.Combine(AppContext.BaseDirectory, "Speed", "peer.R")];

    public static void Print(string tool, string native)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("uncensor-speed");
        try
        {
            Console.WriteLine("| Task | Time | Memory | R's time | Times as fast |\n| --- | --- | --- | --- | --- |");
            PrintLibrary(scratch.FullName);
            PrintFiles(scratch.FullName, [("tool", tool), ("native", native)]);
            PrintQuestions(scratch.FullName, [("tool", tool), ("native", native)]);
            foreach ((string build, string program) in (ReadOnlySpan<(string, string)>)[("tool", tool), ("native", native)])
            {
                (double seconds, double megabytes) =
                    Stopclock.Median([program, "estimate", "sample:Nsmall.dat", "--dl", "15"]);
                Console.WriteLine($"| Small `estimate`, {build} | {1000 * seconds:F0} ms | {megabytes:F0} MB | | |");
                Console.WriteLine($"| First screen, {build} | {1000 * Stopclock.FirstScreen(program):F0} ms | | | |");
            }
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static void PrintLibrary(string scratch)
    {
        IConfig config = ManualConfig.CreateEmpty().AddLogger(NullLogger.Instance)
            .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance)).WithArtifactsPath(scratch);
        double peer = double.Parse(Stopclock.Run([.. Peer, "fit"]).Output, null);
        foreach (BenchmarkDotNet.Reports.BenchmarkReport report in BenchmarkRunner.Run<LibraryBenchmarks>(config).Reports)
        {
            (string name, double seconds) =
                (report.BenchmarkCase.Descriptor.WorkloadMethod.Name, report.ResultStatistics!.Median / 1e9);
            string allocated =
                $"{report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) / 1000.0:F0} kB allocated";
            Console.WriteLine(name is nameof(LibraryBenchmarks.Default) or nameof(LibraryBenchmarks.Fit)
                ? $"| {name}, n = 50 | {1e6 * seconds:F2} µs | {allocated} | {1e6 * peer:F0} µs | {peer / seconds:F0} |"
                : $"| {name}, n = 50 | {1e3 * seconds:G3} ms | {allocated} | | |");
        }
    }

    private static void PrintFiles(string scratch, (string Build, string Program)[] programs)
    {
        string file = Path.Combine(scratch, "results.csv");
        foreach (int rows in (ReadOnlySpan<int>)[30 * Groups, 1_000_000, 10_000_000])
        {
            File.WriteAllLines(
                file,
                LogNormal.Samples(new Random(1), 0, 1).Take(rows)
                    .Select((value, row) => $"S{row % Groups:D4},{Written(value)}").Prepend("site,lead"));
            double? peer = rows <= 1_000_000 ? Stopclock.Median([.. Peer, "file", file], runs: 3).Seconds : null;
            foreach ((string task, string[] options) in rows <= 1_000_000 ? Tasks : Tasks[..1])
            {
                foreach ((string build, string program) in programs)
                {
                    (double seconds, double megabytes) =
                        Stopclock.Median([program, "estimate", file, "--by", "site", .. options]);
                    Console.WriteLine(
                        $"| {rows:N0} rows, {task}, {build} | {seconds:F3} s | {megabytes:F0} MB | "
                            + $"{peer:0.00 s} | {peer / seconds:F1} |");
                }
            }
        }
    }

    private static void PrintQuestions(string scratch, (string Build, string Program)[] programs)
    {
        string file = Path.Combine(scratch, "dated.csv");
        foreach ((string command, int sites, int dates) in (ReadOnlySpan<(string, int, int)>)
            [("background", Groups, 30), ("trend", Groups, 40), ("trend", 1, 20_000)])
        {
            IEnumerable<string> rows = LogNormal.Samples(new Random(1), 0, 1).Take(sites * dates).Select((value, row) =>
                $"S{row % sites},{new DateOnly(1960, 1, 1).AddDays(row / sites * (20_000 / dates)):yyyy-MM-dd},{Written(value)}");
            File.WriteAllLines(file, rows.Prepend("site,date,lead"));
            foreach ((string build, string program) in programs)
            {
                (double seconds, double megabytes) =
                    Stopclock.Median([program, command, file, "--by", "site", "--format", "json"], runs: 3);
                Console.WriteLine(
                    $"| `{command}`, {sites:N0} series of {dates:N0}, {build} | {seconds:F2} s | {megabytes:F0} MB | | |");
            }
        }
    }

    private static string Written(double value) => value <= 0.6 ? "<0.6" : $"{value:F3}";
}

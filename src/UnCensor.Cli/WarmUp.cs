using System.Runtime.CompilerServices;
using UnCensor.App.Commands;
using UnCensor.App.Exports;
using UnCensor.App.Requests;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Estimators;

namespace UnCensor.Cli;

/// <summary>
/// As a .NET tool, the program spends most of a short command loading and compiling itself: even a build that is
/// compiled ahead leaves much generic code until it runs. A spare core does that ahead of need, by analysing a few
/// made-up rows while the first core reads the real ones. The empty menus have nothing to analyse, and need that core.
/// </summary>
internal static class WarmUp
{
    public static void Start(string[] args)
    {
        if (RuntimeFeature.IsDynamicCodeSupported && Environment.ProcessorCount > 1
            && args is [_, ..] and not [.., "--help" or "--version"])
        {
            new Thread(() => Rehearse(args)) { IsBackground = true }.Start();
        }
    }

    private static void Rehearse(string[] args)
    {
        var data = DataSet.Read(
            new Source("rehearsal.csv", "site,lead\nA,<1\nA,1.5\nA,2\nA,4\nA,7\n"u8.ToArray()),
            new ReadOptions { By = ["site"] });
        AnalysisOptions options = args.Contains("--method")
            ? new() { Estimator = Estimator.MaximumLikelihood, Model = Model.Lognormal, Interval = IntervalMethod.Classic }
            : new();
        ReportFormat format =
            args.Contains("csv") ? ReportFormat.Csv : args.Contains("json") ? ReportFormat.Json : ReportFormat.Text;
        new Exporter(format)
            .Write(new Job(new Request(EstimateCommand.Verb) { Analysis = options }, data).Run(), TextWriter.Null);
    }
}

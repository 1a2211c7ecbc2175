using System.Text;
using UnCensor.App.Commands;
using UnCensor.App.Exports;
using UnCensor.App.Requests;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Reports.Formats;

namespace UnCensor.App.Tests;

internal static class Reporting
{
    public static Job JobFor(string csv, AnalysisOptions? options = null, ReadOptions? reading = null) => new(
        new Request(EstimateCommand.Verb) { Analysis = (options ?? new()) with { Simulations = 200 }, Side = options?.Side },
        DataSet.Read(new Source("results.csv", Encoding.UTF8.GetBytes(csv)), reading ?? new(), Token));

    public static Job With(this Job job, Func<Request, Request> change) => new(change(job.Request), job.Data);

    public static Run As(this Job job, Verb verb) => job.With(request => request.For(verb)).Run(null, Token);

    public static EstimateRun Estimate(Job job) => EstimateRun.Of(job, null, Token);

    public static CompareRun Compare(Job job) => (CompareRun)job.As(CompareCommand.Verb);

    public static string Written(Run run, ReportFormat format, TextLayout? layout = null)
    {
        using StringWriter writer = new();
        new Exporter(format) { Layout = layout ?? new(WrapsTables: false) }.Write(run, writer);
        return writer.ToString();
    }
}

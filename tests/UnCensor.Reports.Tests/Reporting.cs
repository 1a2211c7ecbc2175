using System.Text;
using UnCensor.Data;
using UnCensor.Reports.Formats;
using UnCensor.Reports.Runs;

namespace UnCensor.Reports.Tests;

internal static class Reporting
{
    public static Request RequestFor(string csv, AnalysisOptions? options = null, ReadOptions? reading = null)
    {
        DataSet data = DataSet.Read(new Source("results.csv", Encoding.UTF8.GetBytes(csv)), reading ?? new(), Token);
        return new Request(data, data.Series, (options ?? new()) with { Simulations = 200 });
    }

    public static EstimateRun Estimate(Request request) => EstimateRun.Of(request, null, Token);

    public static string Written(Run run, ReportFormat format, TextLayout? layout = null)
    {
        using StringWriter writer = new();
        Exporter.Write(run, format, writer, layout);
        return writer.ToString();
    }
}

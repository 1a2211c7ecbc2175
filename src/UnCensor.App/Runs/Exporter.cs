using System.Text.Encodings.Web;
using System.Text.Json;
using UnCensor.App.Common;
using UnCensor.Data;
using UnCensor.Data.Saving;
using UnCensor.Reports.Formats;

namespace UnCensor.App.Runs;

public enum ReportFormat { Text, Json, Csv, Html }

/// <summary>Writes a run in any format, to a stream or a file.</summary>
public static class Exporter
{
    public static string Extension(ReportFormat format) => format == ReportFormat.Text ? ".txt" : "." + Names.Of(format);

    /// <summary>Null for a name that suggests no format.</summary>
    public static ReportFormat? FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".TXT" => ReportFormat.Text,
        ".JSON" => ReportFormat.Json,
        ".CSV" => ReportFormat.Csv,
        ".HTML" or ".HTM" => ReportFormat.Html,
        _ => null,
    };

    public static void Write(Run run, ReportFormat format, TextWriter output, TextLayout? layout = null)
    {
        switch (format)
        {
            case ReportFormat.Json:
                WriteJson(run, output);
                break;
            case ReportFormat.Csv:
                CsvTable.Write(run.ToSheet(), output);
                break;
            case ReportFormat.Html:
                new HtmlPage(output).Write(run.Compose(inFull: true));
                break;
            default:
                foreach (TextLine line in (layout ?? new TextLayout(WrapsTables: false)).Lines(run.Compose()))
                {
                    output.WriteLine(line.Text);
                }

                break;
        }
    }

    public static void Save(Run run, ReportFormat format, string path, CancellationToken cancellation = default)
    {
        RefuseToOverwrite(run.Job.Data?.Table.Source, path);
        AtomicFile.Write(path, output =>
        {
            Write(run, format, output);
            cancellation.ThrowIfCancellationRequested();
        });
    }

    public static void RefuseToOverwrite(Source? input, string path)
    {
        if (AtomicFile.IsSameFile(path, input?.FullPath))
        {
            throw new InputException($"{path} is the input file, and would be overwritten. Choose another name.");
        }
    }

    private static void WriteJson(Run run, TextWriter output) =>
        output.WriteLine(
            run.ToJson().ToJsonString(
                new JsonSerializerOptions { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }));
}

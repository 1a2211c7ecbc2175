using System.Text.Json;
using System.Text.Json.Nodes;
using CsvHelper;
using UnCensor.Numerics;
using UnCensor.Reports.Runs;

namespace UnCensor.Reports.Formats;

/// <summary>Flattens a run's JSON into CSV, so that the two cannot disagree.</summary>
internal static class CsvTable
{
    public static void Write(Run run, TextWriter output)
    {
        using var csv = CsvWriter.Create(output, new CsvWriterOptions { NewLine = output.NewLine }, leaveOpen: true);
        string[] columns = [.. run.CsvColumns];
        csv.WriteRecord(Array.ConvertAll(columns, Inert));
        string[][] paths = Array.ConvertAll(columns, column => column.Split('.', 2));
        IReadOnlyList<Func<JsonObject>> rows = run.Rows;
        string[][] records = new string[rows.Count][];
        Cores.For(rows.Count, index => records[index] = Flatten(rows[index](), paths), default);
        Array.ForEach(records, csv.WriteRecord);
    }

    private static string[] Flatten(JsonObject row, string[][] paths) =>
        Array.ConvertAll(paths, path => Text(path.Length == 1 ? row[path[0]] : row[path[0]]?[path[1]]));

    private static string Text(JsonNode? node) => node?.GetValueKind() switch
    {
        null => "",
        JsonValueKind.Array => string.Join(' ', node.AsArray().Select(Text)),
        JsonValueKind.String => Inert(node.GetValue<string>()),
        JsonValueKind.Number => node.AsValue().TryGetValue(out double number)
            ? Figures.Exact(number)
            : Figures.Count(node.GetValue<int>()),
        var truth => truth == JsonValueKind.True ? "true" : "false",
    };

    // A spreadsheet runs text that starts like a formula. The writer's own escape would catch negative numbers too.
    private static string Inert(string text) => (text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" : "") + SafeText.Of(text);
}

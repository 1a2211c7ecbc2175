using System.Text.Json;
using System.Text.Json.Nodes;
using UnCensor.App.Common;
using UnCensor.App.Requests;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Data.Changes;
using UnCensor.Data.Saving;

namespace UnCensor.App.Saving;

/// <summary>The .uncensor file, which docs/analyses.md describes. Every later release must still read version 1.</summary>
public static class AnalysisFile
{
    private const int Version = 1;
    private const string Kind = "UnCensor analysis";

    public static void Save(SavedAnalysis analysis, string path, IEnumerable<Source?> inputs)
    {
        Exporter.RefuseToOverwrite(inputs, path);
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        Request request = WithPaths(
            analysis.Request, name => Path.GetRelativePath(folder, name).Replace(Path.DirectorySeparatorChar, '/'));
        JsonObject json = new() { ["kind"] = Kind, ["version"] = Version, ["command"] = request.Verb.Name };
        if (analysis.OwnData is { } own)
        {
            string text = own.AsText(request.Reading.Table.Encoding)
                ?? throw new InputException("A workbook from standard input cannot be stored. Name its file instead.");
            json["data"] = CommonJson.Texts(text.Split('\n').Select(line => line.TrimEnd('\r')));
            request = OptionTable.Encoding.Write(request, []);
        }
        else if (request.File is { } file)
        {
            json["file"] = file;
        }

        json["options"] = new JsonObject(CommandText.Spelt(request).Select(option => KeyValuePair.Create(
            option.Flag[2..],
            option.Shape == OptionShape.Many
                ? CommonJson.Texts(option.Read(request))
                : (JsonNode?)option.Read(request)[0])));

        // Among the options, so that a release which knows no such changes refuses the file rather than lose them.
        if (request.LostChanges.Count > 0)
        {
            json["options"]![StoredRowsJson.Unsettled] = StoredRowsJson.Of(request.LostChanges);
        }

        StoredRowsJson.Write(analysis.Rows, json);
        if (analysis.Format is { } format)
        {
            json["format"] = Names.Of(format);
        }

        AtomicFile.Write(path, writer => writer.WriteLine(json.ToJsonString(Exporter.Readable)));
    }

    /// <exception cref="InputException">It is missing, damaged or from a newer release.</exception>
    public static SavedAnalysis Open(Source source)
    {
        try
        {
            return JsonNode.Parse(source.AsText(null) ?? "") is JsonObject json && json["kind"]?.ToString() == Kind
                ? Read(json, Path.GetDirectoryName(source.FullPath) ?? ".")
                : throw new InputException("It is no saved analysis.");
        }
        catch (JsonException failure)
        {
            throw new InputException(
                $"{source.Name} is damaged at line {failure.LineNumber + 1}, or is no saved analysis.", failure);
        }
        catch (Exception failure) when (failure is InvalidOperationException or FormatException or ArgumentException)
        {
            throw new InputException($"{source.Name} is damaged: an entry is repeated, or of the wrong kind.", failure);
        }
        catch (InputException failure)
        {
            throw new InputException($"{source.Name}: {failure.Message}", failure);
        }
    }

    private static SavedAnalysis Read(JsonObject json, string folder)
    {
        int version = Required(json, "version").GetValue<int>();
        if (version != Version)
        {
            throw new InputException(version > Version
                ? $"It is from a newer UnCensor (format {version}; this one reads {Version}). "
                    + "Update the program to open it."
                : $"It is damaged: there is no format {version}.");
        }

        string command = TextOf(Required(json, "command"));
        Verb verb = Verb.All.FirstOrDefault(known => known.Name == command) ?? throw Unknown("command", command);
        JsonObject options = Required(json, "options").AsObject();
        Request request = options.Where(option => option.Key != StoredRowsJson.Unsettled)
            .Aggregate(new Request(verb) { File = (string?)json["file"] }, WithOption);
        DataChanges changes =
            request.Reading.Changes with { Lost = StoredRowsJson.ReadUnsettled(options[StoredRowsJson.Unsettled]) };
        request = request with { Reading = request.Reading with { Changes = changes } };
        if (json["data"] is null && request.Summary is null)
        {
            Required(json, "file");
        }

        RowContents rows = StoredRowsJson.ReadRows(json);
        return new SavedAnalysis(WithPaths(request, name => FromWorkingFolder(Path.GetFullPath(name, folder))), rows)
        {
            OwnData = json["data"] is { } lines ? Source.OfText(string.Join('\n', lines.AsArray().Select(TextOf))) : null,
            Format = Enum.GetValues<ReportFormat>().Cast<ReportFormat?>()
                .FirstOrDefault(format => Names.Of(format) == (string?)json["format"]),
        };
    }

    private static Request WithOption(Request request, KeyValuePair<string, JsonNode?> stored)
    {
        OptionEntry option = request.Verb.Options.FirstOrDefault(known => known.Flag == $"--{stored.Key}")
            ?? throw Unknown("option", stored.Key);
        try
        {
            return option.Write(
                request, stored.Value is JsonArray several ? [.. several.Select(TextOf)] : [TextOf(stored.Value)]);
        }
        catch (InputException failure)
        {
            throw new InputException($"It is damaged at {InputException.Quote(stored.Key)}: {failure.Message}", failure);
        }
    }

    private static Request WithPaths(Request request, Func<string, string> change)
    {
        return request with { File = Changed(request.File), StandardsFile = Changed(request.StandardsFile) };

        string? Changed(string? name) =>
            name is null || name.StartsWith(Source.SamplePrefix, StringComparison.Ordinal) ? name : change(name);
    }

    private static string FromWorkingFolder(string path) =>
        Path.GetRelativePath(".", path) is var relative && relative.StartsWith("..", StringComparison.Ordinal)
            ? path
            : relative;

    internal static JsonNode Required(JsonNode json, string name) =>
        json[name] ?? throw new InputException($"It is damaged: {InputException.Quote(name)} is missing.");

    /// <summary>Someone who edits the file may well write a number without quotes.</summary>
    internal static string TextOf(JsonNode? node) =>
        node is JsonValue value ? value.ToString() : throw new FormatException();

    private static InputException Unknown(string what, string name) =>
        new($"It is damaged or from a newer UnCensor: there is no {what} {InputException.Quote(name)}.");
}

using System.Text.Json;
using System.Text.Json.Nodes;
using UnCensor.App.Wording;
using UnCensor.Data;
using UnCensor.Data.Saving;
using UnCensor.Reports.Printing;

namespace UnCensor.Tui.State;

internal sealed record Settings(PrinterChoice Printer, int MaxObservations = InputLimits.DefaultObservations);

/// <summary>What the menus remember between starts. Every later release must still read version 1.</summary>
internal sealed class SettingsFile
{
    private const int Version = 1;
    private const int LargestBytes = 100_000;

    private readonly string _path;

    public SettingsFile(string path)
    {
        _path = path;
        try
        {
            Current = !File.Exists(path) ? Current : new FileInfo(path).Length <= LargestBytes
                ? Parse(File.ReadAllText(path))
                : throw new FormatException();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or JsonException
            or FormatException or InvalidOperationException or ArgumentException)
        {
            Notice = $"The settings are damaged or from a newer UnCensor, so the defaults are in use. The file is {path}";
        }
    }

    public static string UsualPath =>
        Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.ApplicationData, Environment.SpecialFolderOption.DoNotVerify),
            "uncensor",
            "settings.json");

    public string Folder => Path.GetDirectoryName(_path)!;

    public Settings Current { get; private set; } = new(new PrinterChoice());

    /// <summary>Set when the file could not be read.</summary>
    public string? Notice { get; private set; }

    /// <summary>The settings hold from now on even if the file cannot be written.</summary>
    public void Save(Settings settings)
    {
        Current = settings;
        JsonObject json = new()
        {
            ["version"] = Version,
            ["printer"] = new JsonObject
            {
                ["kind"] = Names.Of(settings.Printer.Kind),
                ["target"] = settings.Printer.Target,
                ["baudRate"] = settings.Printer.BaudRate
            },
            ["maxObservations"] = settings.MaxObservations,
        };
        try
        {
            Directory.CreateDirectory(Folder);
            if (Notice is not null)
            {
                File.Copy(_path, _path + ".bak", overwrite: true);
                Notice = null;
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"The setting holds for now, but cannot be stored: {failure.Message}", failure);
        }

        AtomicFile.Write(
            _path, writer => writer.WriteLine(json.ToJsonString(new JsonSerializerOptions { WriteIndented = true })));
    }

    private static Settings Parse(string text)
    {
        var json = JsonNode.Parse(text);
        if (json?["version"]?.GetValue<int>() != Version || json["printer"] is not { } printer)
        {
            throw new FormatException();
        }

        string? kind = printer["kind"]?.GetValue<string>();
        return new Settings(
            new PrinterChoice(
                Enum.GetValues<PrinterKind>().First(known => Names.Of(known) == kind),
                printer["target"]?.GetValue<string>() ?? "",
                Positive(printer["baudRate"])),
            Positive(json["maxObservations"]));

        static int Positive(JsonNode? node) =>
            node?.GetValue<int>() is > 0 and int number ? number : throw new FormatException();
    }
}

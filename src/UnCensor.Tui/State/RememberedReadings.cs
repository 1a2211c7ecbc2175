using System.Text.Json.Nodes;
using UnCensor.App.Exports;
using UnCensor.App.Saving;
using UnCensor.Data;
using UnCensor.Data.Saving;

namespace UnCensor.Tui.State;

/// <summary>
/// The readings that the user accepted, one for each set of headings. The file is read at each use, since another window
/// may have changed it. Every later release must still read version 1.
/// </summary>
internal sealed class RememberedReadings(string folder)
{
    private const int Version = 1;
    private const string Kind = "UnCensor remembered readings";

    private readonly string _path = Path.Combine(folder, "readings.json");

    /// <summary>Why the file cannot be used; null if it can.</summary>
    public string? Problem
    {
        get
        {
            try
            {
                _ = All();
                return null;
            }
            catch (InputException failure)
            {
                return failure.Message;
            }
        }
    }

    /// <summary>The latest first.</summary>
    /// <exception cref="InputException">The file is damaged or from a newer release.</exception>
    public SavedReading[] All()
    {
        try
        {
            return File.Exists(_path) ? StoredJson.Open(Source.Open(_path), Kind, "list of readings", FromJson) : [];
        }
        catch (InputException failure)
        {
            throw new InputException(
                $"The remembered readings cannot be used, and their file is left as it is. {failure.Message}", failure);
        }
    }

    /// <summary>It takes the place of one for the same headings.</summary>
    /// <exception cref="InputException">The file is damaged, from a newer release, or cannot be written.</exception>
    public void Add(SavedReading reading) => Write([reading, .. All().Where(other => !other.Fits(reading.Headings))]);

    /// <inheritdoc cref="Add" path="/exception"/>
    public void Forget(IEnumerable<SavedReading> readings) =>
        Write([.. All().Where(kept => !readings.Any(reading => kept.Fits(reading.Headings)))]);

    private static SavedReading[] FromJson(JsonObject json)
    {
        StoredJson.RequireVersion(json, Version);
        JsonArray readings = StoredJson.Required(json, "readings").AsArray();
        IEnumerable<JsonObject> entries = readings.Select(node => node as JsonObject ?? throw new FormatException());
        return [.. entries.Select(entry => SavedReading.FromJson(entry).LayoutAlone())];
    }

    private void Write(SavedReading[] readings)
    {
        JsonObject json = new()
        {
            ["kind"] = Kind,
            ["version"] = Version,
            ["readings"] = new JsonArray([.. readings.Select(reading => reading.ToJson())]),
        };
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{_path} cannot be written: {failure.Message}", failure);
        }

        AtomicFile.Write(_path, writer => writer.WriteLine(json.ToJsonString(Exporter.Readable)));
    }
}

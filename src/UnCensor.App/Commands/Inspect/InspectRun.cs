using System.Text.Json.Nodes;
using UnCensor.App.Exports;
using UnCensor.App.Runs;
using UnCensor.App.Sections;
using UnCensor.App.Wording;
using UnCensor.Data;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Commands;

/// <summary>How a file was read, with the counts of every series.</summary>
public sealed class InspectRun(Job job) : Run(job)
{
    public override bool HasAnswer => Job.Series.Any(series => series.Sample.Count > 0);

    internal override IEnumerable<KeyValuePair<string, string>> Headlines => [];

    internal override IEnumerable<KeyValuePair<string, string>> Methods => [];

    private protected override IEnumerable<(Series?, string)> Remarks =>
        Job.Series.SelectMany(series => RemarksOn(series, series.Warnings, series.Refusal?.Message));

    private protected override Report Body(bool inFull)
    {
        Footnotes notes = new();
        Listing counts = new(
            ["Series", ">n", ">Nondetects", "Limits", "Dates", ">Left out", ">Empty", "Notes"],
            [.. Job.Series.Select(series => (string[])
            [
                series.DescribedLabel,
                Figures.Count(series.ReportedCount),
                Phrases.Censored(series),
                Phrases.Limits(series),
                series.FirstDate is { } first ? $"{Spellings.Of(first)} to {Spellings.Of(series.LastDate!.Value)}" : "",
                series.Skipped.Count > 0 ? Figures.Count(series.Skipped.Count) : "",
                series.EmptyCount > 0 ? Figures.Count(series.EmptyCount) : "",
                notes.Cite(series.Label, series.Refusal?.Message, series.Warnings),
            ])]);
        return new Report(
            $"How {Job.Data!.Table.Source.ShortName} was read",
            [
                new Facts(Job.Data!.Findings),
                .. Appendices.Notes(Job),
                counts.WithoutEmptyColumns(),
                .. notes.Blocks,
                .. Appendices.Edits(Job),
                .. LeftOutRows.Blocks(Skipped, Job.Own<InspectChoices>().ListsAllRows ? int.MaxValue : LeftOutRows.MostOnScreen),
            ]);
    }

    internal override Sheet ToSheet() => Fields.Tabulate(Job.Series,
    [
        .. Fields.OfSeries<Series>(Job, series => series),
        new("skipped", series => series.Skipped.Count),
        new("empty", series => series.EmptyCount),
        new("warnings", series => Datum.Of(WarningsForScripts(series, series.Warnings))),
        new("error", series => series.Refusal?.Message),
        new("firstDate", series => JsonParts.Of(series.FirstDate)),
        new("lastDate", series => JsonParts.Of(series.LastDate)),
    ]);

    internal override JsonObject ToJson() => JsonParts.Envelope(this, new JsonObject
    {
        ["columns"] = JsonParts.Texts(Job.Data!.Table.Names),
        ["reading"] =
            new JsonObject(Job.Data!.Findings.Select(line => KeyValuePair.Create(line.Key, (JsonNode?)line.Value))),
        ["results"] = JsonParts.Array(Job.Series.Select(Row)),
    });

    private JsonObject Row(Series series)
    {
        JsonObject json = JsonParts.Of(series);
        (json["skipped"], json["empty"]) = (series.Skipped.Count, series.EmptyCount);
        json["warnings"] = JsonParts.Texts(WarningsForScripts(series, series.Warnings));
        json["error"] = series.Refusal?.Message;
        JsonParts.AddDates(json, series);
        return json;
    }
}

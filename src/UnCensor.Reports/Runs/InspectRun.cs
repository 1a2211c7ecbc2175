using System.Text.Json.Nodes;
using UnCensor.Data;
using UnCensor.Reports.Composers;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Formats;

namespace UnCensor.Reports.Runs;

/// <summary>How a file was read, with the counts of every series.</summary>
public sealed class InspectRun(DataSet data) : Run(new Request(data, data.Series, new AnalysisOptions()))
{
    public override bool HasAnswer => data.Series.Any(series => series.Sample.Count > 0);

    internal override string Verb => "inspect";

    internal override IEnumerable<string> CsvColumns => [.. CommonJson.SeriesColumns(Request), "skipped", "empty", "warnings", "error", "firstDate", "lastDate"];

    internal override IReadOnlyList<Func<JsonObject>> Rows => [.. data.Series.Select(series => (Func<JsonObject>)(() => Row(series)))];

    private protected override IEnumerable<(Series?, string)> Remarks =>
        data.Series.SelectMany(series => RemarksOn(series, series.Warnings, series.Refusal?.Message));

    public override Report Compose(bool inFull = false)
    {
        Footnotes notes = new();
        Listing counts = new(
            ["Series", ">n", ">Nondetects", "Limits", "Dates", ">Left out", ">Empty", "Notes"],
            [.. data.Series.Select(series => (string[])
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
            $"How {data.Table.Source.ShortName} was read",
            [new Facts(data.Findings), .. Appendices.Choices(Request), counts.WithoutEmptyColumns(), .. notes.Blocks,
                .. Appendices.RowsLeftOut(Request, inFull: true)]);
    }

    internal override JsonObject ToJson() => CommonJson.Envelope(this, new JsonObject
    {
        ["columns"] = CommonJson.Texts(data.Table.Names),
        ["reading"] = new JsonObject(data.Findings.Select(line => KeyValuePair.Create(line.Key, (JsonNode?)line.Value))),
        ["results"] = CommonJson.Array(data.Series.Select(Row)),
    });

    private static JsonObject Row(Series series)
    {
        JsonObject json = CommonJson.Of(series);
        (json["skipped"], json["empty"]) = (series.Skipped.Count, series.EmptyCount);
        (json["warnings"], json["error"]) = (CommonJson.Texts(series.Warnings), series.Refusal?.Message);
        CommonJson.AddDates(json, series);
        return json;
    }
}

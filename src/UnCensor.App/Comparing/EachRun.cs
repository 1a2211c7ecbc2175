using System.Text.Json.Nodes;
using UnCensor.App.Common;
using UnCensor.App.Requests;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Numerics;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Comparing;

/// <summary>The groups of every analyte, compared one analyte at a time, with a line for each.</summary>
internal sealed class EachRun : Run
{
    private readonly GroupRun[] _runs;
    private readonly Dictionary<GroupRun, double> _adjusted;

    public EachRun(Job job, GroupRun[] runs)
        : base(job)
    {
        _runs = runs;
        GroupRun[] answered = Array.FindAll(runs, run => run.HasAnswer);
        _adjusted = answered.Zip(Adjustments.FalseDiscovery([.. answered.Select(run => run.P!.Value)])).ToDictionary();
    }

    public override bool HasAnswer => _adjusted.Count > 0;

    internal override string ModelName => _runs[0].ModelName;

    internal override IEnumerable<KeyValuePair<string, string>> Headlines =>
        _runs.Select(run => KeyValuePair.Create(NameOf(run), run.Error ?? run.Conclusion!));

    internal override IEnumerable<KeyValuePair<string, string>> Methods => _runs[0].Methods;

    private protected override IEnumerable<(Series?, string)> Remarks =>
        _runs.SelectMany(run =>
            RemarksOn(null, run.Warnings, run.Error).Select(remark => ((Series?)null, $"{NameOf(run)}: {remark.Item2}")));

    private protected override Report Body(bool inFull)
    {
        Footnotes notes = new();
        Listing table = new(
            ["Analyte", ">Groups", ">n", ">p", ">Adjusted", "Finding", "Notes"],
            [.. _runs.Select(run => (string[])
            [
                NameOf(run),
                Figures.Count(run.Job.Series.Count),
                Figures.Count(run.Job.Series.Sum(series => series.Sample.Count)),
                run.P is { } p ? Figures.Probability(p) : "",
                AdjustedP(run) is { } adjusted ? Figures.Probability(adjusted) : "",
                run.P is null ? "" : run.P <= Job.Significance ? $"differ; highest: {run.Highest}" : "no evidence",
                notes.Cite(NameOf(run), run.Error, run.Warnings),
            ])],
            inFull ? [.. _runs.Select((_, place) => Heading.AnchorOfSeries(place))] : null);
        Answer answer = new(
            Figures.Count(_runs.Length, "analyte"),
            [
                $"The groups differ in {_runs.Count(run => run.P <= Job.Significance)} of the "
                    + $"{_adjusted.Count} that could be tested, "
                    + $"and in {_runs.Count(run => AdjustedP(run) <= Job.Significance)} once the "
                    + "number of tests is allowed for.",
            ]);
        return new Report(
            $"{_runs[0].TestName}: {Job.Data!.Table.Source.ShortName} by {string.Join(", ", Job.Request.Reading.By)}",
            [
                answer,
                table.WithoutEmptyColumns(),
                new Paragraph(MethodNotes.FalseDiscovery),
                .. notes.Blocks,
                .. Appendices.Notes(Job),
                .. inFull
                    ? _runs.SelectMany((run, place) =>
                        run.Section(inFull).Prepend(new Heading(NameOf(run), Anchor: Heading.AnchorOfSeries(place))))
                    : [],
                .. Appendices.Closing(this, inFull),
            ]);
    }

    internal override Sheet ToSheet() => Fields.Tabulate(_runs,
    [
        new("series", run => run.Job.Series[0].Name),
        new("unit", run => run.Job.Series[0].Unit),
        new("basis", run => run.Job.Series[0].Basis),
        new("groups", run => Datum.Of(run.Job.Series.Select(series => series.GroupName))),
        new("n", run => run.Job.Series.Sum(series => series.Sample.Count)),
        new("censored", run => run.Job.Series.Sum(series => series.Sample.NondetectCount)),
        new("test", _ => OptionTable.Test.Read(Job.Request)[0]),
        new("p", run => run.P),
        new("pAdjusted", run => AdjustedP(run)),
        new("highest", run => run.Highest),
        new("conclusion", run => run.Conclusion),
        new("warnings", run => Datum.Of(run.Warnings)),
        new("error", run => run.Error),
    ]);

    internal override JsonObject ToJson() => CommonJson.Envelope(this, new JsonObject
    {
        ["results"] = CommonJson.Array(_runs, run =>
            Fields.AddTo(
                run.Body(), run, [new("basis", _ => run.Job.Series[0].Basis), new("pAdjusted", _ => AdjustedP(run))])),
    });

    /// <summary>With the groupings that all its series share.</summary>
    private static string NameOf(GroupRun run)
    {
        IReadOnlyList<Series> all = run.Job.Series;
        string[] shared = [.. all[0].Group.Where((part, place) =>
            all.Count > 1 && all.All(series => series.Group[place].Value == part.Value))
            .Select(part => part.Value)];
        return all[0].Quantity + (shared.Length > 0 ? $" [{string.Join(", ", shared)}]" : "");
    }

    private double? AdjustedP(GroupRun run) => _adjusted.TryGetValue(run, out double adjusted) ? adjusted : null;
}

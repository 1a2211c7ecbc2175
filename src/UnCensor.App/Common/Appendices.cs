using UnCensor.App.Estimating;
using UnCensor.App.Requests;
using UnCensor.App.Runs;
using UnCensor.Estimators;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Common;

/// <summary>The parts that close every report: the rows left out, the methods, and how to repeat it.</summary>
internal static class Appendices
{
    private const int RowsInBrief = 20;

    public static IEnumerable<Block> Choices(Job job) => job.Choices.Select(choice => new Callout("Note", choice));

    public static IEnumerable<Block> RowsLeftOut(Run run, bool inFull)
    {
        IReadOnlyList<Data.SkippedRow> skipped = run.Skipped;
        if (skipped.Count == 0)
        {
            yield break;
        }

        int shown = inFull ? skipped.Count : Math.Min(skipped.Count, RowsInBrief);
        yield return new Heading($"Rows left out ({skipped.Count})", Anchor: "left-out");
        yield return new Listing(
            [">Row", "Series", "Text", "Reason"],
            [.. skipped.Take(shown)
                .Select(row => (string[])[Figures.Count(row.Row), row.Series ?? row.Column, row.Text.Length > 80
                ? row.Text[..77] + "..."
                : row.Text, row.Reason])]);
        if (shown < skipped.Count)
        {
            yield return new Paragraph($"And {skipped.Count - shown} more. \"uncensor inspect\" and Edit > How It Was Read list them all.");
        }
    }

    public static IEnumerable<Block> Methods(IEnumerable<Finding> findings)
    {
        Result[] results = [.. findings.Select(finding => finding.Result).Where(result => result.Estimate is not null)];
        IEnumerable<KeyValuePair<string, string>> items =
            Estimator.Named.Where(estimator => results.Any(result => result.Estimator == estimator))
            .Select(estimator =>
                KeyValuePair.Create($"{estimator.Title} ({estimator.Name})", $"{estimator.Traits.WhatItDoes} {estimator.Traits.Reference}"))
            .Concat(results.Select(result => result.Estimate!.Interval?.Method).OfType<IntervalMethod>().Distinct()
            .Select(method => KeyValuePair.Create($"The {Names.Of(method)} interval", MethodNotes.Of(method))))
            .Concat(results.Any(result => result.Estimate!.LogMean is not null && result.Estimator != Estimator.FillIn)
                ? [new("Back-transform", MethodNotes.BackTransform)]
                : [])
            .Concat(results.Any(result => result.Recommendation is not null && result.Estimator != Estimator.FillIn)
                ? [new("Automatic choice", MethodNotes.ByModel)]
                : []);
        return results.Length == 0 ? [] : [new Heading("Methods", Anchor: "methods"), new Facts([.. items])];
    }

    public static IEnumerable<Block> Repeat(Run run) =>
    [
        new Heading("To repeat this analysis", Anchor: "repeat"),
        new Facts(
        [
            new("Program", $"UnCensor {Names.Version}"),
            .. run.Job.Data?.Table.Source is { } source
            ? [new("Input", source.Name), new("SHA-256", source.Sha256)]
            : (KeyValuePair<string, string>[])[],
            new("Seed", Figures.Count(run.Job.Options.Seed)),
        ]),
        new Verbatim(CommandText.Of(run.Job.Request)),
        .. run.Job.Data is { } data ? [new Heading("How the file was read", IsMinor: true), new Facts(data.Findings)] : (Block[])[],
    ];
}

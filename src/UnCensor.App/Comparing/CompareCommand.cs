using UnCensor.App.Common;
using UnCensor.App.Requests;
using UnCensor.App.Runs;
using UnCensor.Data;

namespace UnCensor.App.Comparing;

/// <summary>The compare command: picks the test, and runs it on one analyte or on each.</summary>
public static class CompareCommand
{
    public static Verb Verb { get; } = new(
        "compare",
        "Test whether the groups differ, by their means or their ranks.",
        [
            OptionTable.Test, OptionTable.Reference, OptionTable.Each,
            OptionTable.Scale, OptionTable.Fit, OptionTable.Level,
            OptionTable.TestSide, OptionTable.Simulations, OptionTable.Seed,
        ],
        Start);

    private static Run Start(Job job, Tally tally, CancellationToken cancellation)
    {
        Request request = job.Request;
        job.RequireGroups("compare");
        if (request is { RankTest: not null, Reference: null, Side: not Side.Two })
        {
            throw new InputException(
                "A one-sided test needs --reference GROUP, to say which group the others may lie above or below.");
        }

        ReferenceGroup? reference = request.Reference is { } name ? new(name, job) : null;
        IGrouping<string, Series>[] analytes =
            [.. job.Series.GroupBy(
                series => reference?.FamilyOf(series) ?? series.Quantity, StringComparer.OrdinalIgnoreCase)];
        if (analytes.Length > 1 && request is { ComparesEach: false, RankTest: null })
        {
            throw new InputException(
                "A comparison is of one analyte in one unit, and the file has "
                    + $"{InputException.List(analytes.Select(same => same.Key))}. "
                    + "Pick one with --column or --where, convert with --unit, or compare them all with --each.");
        }

        return analytes.Length == 1 && !request.ComparesEach
            ? Test(job)
            : new EachRun(job, tally.Map(analytes, analyte => Test(job.Only(analyte)), cancellation));

        GroupRun Test(Job part) => request.RankTest is { } kind
            ? new RankRun(part, kind, reference, cancellation)
            : new CompareRun(part, reference, cancellation);
    }
}

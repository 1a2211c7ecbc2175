using UnCensor.App.Requests;
using UnCensor.App.Runs;

namespace UnCensor.App.Commands;

/// <summary>The ucl command: ProUCL's table, with the default limit beside its suggestion.</summary>
internal static class UclCommand
{
    public static Verb Verb { get; } = new(
        "ucl",
        "List the upper confidence limits of EPA's ProUCL, beside the default.",
        [OptionTable.Level, OptionTable.Seed, .. OptionTable.OfStandards],
        Start)
    {
        UsualSide = Side.Upper,
        Examples = ["sample:wells.csv --column Arsenic --where Well=MW-2"],
        Questions = () => [UclMenu.Question],
    };

    private static SeriesRun<UclResult> Start(Job job, Progress progress, CancellationToken cancellation) =>
        new(job, progress.Map(job.Series, series => new UclResult(series, job, cancellation), cancellation), new UclView(job));
}

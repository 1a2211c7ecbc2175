using UnCensor.App.Requests;
using UnCensor.App.Runs;

namespace UnCensor.App.Commands;

/// <summary>The outliers command. It flags, and never deletes.</summary>
internal static class OutliersCommand
{
    public static Verb Verb { get; } = new(
        "outliers",
        "Flag the results that stand apart, by Dixon's or Rosner's test.",
        [OptionTable.Scale, OutliersChoices.MostOption, OptionTable.Level],
        Start)
    {
        Examples = ["sample:wells.csv --by Well --log"],
        Questions = () => [OutliersMenu.Question],
    };

    private static SeriesRun<OutlierResult> Start(Job job, Progress progress, CancellationToken cancellation) =>
        new(job, progress.Map(job.Series, series => new OutlierResult(series, job), cancellation), new OutlierView(job));
}

using UnCensor.App.Common;
using UnCensor.App.Requests;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Estimators;

namespace UnCensor.App.Backgrounds;

/// <summary>
/// The background command: limits for every series, or for a reference group with the others held against it.
/// </summary>
internal static class BackgroundCommand
{
    public static Verb Verb { get; } = new(
        "background",
        "Give percentiles, and tolerance and prediction limits.",
        [
            OptionTable.BackgroundModel, OptionTable.BackgroundInterval, OptionTable.BackgroundMethod, OptionTable.Coverage,
            OptionTable.Level, OptionTable.Future, OptionTable.Root,
            OptionTable.Reference, OptionTable.Against, .. OptionTable.OfStandards,
            OptionTable.Simulations, OptionTable.Seed,
        ],
        Start)
    { UsualSide = Side.Upper };

    private static SeriesRun<BackgroundResult> Start(Job job, Tally tally, CancellationToken cancellation)
    {
        RefuseContradictions(job);
        if (job.Request.Reference is not { } name)
        {
            return new(
                job,
                tally.Map(job.Series, series => new BackgroundResult(series, null, job, cancellation), cancellation),
                new BackgroundView(job));
        }

        ReferenceGroup reference = new(name, job);
        BackgroundResult[][] results = tally.Map([.. job.Series.GroupBy(reference.FamilyOf)], OfFamily, cancellation);
        return new(job, [.. results.SelectMany(family => family)], new BackgroundView(job));

        BackgroundResult[] OfFamily(IGrouping<string, Series> family) =>
            family.FirstOrDefault(reference.Holds) is { } background
                ? [new(background, [.. family.Except([background])], job, cancellation)]
                : [.. family.Select(series => new BackgroundResult(series, name))];
    }

    private static void RefuseContradictions(Job job)
    {
        AnalysisOptions options = job.Options;
        if (job.Request.Background.IsNonparametric
            && options.Interval is (IntervalMethod.Calibrated or IntervalMethod.Empirical))
        {
            throw new InputException(
                "--nonparametric takes a ranked result as it stands, so it excludes --interval "
                    + $"{Names.Of(options.Interval)}.");
        }

        if (options.Estimator == Estimator.KaplanMeier && options.Interval == IntervalMethod.Calibrated)
        {
            throw new InputException("Calibrated limits rest on the likelihood. --method km goes with --interval classic.");
        }
    }
}

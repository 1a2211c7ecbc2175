using System.Text.Json.Nodes;
using UnCensor.Advice;
using UnCensor.App.Common;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Groups;
using UnCensor.Numerics;
using UnCensor.Ranks;
using UnCensor.Reports.Documents;
using UnCensor.Wording;

namespace UnCensor.App.Comparing;

/// <summary>The groups of one analyte, tested for equal means by their likelihood.</summary>
public sealed class CompareRun : GroupRun
{
    /// <summary>The ranks contradict the test only if their p lies this many times beyond the significance.</summary>
    private const double ClearMargin = 5;

    internal CompareRun(Job job, ReferenceGroup? reference, CancellationToken cancellation)
        : base(job, reference)
    {
        Result = Omissions.Refusal is { } refusal
            ? new ComparisonResult(job.Options.Model ?? Model.Normal, refusal, [])
            : Analysis.Compare(
                [.. job.Series.Select(series => new Group(series.GroupName, series.Sample))], job.Options, cancellation);
        Pairs = reference is null ? Result.Comparison?.Pairs ?? [] : PairsWith(job.Series.FirstOrDefault(reference.Holds));
        Warnings = [.. job.Series.SelectMany(series => series.OwnWarnings).Concat(Result.Warnings).Distinct()];
        bool misfits = Result is { Model: Model.Normal, Comparison.Pooled: { } pooled }
            && job.Series.All(series => series.Sample.IsPositive)
            && Plausibility.WeightBelowZero(pooled.Mean, pooled.Sd) > Plausibility.RealWeightBelowZero;
        if (misfits)
        {
            Warnings =
            [
                .. Warnings,
                "The pooled normal fit puts real weight below zero, where no concentration can lie. "
                    + "The lognormal model (--log) probably suits these data better.",
            ];
        }

        if (HasAnswer)
        {
            double ofRanks = RankProbe.P(job.Series.Select(series => series.Sample));
            IsContradicted = P > job.Significance
                ? ofRanks <= job.Significance / ClearMargin
                : misfits && ofRanks > job.Significance * ClearMargin;
        }

        if (reference is not null && HasAnswer && Pairs.Count == 0)
        {
            Warnings =
            [
                .. Warnings,
                "No group can be held against the reference, since a mean needs a detect. A rank test (--test peto) can.",
            ];
        }
    }

    public ComparisonResult Result { get; }

    /// <summary>All pairs, or those with the reference.</summary>
    public IReadOnlyList<GroupPair> Pairs { get; }

    internal override string? Error => Result.Refusal is { } refusal ? Remedies.Explain(refusal) + Remedy(refusal) : null;

    internal override bool IsContradicted { get; }

    internal override double? P => Result.Comparison?.P;

    internal override string? Highest => Result.Comparison?.Groups
        .OrderBy(mean => mean.Group.Name, StringComparer.OrdinalIgnoreCase).MaxBy(mean => mean.Mean)!.Group.Name;

    private protected override string Finding => ComparisonReport.Conclusion(this);

    internal override string TestName => $"Compare Groups, {Names.Of(Result.Model)}";

    internal override string ModelName => Names.Of(Result.Model);

    internal override string Method => MethodNotes.Comparison;

    internal override Sheet ToSheet() => ComparisonJson.Table(this);

    internal override JsonObject Body() => ComparisonJson.Of(this);

    private protected override IEnumerable<Block> Details(bool inFull) => ComparisonReport.Of(this, inFull);

    private string Remedy(Refusal refusal) =>
        refusal == Refusals.LikelihoodLeavesOutRanges(Job.Series.Sum(series => series.Sample.Ranges.Count))
            ? " Give --test peto, or choose Method > Compare by Ranks."
            : "";

    private GroupPair[] PairsWith(Series? reference)
    {
        GroupPair[] pairs =
            [.. (Result.Comparison?.Pairs ?? []).Where(pair =>
                pair.First.Sample == reference?.Sample || pair.Second.Sample == reference?.Sample)];
        return [.. pairs.Zip(
            Adjustments.Holm([.. pairs.Select(pair => pair.P)]),
            (pair, adjusted) => new GroupPair(pair.First, pair.Second, pair.Difference, pair.P, adjusted)
            {
                Margin = pair.Margin,
            })];
    }
}

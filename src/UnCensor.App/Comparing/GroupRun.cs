using System.Text.Json.Nodes;
using UnCensor.App.Common;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Comparing;

/// <summary>A test of the groups of one analyte.</summary>
public abstract class GroupRun : Run
{
    /// <summary>With fewer detects than this in all groups together, to find no difference says nothing.</summary>
    private const int FewDetects = 5;

    private protected GroupRun(Job job, ReferenceGroup? reference)
        : base(job) => Omissions = new Omissions(job, reference);

    public IReadOnlyList<string> Warnings { get; protected init; } = [];

    internal abstract string? Error { get; }

    public override bool HasAnswer => Error is null;

    /// <summary>The one to report; null without an answer.</summary>
    internal abstract double? P { get; }

    /// <summary>The group that lies highest; null without an answer.</summary>
    internal abstract string? Highest { get; }

    /// <summary>In plain words; null without an answer.</summary>
    internal string? Conclusion
    {
        get
        {
            if (P is not { } p)
            {
                return null;
            }

            string finding = CouldShowDifference
                ? Finding
                : "Undecided: there are too few results, or too few detects, for this test to show a difference "
                    + $"({Figures.PValue(p)}).";
            return string.Join(' ', [finding, .. Caveats]);
        }
    }

    /// <summary>Whether the data were enough to give a real difference a chance of showing.</summary>
    internal virtual bool CouldShowDifference => P <= Job.Significance
        || Job.Series.Sum(series => series.Sample.DetectCount + series.Sample.Ranges.Count) >= FewDetects;

    /// <summary>Whether the ranks clearly tell another story than this test of means.</summary>
    internal virtual bool IsContradicted => false;

    /// <summary>What the conclusion does not cover.</summary>
    internal IReadOnlyList<string> Caveats => field ??= HasAnswer ? [.. Omissions.Caveats()] : [];

    private protected Omissions Omissions { get; }

    /// <summary>What the test found, for a run that has an answer.</summary>
    private protected abstract string Finding { get; }

    internal abstract string TestName { get; }

    internal abstract string Method { get; }

    internal override IEnumerable<KeyValuePair<string, string>> Headlines =>
        [new(Job.Series[0].Quantity, Error ?? Conclusion!)];

    internal override IEnumerable<KeyValuePair<string, string>> Methods => [new(TestName, Method)];

    private protected override IEnumerable<(Series?, string)> Remarks => RemarksOn(null, Warnings, Error);

    private protected override Report Body(bool inFull) => new(
        $"{TestName}: {Job.Series[0].Quantity} by {string.Join(", ", Job.Series[0].Group.Select(part => part.Key))}",
        [
            .. Section(inFull),
            .. Appendices.Notes(Job),
            .. Appendices.Closing(this, inFull),
        ]);

    internal IEnumerable<Block> Section(bool inFull) =>
    [
        Error is { } error ? new Callout("No comparison", error) : new Callout("Conclusion", Conclusion!),
        .. Warnings.Select(warning => new Callout("Warning", warning)),
        .. HasAnswer ? Details(inFull) : [],
    ];

    internal override JsonObject ToJson() => CommonJson.Envelope(this, Body());

    /// <summary>The JSON, without what every command has.</summary>
    internal abstract JsonObject Body();

    private protected abstract IEnumerable<Block> Details(bool inFull);
}

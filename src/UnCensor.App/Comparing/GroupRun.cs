using System.Text.Json.Nodes;
using UnCensor.App.Common;
using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Comparing;

/// <summary>A test of the groups of one analyte.</summary>
public abstract class GroupRun : Run
{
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
    internal string? Conclusion => field ??= HasAnswer ? string.Join(' ', [Finding, .. Omissions.Caveats()]) : null;

    /// <summary>Whether any outcome of these data could have been significant.</summary>
    internal virtual bool CouldShowDifference => true;

    /// <summary>Whether the ranks show a difference that this test misses.</summary>
    internal virtual bool IsContradicted => false;

    internal Omissions Omissions { get; }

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

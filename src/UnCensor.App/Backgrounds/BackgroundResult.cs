using UnCensor.App.Runs;
using UnCensor.Background;
using UnCensor.Data;
using UnCensor.Wording;

namespace UnCensor.App.Backgrounds;

/// <summary>A result of another group that lies above the reference's limit.</summary>
internal sealed record Excess(Series Series, Entry Entry, DateOnly? Date);

/// <summary>The background limits of one series, and what exceeds them in the groups that are held against it.</summary>
internal sealed class BackgroundResult : SeriesResult
{
    /// <param name="series">The background.</param>
    /// <param name="others">The series to hold against it; null without a reference.</param>
    /// <param name="job">The options.</param>
    /// <param name="cancellation">Stops a simulation.</param>
    public BackgroundResult(Series series, Series[]? others, Job job, CancellationToken cancellation)
        : base(series)
    {
        Others = others;
        UsesRanges = BackgroundFinder.MethodOf(job.Options, job.Request.Background) != LimitMethod.Classic;
        List<Caution> cautions = [];
        Outcome<BackgroundLimits> found = series.Refusal ?? (UsesRanges ? series.RangeRefusal : null)
            ?? BackgroundFinder.Find(series.Sample, job.Options, job.Request.Background, cautions, cancellation);
        (Limits, Refusal) = (found.Value!, found.Refusal);
        Warnings =
        [
            .. UsesRanges ? series.OwnWarnings : series.Warnings,
            .. cautions.Select(caution => caution.Text),
            .. (others ?? []).SelectMany(other => other.OwnWarnings.Append(other.Refusal?.Message).OfType<string>()
                .Select(text => $"Group {other.GroupName}: {text}")),
        ];
        if (found.IsRefused)
        {
            return;
        }

        Exceedance = job.StandardOf(series) is { } standard
            ? Exceedance.Of(series.Sample, standard, Limits, job.Options.Level)
            : null;
        if (this[job.Request.Against].Upper.Value is { } limit)
        {
            (Exceeding, UndecidedCount) = HoldAgainst(limit);
        }
    }

    /// <summary>For an analyte that the reference lacks.</summary>
    public BackgroundResult(Series series, string reference)
        : base(series)
    {
        UsesRanges = true;
        Limits = null!;
        Refusal = new Refusal(
            RefusalKind.TooFewGroups, $"The group {InputException.Quote(reference)} has no result to hold this against.");
    }

    /// <summary>Only where there is no refusal.</summary>
    public BackgroundLimits Limits { get; }

    public Exceedance? Exceedance { get; }

    public Series[]? Others { get; }

    /// <summary>Null without a reference, or without the limit.</summary>
    public Excess[]? Exceeding { get; }

    /// <summary>
    /// The other groups' results that may lie on either side of the limit, such as nondetects with a higher one.
    /// </summary>
    public int? UndecidedCount { get; }

    public int? ComparedCount => Exceeding is null ? null : Usable.Sum(other => other.EntryCount);

    private IEnumerable<Series> Usable => Others!.Where(other => other.Refusal is null);

    public BackgroundLimit this[LimitKind kind] => kind switch
    {
        LimitKind.Utl => Limits.Tolerance,
        LimitKind.Upl => Limits.Prediction,
        _ => Limits.Simultaneous,
    };

    private (Excess[]?, int?) HoldAgainst(double limit)
    {
        if (Others is null)
        {
            return (null, null);
        }

        ILookup<bool, Excess> isSure = (
            from other in Usable
            from place in Enumerable.Range(0, other.EntryCount)
            let entry = other.EntryAt(place)
            where entry.Upper > limit
            select new Excess(other, entry, other.Dates.ElementAtOrDefault(place)))
            .ToLookup(excess =>
                excess.Entry.Lower > limit || (excess.Entry.Lower == limit && double.IsInfinity(excess.Entry.Upper)));
        return ([.. isSure[true]], isSure[false].Count());
    }
}

using UnCensor.App.Runs;
using UnCensor.Background;
using UnCensor.Data;
using UnCensor.Wording;

namespace UnCensor.App.Backgrounds;

/// <summary>The results of a background that stand apart, and what it would come to without them.</summary>
/// <param name="Entries">The outliers.</param>
/// <param name="Limit">The one that other groups are held against; null if the rest give none.</param>
/// <param name="Held">The other groups against that limit.</param>
internal sealed record BackgroundOutliers(Entry[] Entries, BackgroundLimit? Limit, GroupsAgainstLimit? Held);

/// <summary>The background limits of one series, and what lies outside them in the groups that are held against it.</summary>
internal sealed class BackgroundResult : SeriesResult
{
    /// <summary>With fewer results, even a limit that keeps its confidence is too wide to catch much.</summary>
    private const int LeastSound = 8;

    /// <param name="series">The background.</param>
    /// <param name="others">The series to hold against it; null without a reference.</param>
    /// <param name="job">The options.</param>
    /// <param name="cancellation">Stops a simulation.</param>
    public BackgroundResult(Series series, Series[]? others, Job job, CancellationToken cancellation)
        : base(series)
    {
        Others = others;
        UsesRanges = true;
        List<Caution> cautions = [];
        BackgroundOptions options = BackgroundCommand.OptionsOf(job);
        Outcome<BackgroundLimits> found = series.Refusal ?? series.RangeRefusal
            ?? BackgroundFinder.Find(series.Sample, job.Options, options, cautions, cancellation);
        Limits = found.Value!;
        Refusal = found.Refusal;
        if (!found.IsRefused)
        {
            Exceedance = job.StandardOf(series) is { } standard
                ? Exceedance.Of(series.Sample, standard, Limits, job.Options.Level)
                : null;
            Held = Hold(this[job.Request.Against]);
            HeldByTextbook = Held is null ? null : Hold(Limits.Textbook?.Of(job.Request.Against));
            Outliers = FindOutliers(job, cancellation);
            TrendDirection = BackgroundChecks.TrendDirection(series.Observations, series.Dates);
            AddDoubts(cautions);
        }

        Warnings =
        [
            .. series.OwnWarnings,
            .. cautions.Select(caution => caution.Text),
            .. (others ?? []).SelectMany(other => other.OwnWarnings.Append(other.Refusal?.Message).OfType<string>()
                .Select(text => $"Group {other.GroupName}: {text}")),
        ];
    }

    /// <summary>For an analyte that the reference lacks.</summary>
    public BackgroundResult(Series series, string reference)
        : base(series)
    {
        UsesRanges = true;
        Limits = null!;
        Refusal = new Refusal(
            RefusalKind.TooFewGroups, $"The group {InputException.Quote(reference)} has no result to hold this against.");
        Others = [series];
    }

    /// <summary>Only where there is no refusal.</summary>
    public BackgroundLimits Limits { get; }

    public Exceedance? Exceedance { get; }

    public Series[]? Others { get; }

    /// <summary>Null without a reference, or without the limit.</summary>
    public GroupsAgainstLimit? Held { get; }

    /// <summary>The same against the textbook limit that stands beside the default.</summary>
    public GroupsAgainstLimit? HeldByTextbook { get; }

    /// <summary>Outside the textbook limit, but not outside the default.</summary>
    public IEnumerable<Excess> OutsideTextbookOnly => HeldByTextbook?.Outside.Except(Held!.Outside) ?? [];

    /// <summary>Outside the default, but not outside the textbook limit.</summary>
    public IEnumerable<Excess> OutsideDefaultOnly =>
        HeldByTextbook is null ? [] : Held!.Outside.Except(HeldByTextbook.Outside);

    public IEnumerable<Excess> Between => OutsideTextbookOnly.Concat(OutsideDefaultOnly);

    /// <summary>The other groups' results for which there is no limit.</summary>
    public int UnheldCount =>
        Held is null ? Others?.Sum(other => other.EntryCount + other.HiddenCount) ?? 0 : 0;

    public BackgroundOutliers? Outliers { get; }

    /// <summary>1 for a rising background, −1 for a falling one, and otherwise 0.</summary>
    public int TrendDirection { get; }

    /// <summary>Whether the background is not the one steady population that the limits assume.</summary>
    public bool IsProvisional => Outliers is not null || TrendDirection != 0;

    public BackgroundLimit this[LimitKind kind] => Limits.Of(kind);

    private GroupsAgainstLimit? Hold(BackgroundLimit? limit) =>
        Others is not null && limit is { IsKnown: true } ? new(Others, limit.Lower.Value, limit.Upper.Value) : null;

    private BackgroundOutliers? FindOutliers(Job job, CancellationToken cancellation)
    {
        HashSet<int> places = [.. BackgroundChecks.Outliers(Series.Observations, Series.Sample)];
        if (places.Count == 0)
        {
            return null;
        }

        Sample rest = Sample.From([.. Series.Observations.Where((_, place) => !places.Contains(place))])
            .WithRanges(Series.Sample.Ranges);
        BackgroundLimit? limit = BackgroundFinder.Find(rest, job.Options, BackgroundCommand.OptionsOf(job), [], cancellation)
            .Value?.Of(job.Request.Against);
        return new([.. places.Order().Select(Series.EntryAt)], limit is { IsKnown: true } ? limit : null, Hold(limit));
    }

    private void AddDoubts(List<Caution> cautions)
    {
        if (Outliers is not null)
        {
            cautions.Add(new Caution.OutlierInBackground());
        }

        if (TrendDirection != 0)
        {
            cautions.Add(new Caution.TrendInBackground(IsRising: TrendDirection > 0));
        }

        if (Series.EntryCount < LeastSound)
        {
            cautions.Add(new Caution.SmallBackground(LeastSound));
        }
    }
}

using UnCensor.App.Runs;
using UnCensor.App.Wording;
using UnCensor.Data;
using UnCensor.Outliers;

namespace UnCensor.App.Commands;

/// <summary>The outlier test of one series, and what the default answer would be without each suspect.</summary>
internal sealed class OutlierResult : SeriesResult
{
    private readonly AnalysisOptions _options;
    private readonly OutlierAnswer _answer;

    public OutlierResult(Series series, Job job)
        : base(series)
    {
        _options = new AnalysisOptions { Level = job.Options.Level, Side = Side.Upper };
        Refusal? unusable = series.Refusal ?? series.RangeRefusal;
        AnalysisResult<OutlierAnswer> found = unusable is not null
            ? new(unusable)
            : Analysis.FindOutliers(series.Observations, series.Sample.Ranges, job.Options, job.Own<OutliersChoices>().Most);
        UsesRanges = true;
        _answer = found.Answer!;
        Refusal = found.Refusal;
        Warnings = [.. series.OwnWarnings, .. found.Cautions.Select(Remedies.Explain)];
        if (!found.IsRefused)
        {
            WithAll = Without([]);
            WithoutOutliers = Test.Count > 0 ? Without(Outliers) : null;
            WithoutEach = Test.Suspects.ToDictionary(suspect => suspect, suspect => Without([suspect]));
        }
    }

    /// <summary>Only where there is no refusal.</summary>
    public OutlierTest Test => _answer.Test;

    public Suspect[] Outliers => Array.FindAll(Test.Suspects, suspect => suspect.IsOutlier);

    /// <summary>The results above a range that are no clear outliers at their limit, and may be at their true value.</summary>
    public int OpenCount => _answer.OpenCount;

    public Estimate? WithAll { get; }

    public Estimate? WithoutOutliers { get; }

    /// <summary>Null where too few detects would remain.</summary>
    public Dictionary<Suspect, Estimate?> WithoutEach { get; } = [];

    public Entry this[Suspect suspect] => Series.EntryAt(suspect.Place);

    private Estimate? Without(Suspect[] suspects)
    {
        HashSet<int> places = [.. suspects.Select(suspect => suspect.Place)];
        Observation[] rest = [.. Series.Observations.Where((_, place) => !places.Contains(place))];
        IEnumerable<RangeResult> ranges =
            Series.Sample.Ranges.Where((_, index) => !places.Contains(Series.Observations.Count + index));
        return Analysis.Estimate(Sample.From(rest).WithRanges(ranges), _options).Estimate;
    }
}

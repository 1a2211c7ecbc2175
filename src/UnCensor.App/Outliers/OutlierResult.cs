using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Outliers;
using UnCensor.Wording;

namespace UnCensor.App.Outliers;

/// <summary>The outlier test of one series, and what the default answer would be without each suspect.</summary>
internal sealed class OutlierResult : SeriesResult
{
    private readonly AnalysisOptions _options;

    public OutlierResult(Series series, Job job)
        : base(series)
    {
        _options = new AnalysisOptions { Level = job.Options.Level, Side = Side.Upper };
        List<Caution> cautions = [];
        Outcome<OutlierTest> test =
            series.Refusal ?? OutlierTest.Of(series.Observations, job.Options, job.Request.MostOutliers, cautions);
        (Test, Refusal) = (test.Value!, test.Refusal);
        Warnings =
        [
            .. series.Warnings,
            .. cautions.Select(caution =>
                caution is Caution.SkewedForOutliers ? $"{caution.Text[..^1]} (--log)." : caution.Text),
        ];
        if (!test.IsRefused)
        {
            WithAll = Without([]);
            WithoutOutliers = Test.Count > 0 ? Without(Outliers) : null;
            WithoutEach = Test.Suspects.ToDictionary(suspect => suspect, suspect => Without([suspect]));
        }
    }

    /// <summary>Only where there is no refusal.</summary>
    public OutlierTest Test { get; }

    public Suspect[] Outliers => Array.FindAll(Test.Suspects, suspect => suspect.IsOutlier);

    public Estimate? WithAll { get; }

    public Estimate? WithoutOutliers { get; }

    /// <summary>Null where too few detects would remain.</summary>
    public Dictionary<Suspect, Estimate?> WithoutEach { get; } = [];

    public Observation this[Suspect suspect] => Series.Observations[suspect.Place];

    private Estimate? Without(Suspect[] suspects)
    {
        Observation[] rest =
            [.. Series.Observations.Where((_, place) => !Array.Exists(suspects, suspect => suspect.Place == place))];
        return Analysis.Estimate(Sample.From(rest).WithRanges(Series.Sample.Ranges), _options).Estimate;
    }
}

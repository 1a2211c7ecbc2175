using UnCensor.Wording;

namespace UnCensor.Background;

/// <summary>The three limits of a background, and whether it is sound enough to bear them.</summary>
public sealed class BackgroundAnswer
{
    /// <summary>With fewer results, even a limit that keeps its confidence is too wide to catch much.</summary>
    private const int LeastSound = 8;

    /// <summary>Up to this share of repeats, as from the usual field duplicates, the confidence barely suffers.</summary>
    private const double HarmlessRepeats = 0.1;

    private readonly int _count;

    private BackgroundAnswer(BackgroundLimits limits, Sample sample, SamplingRecord record)
    {
        _count = sample.Count + sample.Ranges.Count;
        Limits = limits;
        OutlierPlaces = BackgroundChecks.Outliers(record.Observations, sample);
        TrendDirection = record.Dates is null ? 0 : BackgroundChecks.TrendDirection(record.Observations, record.Dates);
        HasRepeats = _count - record.OccasionCount > HarmlessRepeats * _count;
    }

    /// <summary>The UTL or LTL, which holds the share of the population that the coverage names.</summary>
    public LimitAnswer Tolerance => new(Limits.Tolerance);

    /// <summary>The UPL or LPL, which holds all of the future results.</summary>
    public LimitAnswer Prediction => new(Limits.Prediction);

    /// <summary>The USL or LSL, which holds a whole sample of this size.</summary>
    public LimitAnswer Simultaneous => new(Limits.Simultaneous);

    /// <summary>Whether the background is seen not to be the one steady population that the limits assume.</summary>
    public bool IsProvisional => OutlierPlaces.Length > 0 || TrendDirection != 0;

    internal BackgroundLimits Limits { get; }

    /// <summary>Among the observations, and after them the ranges.</summary>
    internal int[] OutlierPlaces { get; }

    /// <summary>1 for a rising background, −1 for a falling one, and otherwise 0.</summary>
    internal int TrendDirection { get; }

    /// <summary>Whether so many results repeat a site and day that the limits' confidence is unknown.</summary>
    internal bool HasRepeats { get; }

    internal static AnalysisResult<BackgroundAnswer> Find(
        Sample sample,
        SamplingRecord record,
        AnalysisOptions analysis,
        BackgroundOptions options,
        CancellationToken cancellation)
    {
        List<Caution> cautions = [];
        Outcome<BackgroundLimits> limits = BackgroundFinder.Find(sample, analysis, options, cautions, cancellation);
        if (limits.IsRefused)
        {
            return new(limits.Refusal, cautions);
        }

        BackgroundAnswer answer = new(limits.Value, sample, record);
        answer.AddDoubts(cautions);
        return new(answer, cautions) { Provisos = Shortfalls(limits.Value, analysis.Level) };
    }

    /// <summary>The simultaneous limit is left out, since a ranked one falls short at any size.</summary>
    private static List<Caution> Shortfalls(BackgroundLimits limits, double level)
    {
        List<Caution> shortfalls = [];
        if (limits.Tolerance.FallsShortOf(level))
        {
            shortfalls.Add(new Caution.ConfidenceFallsShort("tolerance", limits.Tolerance.Confidence));
        }

        if (limits.Prediction.FallsShortOf(level))
        {
            shortfalls.Add(new Caution.ConfidenceFallsShort("prediction", limits.Prediction.Confidence));
        }

        return shortfalls;
    }

    private void AddDoubts(List<Caution> cautions)
    {
        if (OutlierPlaces.Length > 0)
        {
            cautions.Add(new Caution.OutlierInBackground());
        }

        if (TrendDirection != 0)
        {
            cautions.Add(new Caution.TrendInBackground(IsRising: TrendDirection > 0));
        }

        if (HasRepeats)
        {
            cautions.Add(new Caution.RepeatsInBackground());
        }

        if (_count < LeastSound)
        {
            cautions.Add(new Caution.SmallBackground(LeastSound));
        }
    }
}

using UnCensor.Wording;

namespace UnCensor.Trends;

/// <summary>What a series' trend comes to. Later releases may add more.</summary>
public enum TrendKind
{
    /// <summary>No trend was shown, which is no proof that there is none.</summary>
    NoEvidence,

    /// <summary>The results rise, and no step, season or latest result speaks against it.</summary>
    Rising,

    /// <summary>The results fall, and no step, season or latest result speaks against it.</summary>
    Falling,

    /// <summary>One direction would mislead: there is a step, the seasons disagree, or the latest results break away.</summary>
    Mixed,

    /// <summary>Missing results, or dates that may be mistyped, could change the conclusion.</summary>
    Undecided,
}

/// <summary>The verdict on a trend, with its test and its slope.</summary>
public sealed class TrendAnswer
{
    private TrendAnswer(Trend trend, int missing)
    {
        Trend = trend;
        Verdict = TrendVerdict.Of(trend, missing);
    }

    /// <summary>The verdict. Act on this, since <see cref="P"/> and <see cref="Slope"/> describe a steady trend alone.</summary>
    public TrendKind Kind => Verdict.Kind switch
    {
        TrendVerdict.Rising => TrendKind.Rising,
        TrendVerdict.Falling => TrendKind.Falling,
        TrendVerdict.Mixed => TrendKind.Mixed,
        TrendVerdict.NoEvidence => TrendKind.NoEvidence,
        _ => TrendKind.Undecided,
    };

    /// <summary>The verdict in words, with all that qualifies it.</summary>
    public string Conclusion => string.Join(' ', Verdict.Sentences);

    /// <summary>The two-sided p-value of Kendall's test, with allowance for serial correlation.</summary>
    public double P => Trend.Test.P.P;

    /// <summary>
    /// The change in a year; under the lognormal model, that of the natural logarithm. If it is null, a warning says why.
    /// </summary>
    public double? Slope => Trend.Line.Value?.Slope;

    /// <summary>The slope's lower confidence limit, of two; null where the data set none.</summary>
    public double? SlopeLower => Trend.Line.Value?.Lower;

    /// <summary>The slope's upper confidence limit, of two; null where the data set none.</summary>
    public double? SlopeUpper => Trend.Line.Value?.Upper;

    internal Trend Trend { get; }

    internal TrendVerdict Verdict { get; }

    internal static AnalysisResult<TrendAnswer> Find(
        IReadOnlyList<DatedResult> results,
        AnalysisOptions options,
        int missing,
        Lazy<UsualPeriod>? ofFile,
        CancellationToken cancellation)
    {
        List<Caution> cautions = [];
        Outcome<Trend> trend = Trend.Of(results, options, cautions, cancellation, missing, ofFile);
        if (trend.IsRefused)
        {
            return new(trend.Refusal, cautions);
        }

        List<Caution> provisos = [];
        if (trend.Value.Line.Refusal is { } cause)
        {
            provisos.Add(new Caution.SlopeMissing(cause));
        }

        return new(new TrendAnswer(trend.Value, missing), cautions) { Provisos = provisos };
    }
}

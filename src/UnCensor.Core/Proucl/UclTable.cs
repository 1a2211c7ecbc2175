using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Proucl;

/// <summary>
/// The upper limits that EPA's ProUCL lists for one sample. Each is worked out when it is first asked for.
/// </summary>
internal sealed class UclTable
{
    public const double LevelOfSuggestions = 0.95;

    private readonly Sample _sample;
    private readonly AnalysisOptions _options;
    private readonly CancellationToken _cancellation;
    private readonly Outcome<ProductLimitMoments> _ofLogarithms;
    private Outcome<GammaRos>? _gammaRos;

    private UclTable(Sample sample, ProductLimitMoments moments, AnalysisOptions options, CancellationToken cancellation)
    {
        _sample = sample;
        _options = options;
        _cancellation = cancellation;
        Moments = moments;
        Outcome<ScaledSample> logs = sample.On(Model.Lognormal);
        _ofLogarithms = logs.IsRefused ? logs.Refusal : ProductLimitMoments.Of(logs.Value);
        Fits = DetectFits.Of(sample);
        Suggested = options.Level == LevelOfSuggestions ? Fits?.Suggest(sample.Plain!) ?? [] : [];
    }

    public ProductLimitMoments Moments { get; }

    public ProductLimitMoments? OfLogarithms => _ofLogarithms.Value;

    /// <summary>Null where the detects are all equal.</summary>
    public DetectFits? Fits { get; }

    public UclKind[] Suggested { get; }

    public Refusal? WhyNoSuggestion =>
        Suggested.Length > 0 ? null
        : _options.Level != LevelOfSuggestions ? Refusals.SuggestionNeeds95
        : Refusals.NoSuggestion;

    /// <summary>Null without nondetects, or where it cannot be fitted.</summary>
    public GammaRos? GammaRos => HasNondetects ? Ros.Value : null;

    /// <summary>Complete once <see cref="GammaRos"/> has been asked for.</summary>
    public List<Caution> Warnings { get; } = [];

    /// <summary>The rows that a table of this sample has.</summary>
    public IEnumerable<UclKind> Kinds => Enum.GetValues<UclKind>().Where(kind => HasNondetects || kind is not (
        UclKind.ApproximateGammaUncorrected or UclKind.AdjustedGammaUncorrected
        or UclKind.GammaRosApproximate or UclKind.GammaRosAdjusted));

    private bool HasNondetects => _sample.NondetectCount > 0;

    private int Count => _sample.Count;

    private double Tail => 1 - _options.Level;

    private BootstrapLimits Bootstraps => field ??= BootstrapLimits.Of(_sample.Plain!, Moments, _options, _cancellation);

    private Outcome<GammaRos> Ros => _gammaRos ??= GammaRos.Of(_sample, Tail, Warnings);

    public static Outcome<UclTable> Of(Sample sample, AnalysisOptions options, CancellationToken cancellation)
    {
        Outcome<ProductLimitMoments> moments =
            sample.IsSummary ? Refusals.IntervalNeedsRawData : ProductLimitMoments.Of(sample.Plain!);
        return moments.IsRefused ? moments.Refusal : new UclTable(sample, moments.Value, options, cancellation);
    }

    public Computed Limit(UclKind kind) => kind switch
    {
        UclKind.T => Above(Student.Critical(Tail, Count - 1)),
        UclKind.Z => Above(-Gaussian.Quantile(Tail)),
        UclKind.Chebyshev => Above(Math.Sqrt(1 / Tail - 1)),
        UclKind.H => OfLogarithms is { } logs ? LandLimit.Upper(logs.Mean, logs.Sd, Count, Tail) : _ofLogarithms.Refusal!,
        UclKind.ApproximateGamma => Gamma(GammaDistribution.CorrectedShape(Shape, Count)).Approximate,
        UclKind.AdjustedGamma => Gamma(GammaDistribution.CorrectedShape(Shape, Count)).Adjusted,
        UclKind.ApproximateGammaUncorrected => Gamma(Shape).Approximate,
        UclKind.AdjustedGammaUncorrected => Gamma(Shape).Adjusted,
        UclKind.PercentileBootstrap => Bootstraps.Percentile,
        UclKind.BcaBootstrap => Bootstraps.Bca,
        UclKind.BootstrapT => Bootstraps.Studentized,
        UclKind.GammaRosApproximate => Ros.Value?.Limits.Approximate ?? Ros.Refusal!,
        _ => Ros.Value?.Limits.Adjusted ?? Ros.Refusal!,
    };

    /// <summary>By maximum likelihood or, with nondetects, from Kaplan-Meier's moments.</summary>
    private double Shape => !HasNondetects && Fits?.Gamma is { } fit ? fit.Shape : Math.Pow(Moments.Mean / Moments.Sd, 2);

    private Computed Above(double standardErrors) => Moments.Mean + standardErrors * Moments.StandardError;

    private GammaLimits Gamma(double shape) =>
        _ofLogarithms.IsRefused
            ? GammaLimits.Refused(_ofLogarithms.Refusal)
            : GammaLimits.Of(Moments.Mean, shape, Count, Tail);
}

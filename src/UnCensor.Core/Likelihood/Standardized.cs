using UnCensor.Wording;

namespace UnCensor.Likelihood;

/// <summary>
/// A sample shifted and scaled to order one, so that neither its units nor its offset can cost precision.
/// </summary>
internal sealed class Standardized
{
    private readonly double _detects;
    private readonly double _mean;
    private readonly double _variance;

    public Standardized(ScaledSample sample, double centre, double unit)
    {
        Centre = centre;
        Unit = unit;
        _detects = sample.DetectCount;
        _mean = (sample.Detected.Mean - centre) / unit;
        _variance = Math.Pow(sample.Detected.Spread / unit, 2);
        Limits = new double[sample.Limits.Length];
        Counts = new double[Limits.Length];
        for (int j = 0; j < Limits.Length; j++)
        {
            // A limit this far above the data carries no information, and its square would overflow.
            Limits[j] = Math.Min((sample.Limits[j] - centre) / unit, 1e100);
            Counts[j] = sample.LimitCounts[j];
        }
    }

    public double Centre { get; }

    public double Unit { get; }

    public double[] Limits { get; }

    public double[] Counts { get; }

    public double DetectVariance => _variance;

    public CensoredLikelihood Likelihood => new(_detects, _mean, _variance, Limits, Counts);

    /// <summary>Centres the sample on the mean of its detects.</summary>
    public static Outcome<Standardized> Of(ScaledSample sample)
    {
        double unit = SpreadOf(sample);
        return unit == 0 ? Refusals.NoSpread : double.IsFinite(unit)
            ? new Standardized(sample, sample.Detected.Mean, unit)
            : Refusals.OutOfRange;
    }

    /// <summary>A rough standard deviation that is zero exactly when the likelihood has no maximum.</summary>
    public static double SpreadOf(ScaledSample sample)
    {
        double spread = sample.Detected.Spread;
        for (int j = 0; j < sample.Limits.Length && sample.Limits[j] < sample.Detected.Mean; j++)
        {
            spread = double.Hypot(
                spread,
                (sample.Detected.Mean - sample.Limits[j]) * Math.Sqrt((double)sample.LimitCounts[j] / sample.Count));
        }

        return spread;
    }

    public double Restore(double standardizedValue) => Centre + Unit * standardizedValue;
}

using UnCensor.Likelihood;
using UnCensor.Wording;

namespace UnCensor.Estimators;

/// <summary>
/// A sample with each nondetect at its expected value, and the figures that the empirical limits need of it.
/// </summary>
internal sealed record FilledSample
{
    /// <summary>
    /// The lognormal fit takes a value below this share of the sample's mean as that share. Otherwise one result near zero,
    /// which hardly moves the mean, would blow up σ, and one at zero would have no logarithm.
    /// </summary>
    private const double LowestShareOfMean = 0.1;

    public required int Count { get; init; }

    /// <summary>The count, less the nondetects' shortfall in <see cref="FillIn.Weight"/>.</summary>
    public required double EffectiveCount { get; init; }

    public required double Mean { get; init; }

    /// <summary>It includes each nondetect's own spread below its limit.</summary>
    public required double Sd { get; init; }

    /// <summary>The mean of the absolute values: the mean itself, unless some are negative.</summary>
    public required double Magnitude { get; init; }

    /// <summary>The part of <see cref="Magnitude"/> that was filled in and not measured.</summary>
    public required double FilledPart { get; init; }

    /// <summary>The σ of the lognormal fit.</summary>
    public required double LogSpread { get; init; }

    /// <summary>The lowest detect or fill-in.</summary>
    public required double Lowest { get; init; }

    /// <summary>One per distinct limit.</summary>
    public required FillIn[] FillIns { get; init; }

    /// <summary>The model behind the fill-ins; null without nondetects.</summary>
    public required Model? Model { get; init; }

    public double StandardError => Sd / Math.Sqrt(EffectiveCount);

    /// <summary>The coefficient of variation.</summary>
    public double Variation => Sd / Magnitude;

    /// <param name="sample">Raw data in their own units, with at least one detect.</param>
    /// <param name="model">Fills in below the positive limits. Any other limit needs the normal model.</param>
    public static Outcome<FilledSample> Of(ScaledSample sample, Model model)
    {
        double measuredPart = 0;
        double lowest = double.MaxValue;
        double perObservation = 1.0 / sample.Count;
        foreach (double detect in sample.Detects)
        {
            measuredPart += Math.Abs(detect) * perObservation;
            lowest = Math.Min(lowest, detect);
        }

        double floor = LowestShareOfMean * measuredPart;
        if (floor == 0)
        {
            return Refusals.NoSpread;
        }

        bool needsNormal = sample.NondetectCount > 0 && (model == UnCensor.Model.Normal || sample.Limits[0] <= 0);
        ScaledSample logs = sample.ToLogarithms(floor);
        Fit? ofLogarithms = Peak(logs);
        Fit? ofValues = needsNormal ? Peak(sample) : ofLogarithms;
        if (ofLogarithms is not { } lognormal || ofValues is not { } normal)
        {
            return Refusals.NotConverged;
        }

        var fillIns = new FillIn[sample.Limits.Length];
        double mean = sample.Detected.Mean * (sample.DetectCount * perObservation);
        double filledPart = 0;
        double effectiveCount = sample.DetectCount;
        for (int j = 0; j < fillIns.Length; j++)
        {
            double limit = sample.Limits[j];
            double share = sample.LimitCounts[j] * perObservation;
            FillIn fill = model == UnCensor.Model.Normal || limit <= 0
                ? FillIn.Normal(limit, normal.Mean, normal.Sd)
                : FillIn.Lognormal(logs.Limits[j], lognormal.Mean, lognormal.Sd).Times(Math.Min(floor, limit));
            fillIns[j] = fill = fill with { Mean = Math.Min(fill.Mean, limit) };
            mean += share * fill.Mean;
            filledPart += share * Math.Abs(fill.Mean);
            effectiveCount += sample.LimitCounts[j] * fill.Weight;
            lowest = Math.Min(lowest, fill.Mean);
        }

        mean = fillIns.Length == 0 ? sample.Detected.Mean : mean;
        double sd = SdAbout(mean, sample, fillIns);
        if (lognormal.Sd == 0 && sample.Detected.Spread == 0 && normal.Sd == 0)
        {
            return Refusals.NoSpread;
        }

        return !double.IsFinite(sd + measuredPart + filledPart) ? Refusals.OutOfRange : new FilledSample
        {
            Count = sample.Count,
            EffectiveCount = effectiveCount,
            Mean = mean,
            Sd = sd,
            Magnitude = measuredPart + filledPart,
            FilledPart = filledPart,
            LogSpread = lognormal.Sd,
            Lowest = lowest,
            FillIns = fillIns,
            Model = fillIns.Length == 0 ? null : needsNormal ? UnCensor.Model.Normal : model,
        };
    }

    /// <summary>The likelihood's maximum, which for equal values is a single point. Null if the search fails.</summary>
    private static Fit? Peak(ScaledSample sample)
    {
        Outcome<LikelihoodFit> fit = LikelihoodFit.Of(sample);
        if (fit.IsRefused)
        {
            return fit.Refusal.Kind == RefusalKind.NoSpread ? new Fit(sample.Detected.Mean, 0) : null;
        }

        return new Fit(fit.Value.Mean, fit.Value.Sd);
    }

    // Summed as hypotenuses, since the squares overflow long before the values do.
    private static double SdAbout(double mean, ScaledSample sample, FillIn[] fillIns)
    {
        double sd = Part(sample.DetectCount, sample.Detected.Mean, sample.Detected.Spread);
        for (int j = 0; j < fillIns.Length; j++)
        {
            sd = double.Hypot(sd, Part(sample.LimitCounts[j], fillIns[j].Mean, fillIns[j].Sd));
        }

        return sd;

        double Part(int count, double centre, double spread) =>
            Math.Sqrt(count / (sample.Count - 1.0)) * double.Hypot(centre - mean, spread);
    }
}

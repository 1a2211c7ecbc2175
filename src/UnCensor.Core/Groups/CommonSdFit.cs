using UnCensor.Likelihood;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Groups;

/// <summary>One mean per sample and a common σ, with each sample's share of the information.</summary>
internal sealed record CommonSdFit(
    IReadOnlyList<ScaledSample> Samples, double[] Means, double Sd, Information[] Informations)
{
    /// <summary>The log-likelihood with the values measured in <paramref name="unit"/>, less its constant.</summary>
    public double LogLikelihood(double unit) =>
        Samples.Select((sample, i) => new Standardized(sample, Means[i], unit).Likelihood.At(new Natural(0, unit / Sd)))
            .Sum();

    public static Outcome<CommonSdFit> Exact(IReadOnlyList<ScaledSample> samples)
    {
        double unit = samples.Max(Standardized.SpreadOf);
        if (unit == 0 || !double.IsFinite(unit))
        {
            return unit == 0 ? Refusals.NoSpreadWithinGroups : Refusals.OutOfRange;
        }

        // Each group is centred on its own detects, so groups far apart cost no precision.
        GroupedLikelihood likelihood = new(samples.Count, samples.Sum(sample => sample.Limits.Length));
        likelihood.Clear();
        foreach (ScaledSample sample in samples)
        {
            Standardized data = new(sample, sample.Detected.Mean, unit);
            likelihood.Add(sample.DetectCount, 0, data.DetectVariance, data.Limits, data.Counts);
        }

        if (!likelihood.TryMaximize(CensoredLikelihood.Exact))
        {
            return Refusals.NotConverged;
        }

        double sd = unit * likelihood[0].Sd;
        double[] means = [.. samples.Select((sample, i) => sample.Detected.Mean + unit * likelihood[i].Mean)];
        return new CommonSdFit(
            samples, means, sd, [.. samples.Select((sample, i) => Information.Observed(sample, means[i], sd))]);
    }

    /// <summary>El-Shaarawi's equations 4 and 5, for samples with one limit and some spread.</summary>
    public static CommonSdFit Tiku(IReadOnlyList<ScaledSample> samples)
    {
        double unit = samples.Max(Standardized.SpreadOf), allDetects = samples.Sum(sample => sample.DetectCount), b =
            0, c = 0;
        (double Intercept, double Slope)[] lines = [.. samples.Select(StraightenedRatio)];
        var terms = new (double Gap, double Pull, double Lean)[samples.Count];
        for (int i = 0; i < samples.Count; i++)
        {
            ScaledSample sample = samples[i];
            double odds = (double)sample.NondetectCount / sample.DetectCount, divisor = 1 - odds * lines[i].Slope;
            double gap = odds > 0 ? (sample.Limits[0] - sample.Detected.Mean) / unit : 0, weight =
                sample.DetectCount / allDetects;
            terms[i] = (gap, odds * lines[i].Intercept / divisor, odds * lines[i].Slope / divisor);
            b += weight * gap * terms[i].Pull;
            c += weight * (Math.Pow(sample.Detected.Spread / unit, 2) - terms[i].Lean * gap * gap);
        }

        double sd = unit * (Math.Sqrt(b * b + 4 * c) - b) / 2;
        double[] means =
            [.. samples.Select((sample, i) =>
                sample.Detected.Mean - terms[i].Lean * terms[i].Gap * unit - terms[i].Pull * sd)];
        return new CommonSdFit(
            samples, means, sd, [.. samples.Select((sample, i) => Information.Observed(sample, means[i], sd, lines[i]))]);
    }

    /// <summary>Tiku's chord of φ/Φ, between the scores one standard error either side of the censored share.</summary>
    private static (double Intercept, double Slope) StraightenedRatio(ScaledSample sample)
    {
        if (sample.NondetectCount == 0)
        {
            return (0, 0);
        }

        double share = (double)sample.NondetectCount / sample.Count, error = Math.Sqrt(share * (1 - share) / sample.Count);
        double low = Gaussian.Quantile(share - error), high = Gaussian.Quantile(share + error);
        double slope = (Gaussian.Ratio(high) - Gaussian.Ratio(low)) / (high - low);
        return (Gaussian.Ratio(low) - slope * low, slope);
    }
}

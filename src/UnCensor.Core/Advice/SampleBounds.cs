namespace UnCensor.Advice;

/// <summary>What can be said of a sample without any estimator.</summary>
/// <param name="DetectionRate">The share of detects.</param>
/// <param name="LargestDetect">Null without detects, or for a summary.</param>
/// <param name="MeanAtZero">The sample mean with every nondetect at zero; null where values can be negative.</param>
/// <param name="MeanAtLimits">The sample mean with every nondetect at its limit.</param>
internal sealed record SampleBounds(double DetectionRate, double? LargestDetect, double? MeanAtZero, double MeanAtLimits)
{
    public static SampleBounds? Of(Sample sample) => sample.Plain is { Count: > 0 } values
        ? new SampleBounds(
            1 - sample.CensoredShare,
            values.LargestDetect,
            values.Limits.All(limit => limit > 0) ? MeanWithNondetectsAt(values, 0) : null,
            MeanWithNondetectsAt(values, 1))
        : null;

    public static double MeanWithNondetectsAt(ScaledSample sample, double shareOfLimit)
    {
        double limitsPart = 0;
        for (int j = 0; j < sample.Limits.Length; j++)
        {
            limitsPart += sample.Limits[j] * ((double)sample.LimitCounts[j] / sample.Count);
        }

        return sample.Detected.Mean * ((double)sample.DetectCount / sample.Count) + shareOfLimit * limitsPart;
    }
}

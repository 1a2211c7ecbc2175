using UnCensor.Estimators;

namespace UnCensor.Background;

/// <summary>
/// A nondetect with a raised limit says next to nothing of the tail, and would hide pollution if it became the limit.
/// </summary>
internal static class DilutedNondetects
{
    /// <summary>The sample without the nondetects whose limit lies above <see cref="Ceiling"/>.</summary>
    public static Sample LeaveOut(Sample sample) => sample.NondetectCount == 0 ? sample : UpTo(sample, Ceiling(sample));

    /// <summary>The highest detect. Where there are too few detects to go by, it is at least the usual limit.</summary>
    public static double Ceiling(Sample sample)
    {
        double highest = sample.Plain!.LargestDetect ?? double.NegativeInfinity;
        return sample.DetectCount >= PointEstimate.LeastDetects ? highest : Math.Max(highest, Median(sample));
    }

    /// <summary>The lower median of the detects and the limits. A limit above it counts as raised.</summary>
    public static double Median(Sample sample)
    {
        double[] values = [.. sample.Plain!.Detects, .. sample.Plain.LimitOfEachNondetect()];
        Array.Sort(values);
        return values[(values.Length - 1) / 2];
    }

    /// <summary>The sample without the nondetects whose limit is higher than this.</summary>
    public static Sample UpTo(Sample sample, double highestLimit)
    {
        if (sample.Limits[^1] <= highestLimit)
        {
            return sample;
        }

        double[] limits = Array.FindAll(sample.Plain!.LimitOfEachNondetect(), limit => limit <= highestLimit);
        return Sample.Of(ScaledSample.Of(sample.Plain.SortedDetects, limits)).WithRanges(sample.Ranges);
    }
}

using UnCensor.Estimators;

namespace UnCensor.Ranks;

/// <summary>What is known of a sample's median. With an even count it lies midway between the middle two.</summary>
/// <param name="Lower">Minus infinity where nondetects hide it.</param>
/// <param name="Upper">Infinity where it lies above a range.</param>
internal readonly record struct Median(double Lower, double Upper)
{
    /// <summary>
    /// Kaplan-Meier's or, with ranges, the medians of the lower and of the upper ends. Null if nothing is known.
    /// </summary>
    public static Median? Of(Sample sample)
    {
        ScaledSample data = sample.Plain!;
        if (data.DetectCount > 0 && sample.Ranges.Count == 0)
        {
            const double Hair = 1e-9;
            Observation first = KaplanMeierEstimator.Percentile(data, 0.5);
            Observation second = KaplanMeierEstimator.Percentile(data, 0.5 + Hair);
            double middle = first.Value / 2 + second.Value / 2;
            return new Median(first.IsNondetect ? double.NegativeInfinity : middle, middle);
        }

        double[] lowers =
        [
            .. Enumerable.Repeat(double.NegativeInfinity, data.NondetectCount),
            .. data.SortedDetects,
            .. sample.Ranges.Select(range => range.Lower),
        ];
        if (lowers.Length == 0)
        {
            return null;
        }

        double[] uppers =
            [.. data.LimitOfEachNondetect(), .. data.SortedDetects, .. sample.Ranges.Select(range => range.Upper)];
        Median bounds = new(Middle(lowers), Middle(uppers));
        return double.IsFinite(bounds.Lower) || double.IsFinite(bounds.Upper) ? bounds : null;
    }

    private static double Middle(double[] values)
    {
        Array.Sort(values);
        return values[(values.Length - 1) / 2] / 2 + values[values.Length / 2] / 2;
    }
}

using UnCensor.Estimators;
using UnCensor.Wording;

namespace UnCensor.Background;

/// <summary>Keeps a range that says as little of the tail as a diluted nondetect does from setting the limit.</summary>
internal static class VagueRanges
{
    /// <summary>A range above every detect is wide if its upper end is more than this many times its lower one.</summary>
    private const double WideRatio = 2;

    public static Sample LeaveOut(Sample sample, List<Caution> warnings)
    {
        if (sample.Ranges.Count == 0 || sample.Count == 0)
        {
            return sample;
        }

        double[] detects = sample.Plain!.SortedDetects;
        bool hasDetects = detects.Length >= PointEstimate.LeastDetects;
        double ceiling = DilutedNondetects.Ceiling(sample);
        List<RangeResult> kept = [.. sample.Ranges];
        int open = hasDetects ? kept.RemoveAll(range => range.IsAbove && range.Lower < detects[(detects.Length - 1) / 2]) : 0;
        List<RangeResult> wide = hasDetects ? kept.FindAll(IsWideAndHigh) : [];
        kept.RemoveAll(wide.ToHashSet().Contains);

        // What is known to lie higher still shows that the ranges below it hide nothing.
        double top = kept.Where(range => !range.IsAbove && range.Lower >= ceiling).Select(range => range.Upper)
            .Concat(wide.Select(range => range.Lower)).Append(ceiling).Max();
        int reaching = kept.RemoveAll(range => !range.IsAbove && range.Upper > top);
        if (open > 0)
        {
            warnings.Add(new Caution.LowBoundsLeftOut(open));
        }

        if (reaching > 0)
        {
            warnings.Add(new Caution.HighRangesLeftOut(reaching));
        }

        if (wide.Count > 0)
        {
            warnings.Add(new Caution.WideRangesAtLowerEnd(wide.Count));
        }

        double[] values = [.. detects, .. wide.Select(range => range.Lower)];
        return Sample.Of(ScaledSample.Of(values, sample.Plain.LimitOfEachNondetect())).WithRanges(kept);

        bool IsWideAndHigh(RangeResult range) =>
            !range.IsAbove && range.Lower >= ceiling && range.Upper > WideRatio * range.Lower;
    }
}

using UnCensor.Estimators;
using UnCensor.Numerics;

namespace UnCensor.Background;

/// <summary>The share of the population above a standard.</summary>
/// <param name="Standard">In the data's unit.</param>
/// <param name="Fraction">Null where no result is known to lie at or below the standard, and some may.</param>
/// <param name="Upper">Its upper confidence limit.</param>
/// <param name="Above">The number of results that are known to exceed the standard.</param>
/// <param name="Undecided">The number that may or may not, such as nondetects with a higher limit.</param>
/// <param name="IsFromModel">
/// Otherwise the fraction is Kaplan-Meier's, and its limit counts every undecided result as above.
/// </param>
internal sealed record Exceedance(
    double Standard, double? Fraction, double Upper, int Above, int Undecided, bool IsFromModel)
{
    public static Exceedance Of(Sample sample, double standard, BackgroundLimits limits, double level)
    {
        ScaledSample data = sample.Plain!;
        int count = sample.Count + sample.Ranges.Count;
        int rangesAbove =
            sample.Ranges.Count(range => range.Lower > standard || (range.IsAbove && range.Lower == standard));
        int above = data.SortedDetects.Count(value => value > standard) + rangesAbove;
        int undecided = data.LimitOfEachNondetect().Count(limit => limit > standard)
            + sample.Ranges.Count(range => range.Upper > standard) - rangesAbove;
        if (limits.ShareAbove?.Invoke(standard) is var (fraction, upper) && double.IsFinite(upper))
        {
            return new(standard, fraction, upper, above, undecided, IsFromModel: true);
        }

        double? share = undecided == 0 ? (double)above / count
            : above + undecided == count || sample.Ranges.Count > 0 ? null
            : 1 - AtOrBelow(data, standard);
        return new(
            standard,
            share,
            Binomial.UpperLimit(above + undecided, count, 1 - level),
            above,
            undecided,
            IsFromModel: false);
    }

    private static double AtOrBelow(ScaledSample data, double value) =>
        KaplanMeierEstimator.Steps(data).Last(step => step.Value <= value).Probability;
}

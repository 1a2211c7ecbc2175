using UnCensor.Numerics;

namespace UnCensor.Outliers;

/// <summary>The results that remain once the suspects are set aside.</summary>
/// <param name="Count">Their number.</param>
/// <param name="Mean">Their mean.</param>
/// <param name="Sd">Their standard deviation, with what rounding may hide: equal values still have some.</param>
internal readonly record struct Bulk(int Count, double Mean, double Sd)
{
    public static Bulk Of(Candidate[] results)
    {
        var values = Moments.Of(Array.ConvertAll(results, result => result.Value));
        var widths = Moments.Of(Array.ConvertAll(results, result => result.Most - result.Least));
        double roundingSd = double.Hypot(widths.Mean, widths.Spread) / Math.Sqrt(12);
        return new Bulk(values.Count, values.Mean, double.Hypot(values.Sd, roundingSd));
    }

    /// <summary>How many standard deviations a suspect is sure to lie from the mean.</summary>
    public double Distance(Candidate suspect) => Math.Max(suspect.Least - Mean, Mean - suspect.Most) / Sd;

    /// <summary>Grubbs's bound on the distance of one more result, which chance passes with this probability.</summary>
    public double Critical(double tail) => Student.Critical(tail / (Count + 1), Count - 1) * Math.Sqrt(1 + 1.0 / Count);
}

using MathNet.Numerics.RootFinding;
using UnCensor.Distributions;
using UnCensor.Intervals;
using UnCensor.Wording;

namespace UnCensor.Likelihood;

/// <summary>The maximum of a sample's likelihood under any distribution, with every kind of censoring.</summary>
/// <param name="Family">The distribution.</param>
/// <param name="Centre">What was taken from the linked values, to keep their digits.</param>
/// <param name="Likelihood">Of the centred values.</param>
/// <param name="Peak">In centred values.</param>
/// <param name="Count">The number of results of all kinds.</param>
internal sealed record GeneralFit(Distribution Family, double Centre, GeneralLikelihood Likelihood, Summit Peak, int Count)
{
    /// <summary>Past this, a value on the scale of logarithms is no number.</summary>
    private const double LargestLogarithm = 710;

    public FittedDistribution Population => new(Family, Centre + Peak.Location, Peak.Spread);

    /// <param name="family">The distribution.</param>
    /// <param name="sample">Raw data in their own units, which the distribution can take.</param>
    /// <param name="ranges">The further results.</param>
    /// <param name="tolerance">See <see cref="GeneralLikelihood.Exact"/>.</param>
    public static Outcome<GeneralFit> Of(
        Distribution family,
        ScaledSample sample,
        IReadOnlyList<RangeResult> ranges,
        double tolerance = GeneralLikelihood.Exact)
    {
        if (sample.Detected.Spread == 0 && ranges.Count == 0)
        {
            return Refusals.NoSpread;
        }

        double centre = family.Link(sample.DetectCount > 0 ? sample.Detected.Mean : ranges.Max(range => range.Lower));
        double Centred(double value) => family.Link(value) - centre;

        double[] detects = Array.ConvertAll(sample.Detects.ToArray(), Centred);
        Bounds[] bounds =
        [
            .. sample.Limits.Select((limit, j) =>
                new Bounds(double.NegativeInfinity, Centred(limit), sample.LimitCounts[j])),
            .. ranges.CountBy(range => (range.Lower, range.Upper))
                .Select(same => new Bounds(Centred(same.Key.Lower), Centred(same.Key.Upper), same.Value)),
        ];

        // A limit far above every detect says little, and would make a poor start.
        double highest = detects.Length > 0 ? detects.Max() : double.PositiveInfinity;
        FittedDistribution start = family.FitComplete(
            [.. detects, .. bounds.SelectMany(bound => Enumerable.Repeat(StandIn(bound, highest), bound.Count))]);
        if (!(start.Spread > 0) || !double.IsFinite(centre))
        {
            return Refusals.NoSpread;
        }

        GeneralLikelihood likelihood = new(family, family.Summarize(detects), bounds);
        return likelihood.Maximize(start.Location, Math.Log(start.Spread), tolerance) is { } peak
            ? new GeneralFit(family, centre, likelihood, peak, sample.Count + ranges.Count)
            : Refusals.NotConverged;
    }

    /// <summary>
    /// The value of a figure, on one side of its estimate, at which the likelihood root reaches the critical value.
    /// </summary>
    /// <param name="offset">Of the linked figure from the location, given the spread.</param>
    /// <param name="end">The side.</param>
    /// <param name="critical">Zero or more.</param>
    /// <returns>The best fit there, with an infinite location if the data set no bound; null if the search fails.</returns>
    public Summit? Profile(Func<double, double> offset, End end, double critical)
    {
        double estimate = Peak.Location + offset(Peak.Spread);
        double stride = (int)end * Peak.Spread / Math.Sqrt(Count);
        double near = 0;
        double far = 1;
        Summit inside = Peak;
        Summit constrained = Peak;
        if (critical < 1e-6)
        {
            return Peak;
        }

        for (; Excess(far) < 0; (near, far, inside) = (far, 2 * far, constrained))
        {
            if (Family.NeedsPositive ? Math.Abs(Centre + estimate + far * stride) > LargestLogarithm : far > 1e60)
            {
                return constrained with { Location = (int)end * double.PositiveInfinity };
            }
        }

        return Brent.TryFindRoot(share => Excess(share * far), near / far, 1, 1e-8, 200, out double root)
            && Math.Abs(Excess(root * far)) < 1e-3
            ? constrained
            : null;

        double Excess(double strides)
        {
            constrained =
                Likelihood.MaximizeGiven(estimate + strides * stride, offset, inside.LogSpread, GeneralLikelihood.Exact);
            return Math.Min(1e3, Math.Sqrt(Math.Max(0, 2 * (Peak.Height - constrained.Height)))) - critical;
        }
    }

    private static double StandIn(Bounds bound, double highestDetect) =>
        double.IsInfinity(bound.Lower) ? Math.Min(bound.Upper, highestDetect)
        : double.IsInfinity(bound.Upper) ? bound.Lower
        : (bound.Lower + bound.Upper) / 2;
}

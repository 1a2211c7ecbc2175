using UnCensor.Distributions;

namespace UnCensor.Likelihood;

/// <summary>Results that lie between two ends, of which one may be infinite.</summary>
internal readonly record struct Bounds(double Lower, double Upper, int Count);

/// <summary>Parameters, and the log-likelihood at them.</summary>
internal readonly record struct Summit(double Location, double LogSpread, double Height)
{
    public double Spread => Math.Exp(LogSpread);
}

/// <summary>
/// The likelihood of linked values under any distribution and any censoring. It is climbed by Newton's method, with
/// derivatives from differences, so that a distribution need supply none.
/// </summary>
internal sealed class GeneralLikelihood(Distribution family, ExactLikelihood exact, Bounds[] bounds)
{
    /// <summary>The gain still expected at which a climb ends.</summary>
    public const double Exact = 1e-11;

    /// <summary>Enough for a simulated sample.</summary>
    public const double Rough = 1e-4;

    /// <summary>A gain this small may be lost in rounding, so a climb that cannot realise it has arrived.</summary>
    private const double Noise = 1e-4;

    private const double Nudge = 3e-4;
    private const double LongestStep = 2;
    private const int MaxSteps = 1000;
    private const int MaxHalvings = 30;

    public Summit At(double location, double logSpread)
    {
        double spread = Math.Exp(logSpread), height = exact(location, spread);
        foreach ((double lower, double upper, int count) in bounds)
        {
            height += count * family.LogMass(lower - location, upper - location, spread);
        }

        return new Summit(location, logSpread, double.IsNaN(height) ? double.NegativeInfinity : height);
    }

    /// <summary>Null if there is no maximum within the distribution's range of spreads.</summary>
    public Summit? Maximize(double location, double logSpread, double tolerance)
    {
        Summit here = At(location, Clamp(logSpread));
        for (int step = 0; step < MaxSteps && double.IsFinite(here.Height); step++)
        {
            // The location is measured in spreads, so that both directions have the same scale.
            Summit origin = here;
            double Height(double across, double up) =>
                At(origin.Location + across * origin.Spread, origin.LogSpread + up).Height - origin.Height;

            (double right, double left, double above, double below) =
                (Height(Nudge, 0), Height(-Nudge, 0), Height(0, Nudge), Height(0, -Nudge));
            double slopeAcross = (right - left) / (2 * Nudge), slopeUp = (above - below) / (2 * Nudge);
            double bendAcross = -(right + left) / (Nudge * Nudge), bendUp = -(above + below) / (Nudge * Nudge);
            double twist =
                -(Height(Nudge, Nudge) + Height(-Nudge, -Nudge) - right - left - above - below) / (2 * Nudge * Nudge);
            double determinant = bendAcross * bendUp - twist * twist;
            (double stepAcross, double stepUp) = bendAcross > 0 && determinant > 0
                ? (
                    (bendUp * slopeAcross - twist * slopeUp) / determinant,
                    (bendAcross * slopeUp - twist * slopeAcross) / determinant)
                : (Uphill(slopeAcross, bendAcross), Uphill(slopeUp, bendUp));
            double gain = stepAcross * slopeAcross + stepUp * slopeUp;
            Summit? next = Climb(origin, Math.Max(Math.Abs(stepAcross), Math.Abs(stepUp)), share =>
                At(origin.Location + share * stepAcross * origin.Spread, Clamp(origin.LogSpread + share * stepUp)));
            if (gain < tolerance || next is null)
            {
                return gain < Math.Max(tolerance, Noise) ? next ?? origin : null;
            }

            here = next.Value;
        }

        return null;
    }

    /// <summary>The best fit among those whose location plus offset is the target.</summary>
    /// <param name="target">A linked mean or percentile.</param>
    /// <param name="offset">Of that figure from the location, given the spread.</param>
    /// <param name="logSpread">Where to start.</param>
    /// <param name="tolerance">The gain still expected at which to stop.</param>
    public Summit MaximizeGiven(double target, Func<double, double> offset, double logSpread, double tolerance)
    {
        Summit Along(double place) => At(target - offset(Math.Exp(place)), place);

        Summit here = Along(Clamp(logSpread));
        for (int step = 0; step < MaxSteps && double.IsFinite(here.Height); step++)
        {
            Summit origin = here;
            double above = Along(origin.LogSpread + Nudge).Height - origin.Height, below =
                Along(origin.LogSpread - Nudge).Height - origin.Height;
            double slope = (above - below) / (2 * Nudge), stride = Uphill(slope, -(above + below) / (Nudge * Nudge));
            Summit? next = Climb(origin, Math.Abs(stride), share => Along(Clamp(origin.LogSpread + share * stride)));
            here = next ?? origin;
            if (next is null || stride * slope < tolerance)
            {
                break;
            }
        }

        return here;
    }

    private static double Uphill(double slope, double bend) => bend > 0 ? slope / bend : Math.CopySign(1, slope);

    /// <summary>Halves a step until it gains; null if none does.</summary>
    private static Summit? Climb(Summit origin, double length, Func<double, Summit> after)
    {
        double share = Math.Min(1, LongestStep / length);
        for (int halving = 0; halving < MaxHalvings && (halving == 0 || share * length > 1e-9); halving++, share /= 2)
        {
            if (after(share) is var next && next.Height > origin.Height)
            {
                return next;
            }
        }

        return null;
    }

    private double Clamp(double logSpread) => Math.Clamp(logSpread, family.LogSpreads.Least, family.LogSpreads.Most);
}

using System.Runtime.CompilerServices;
using UnCensor.Numerics;

namespace UnCensor.Likelihood;

/// <summary>
/// A normal distribution as δ = μ/σ and θ = 1/σ, in which the censored log-likelihood is concave (Olsen 1978).
/// </summary>
internal readonly record struct Natural(double Delta, double Theta)
{
    public double Mean => Delta / Theta;

    public double Sd => 1 / Theta;
}

/// <summary>The gradient, and the Hessian with its sign reversed, in δ and θ.</summary>
internal readonly record struct Slopes(double Delta, double Theta, double DeltaDelta, double DeltaTheta, double ThetaTheta);

/// <summary>
/// The log-likelihood of a left-censored normal sample. It needs only the detects' moments and the count at each
/// limit, so its cost does not grow with the sample. The values should be scaled to be of order one.
/// </summary>
internal readonly ref struct CensoredLikelihood(
    double detects, double mean, double variance, ReadOnlySpan<double> limits, ReadOnlySpan<double> counts)
{
    /// <summary>A remaining gain in log-likelihood at which the last Newton step leaves nothing but rounding.</summary>
    public const double Exact = 1e-16;

    /// <summary>Enough for a simulated statistic, which is ranked against thousands of others.</summary>
    public const double Rough = 1e-4;

    public const int MaxIterations = 200;

    /// <summary>
    /// Plain Newton steps nearly always settle before this; after it each step is checked, which guarantees it.
    /// </summary>
    public const int UncheckedSteps = 10;

    private const double ScanStep = 1.25;

    private readonly ReadOnlySpan<double> _limits = limits;
    private readonly ReadOnlySpan<double> _counts = counts;

    /// <summary>The log-likelihood, less its constant.</summary>
    public double At(Natural point)
    {
        (double delta, double theta) = point;
        double offset = theta * mean - delta;
        double sum = detects * (Math.Log(theta) - 0.5 * (theta * theta * variance + offset * offset));
        for (int j = 0; j < _limits.Length; j++)
        {
            sum += _counts[j] * Gaussian.LogCdf(theta * _limits[j] - delta);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Slopes SlopesAt(Natural point)
    {
        (double delta, double theta) = point;
        double sd = 1 / theta, offset = theta * mean - delta;
        double byDelta = detects * offset, byTheta = detects * (sd - theta * variance - offset * mean);
        double deltaDelta = detects, deltaTheta = -detects * mean, thetaTheta =
            detects * (sd * sd + variance + mean * mean);
        for (int j = 0; j < _limits.Length; j++)
        {
            double limit = _limits[j], score = theta * limit - delta, ratio = Gaussian.Ratio(score);
            double pull = _counts[j] * ratio, weight = _counts[j] * Gaussian.Curvature(score, ratio);
            byDelta -= pull;
            byTheta += pull * limit;
            deltaDelta += weight;
            deltaTheta -= weight * limit;
            thetaTheta += weight * limit * limit;
        }

        return new Slopes(byDelta, byTheta, deltaDelta, deltaTheta, thetaTheta);
    }

    /// <summary>Newton's method from <paramref name="point"/>. The tolerance is per detect.</summary>
    public bool TryMaximize(ref Natural point, double tolerance, List<Natural>? path = null)
    {
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            Slopes s = SlopesAt(point);
            double perDeterminant = 1 / (s.DeltaDelta * s.ThetaTheta - s.DeltaTheta * s.DeltaTheta);
            double deltaStep = (s.ThetaTheta * s.Delta - s.DeltaTheta * s.Theta) * perDeterminant;
            double thetaStep = (s.DeltaDelta * s.Theta - s.DeltaTheta * s.Delta) * perDeterminant;
            double gain = deltaStep * s.Delta + thetaStep * s.Theta;
            double length = StepKeepingThetaPositive(point.Theta, thetaStep);
            Natural from = point;
            point = new Natural(from.Delta + length * deltaStep, from.Theta + length * thetaStep);
            while (iteration >= UncheckedSteps && gain > Rough * detects && length > 1e-9 && At(point) < At(from))
            {
                length /= 2;
                point = new Natural(from.Delta + length * deltaStep, from.Theta + length * thetaStep);
            }

            path?.Add(point);
            if (Math.Abs(gain) < tolerance * detects)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The nearest maximum among the distributions with μ + bend·σ²/2 = target, searched from the θ of <paramref
    /// name="point"/>.
    /// </summary>
    public bool TryMaximizeGiven(
        double target,
        double bend,
        ref Natural point,
        double tolerance,
        double low = 0,
        double high = double.PositiveInfinity)
    {
        double theta = point.Theta;
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            (double slope, double curvature) = SlopesAlong(target, bend, theta);
            (low, high) = slope > 0 ? (theta, high) : (low, theta);
            double step = slope / curvature, next = theta + step;
            if (curvature > 0 && slope * step < tolerance * detects)
            {
                point = new Natural(target * next - bend / (2 * next), next);
                return true;
            }

            // With a bend the curve need not be concave, so Newton's step counts only inside the bracket.
            bool useStep = curvature > 0 && next > Math.Max(low, theta / 4) && next < high;
            theta = useStep ? next : low == 0 ? high / 4 : double.IsInfinity(high) ? low * 4 : Math.Sqrt(low * high);
        }

        return false;
    }

    /// <summary>
    /// The highest such maximum. One lognormal mean can explain the nondetects by a small σ or by a large
    /// one, so there may be several peaks; a scan of θ around <paramref name="usualTheta"/> brackets each.
    /// </summary>
    public bool TryMaximizeEverywhereGiven(double target, double bend, double usualTheta, ref Natural point)
    {
        bool found = TryMaximizeGiven(target, bend, ref point, Exact);
        if (bend <= 0 || _limits.IsEmpty)
        {
            return found;
        }

        bool wasRising = false;
        for (double theta = usualTheta / 1024; theta < usualTheta * 32; theta *= ScanStep)
        {
            bool isRising = SlopesAlong(target, bend, theta).Slope > 0,
                isKnown = found && point.Theta > theta / ScanStep && point.Theta <= theta;
            Natural peak = new(0, theta);
            if (wasRising && !isRising && !isKnown
                && TryMaximizeGiven(target, bend, ref peak, Exact, theta / ScanStep, theta)
                && (!found || At(peak) > At(point)))
            {
                (point, found) = (peak, true);
            }

            wasRising = isRising;
        }

        return found;
    }

    public static double StepKeepingThetaPositive(double theta, double thetaStep) =>
        thetaStep < -0.75 * theta ? -0.75 * theta / thetaStep : 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Slope, double Curvature) SlopesAlong(double target, double bend, double theta)
    {
        double sd = 1 / theta, shift = 0.5 * bend * sd, shiftSlope = -shift * sd, shiftCurve = -2 * shiftSlope * sd;
        double offset = theta * (mean - target) + shift, offsetSlope = mean - target + shiftSlope;
        double slope = detects * (sd - theta * variance - offset * offsetSlope);
        double curvature = detects * (sd * sd + variance + offsetSlope * offsetSlope + offset * shiftCurve);
        for (int j = 0; j < _limits.Length; j++)
        {
            double distance = _limits[j] - target, score = theta * distance + shift, scoreSlope = distance + shiftSlope;
            double ratio = Gaussian.Ratio(score);
            slope += _counts[j] * ratio * scoreSlope;
            curvature += _counts[j] * (Gaussian.Curvature(score, ratio) * scoreSlope * scoreSlope - ratio * shiftCurve);
        }

        return (slope, curvature);
    }
}

using MathNet.Numerics.RootFinding;
using UnCensor.Likelihood;

namespace UnCensor.Intervals;

internal enum End { Lower = -1, Upper = 1 }

/// <summary>A candidate for the mean, and the best fit that has this mean. Both are in standardized units.</summary>
internal sealed record ProfilePoint(double Target, Natural Fit);

/// <summary>The profile likelihood of ψ, which is μ or, for the lognormal mean, μ + σ²/2.</summary>
internal sealed class Profile(LikelihoodFit fit, bool ofLognormalMean)
{
    public Standardized Data => fit.Data;

    /// <summary>The weight of σ²/2 in ψ, in standardized units.</summary>
    public double Bend { get; } = ofLognormalMean ? fit.Data.Unit : 0;

    /// <summary>The most likely mean, in the units of the interval.</summary>
    public double Peak => Restore(TargetOf(fit.Peak, Bend));

    public static double TargetOf(Natural point, double bend) => point.Mean + bend * point.Sd * point.Sd / 2;

    /// <summary>A standardized ψ in the units of the interval.</summary>
    public double Restore(double target) => ofLognormalMean ? Math.Exp(Data.Restore(target)) : Data.Restore(target);

    /// <summary>The point on one side of the peak where the likelihood root reaches <paramref name="critical"/>.</summary>
    public ProfilePoint? Solve(End end, double critical)
    {
        double peak = TargetOf(fit.Peak, Bend), height = Data.Likelihood.At(fit.Peak), stride = (int)end * fit.Peak.Sd;
        Natural constrained = fit.Peak;
        if (critical < 1e-6)
        {
            return new ProfilePoint(peak, constrained);
        }

        double near = 0, far = 0.125;
        while (Excess(far) < 0 && far < 1e60)
        {
            (near, far) = (far, 2 * far);
        }

        // The tolerance stays above the rounding noise of the log-likelihood, which grows with its size.
        double accuracy = Math.Max(1e-10, 1e-14 * Math.Abs(height) / critical);
        bool found = Brent.TryFindRoot(share => Excess(share * far), near / far, 1, accuracy, 200, out double root)
            && double.IsFinite(Excess(root * far));
        return found ? new ProfilePoint(peak + stride * root * far, constrained) : null;

        double Excess(double strides) =>
            Data.Likelihood.TryMaximizeEverywhereGiven(peak + stride * strides, Bend, fit.Peak.Theta, ref constrained)
            ? Math.Sqrt(Math.Max(0, 2 * (height - Data.Likelihood.At(constrained)))) - critical
            : double.NaN;
    }
}

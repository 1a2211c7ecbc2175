using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Proucl;

/// <summary>The sample completed by gamma regression on order statistics, and then treated as fully measured.</summary>
internal sealed record GammaRos(double Mean, double Sd, double Shape, double CorrectedShape, GammaLimits Limits)
{
    public static Outcome<GammaRos> Of(Sample sample, double tail, List<Caution> warnings)
    {
        var gamma = Distribution.Of(Model.Gamma);
        Outcome<ScaledSample> data = sample.For(gamma);
        Outcome<double[]> completed = data.IsRefused ? data.Refusal : RegressionFill.Complete(gamma, data.Value, warnings);
        if (completed.IsRefused)
        {
            return completed.Refusal;
        }

        var moments = Moments.Of(completed.Value);
        double shape = GammaDistribution.FitShape(Array.ConvertAll(completed.Value, Math.Log)).Shape;
        double corrected = GammaDistribution.CorrectedShape(shape, moments.Count);
        return double.IsFinite(shape)
            ? new GammaRos(
                moments.Mean, moments.Sd, shape, corrected, GammaLimits.Of(moments.Mean, corrected, moments.Count, tail))
            : Refusals.NoSpread;
    }
}

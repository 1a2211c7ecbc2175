using UnCensor.Distributions;

namespace UnCensor.Proucl;

/// <summary>ProUCL's tests of fit, which look at the detects alone, and the limits that its rules then suggest.</summary>
/// <param name="Normal">The tests of the values.</param>
/// <param name="Lognormal">Null where a value has no logarithm.</param>
/// <param name="Gamma">Null where <paramref name="Lognormal"/> is.</param>
/// <param name="LogSd">The standard deviation of the detects' logarithms.</param>
internal sealed record DetectFits(NormalityTests Normal, NormalityTests? Lognormal, GammaTests? Gamma, double? LogSd)
{
    public const double NormalSignificance = 0.01;
    public const double LognormalSignificance = 0.1;

    private const int LeastForSuggestion = 10;

    /// <summary>The first that passes, in ProUCL's order.</summary>
    public Model? Chosen =>
        Normal.Fits(NormalSignificance) ? Model.Normal
        : Gamma?.Fits == true ? Model.Gamma
        : Lognormal?.Fits(LognormalSignificance) == true ? Model.Lognormal
        : null;

    /// <summary>Null where the detects are all equal.</summary>
    public static DetectFits? Of(Sample sample)
    {
        if (sample.Plain!.Detected.Spread == 0)
        {
            return null;
        }

        var normal = NormalityTests.Of(sample.Plain.SortedDetects);
        return sample.On(Model.Lognormal).Value is { Detected.Spread: > 1e-7 } logs
            ? new(normal, NormalityTests.Of(logs.SortedDetects), GammaTests.Of(logs.SortedDetects), logs.Detected.Sd)
            : new(normal, null, null, null);
    }

    /// <summary>For the 95% level. Empty where the rules suggest nothing.</summary>
    public UclKind[] Suggest(ScaledSample sample)
    {
        (int n, bool isComplete) = (sample.Count, sample.NondetectCount == 0);
        return Chosen switch
        {
            Model.Normal => [UclKind.T],
            _ when n < LeastForSuggestion => [],
            Model.Gamma when isComplete =>
                [Gamma!.Shape < 0.5 || n < 50 ? UclKind.AdjustedGamma : UclKind.ApproximateGamma],
            Model.Gamma => (GammaDistribution.CorrectedShape(Gamma!.Shape, sample.DetectCount), n) switch
            {
                ( <= 1, < 15) => [UclKind.BootstrapT, UclKind.H],
                ( <= 1, < 50) => [UclKind.AdjustedGamma],
                ( <= 1, _) => [UclKind.ApproximateGamma],
                (_, < 50) => [UclKind.AdjustedGamma, UclKind.GammaRosAdjusted],
                _ => [UclKind.ApproximateGamma, UclKind.GammaRosApproximate],
            },
            Model.Lognormal when isComplete => n > 1001 ? [] : [n >= 28 || LogSd < 1.5 ? UclKind.H : UclKind.T],
            Model.Lognormal => n >= 75 ? [UclKind.H] : LogSd < 1.5 ? [UclKind.T, UclKind.BcaBootstrap] : [],
            _ => [UclKind.T],
        };
    }
}

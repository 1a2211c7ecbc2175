using System.Text.Json;
using UnCensor.Proucl;

namespace UnCensor.App.Commands;

/// <summary>The rows of ProUCL's table, as scripts and as people know them.</summary>
internal static class UclNames
{
    public static string Key(UclKind kind) => JsonNamingPolicy.CamelCase.ConvertName(Enum.GetName(kind)!);

    public static string Label(UclKind kind) => kind switch
    {
        UclKind.T => "Student's t",
        UclKind.Z => "normal z",
        UclKind.Chebyshev => "Chebyshev",
        UclKind.H => "Land's H",
        UclKind.ApproximateGamma => "approximate gamma",
        UclKind.AdjustedGamma => "adjusted gamma",
        UclKind.ApproximateGammaUncorrected => "approximate gamma, k uncorrected",
        UclKind.AdjustedGammaUncorrected => "adjusted gamma, k uncorrected",
        UclKind.PercentileBootstrap => "percentile bootstrap",
        UclKind.BcaBootstrap => "BCa bootstrap",
        UclKind.BootstrapT => "bootstrap t",
        UclKind.GammaRosApproximate => "gamma ROS, approximate",
        _ => "gamma ROS, adjusted",
    };

    /// <summary>With the "KM" that ProUCL puts before a limit from Kaplan-Meier's moments.</summary>
    public static string Label(UclKind kind, Sample sample) =>
        (sample.NondetectCount > 0 && kind is not (UclKind.GammaRosApproximate or UclKind.GammaRosAdjusted)
            ? "KM "
            : "") + Label(kind);
}

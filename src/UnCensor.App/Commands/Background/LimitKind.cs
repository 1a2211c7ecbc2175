using UnCensor.Background;

namespace UnCensor.App.Commands;

/// <summary>The tolerance, prediction and simultaneous limit, by the names that regulators use.</summary>
internal enum LimitKind { Utl, Upl, Usl }

internal static class LimitKinds
{
    public static BackgroundLimit Of(this BackgroundLimits limits, LimitKind kind) => kind switch
    {
        LimitKind.Utl => limits.Tolerance,
        LimitKind.Upl => limits.Prediction,
        _ => limits.Simultaneous,
    };
}

namespace UnCensor.Proucl;

/// <summary>The rows of ProUCL's table. Their names, in camel case, are promised to users' scripts.</summary>
internal enum UclKind
{
    T,
    Z,
    Chebyshev,
    H,
    ApproximateGamma,
    AdjustedGamma,

    /// <summary>With Kaplan-Meier's shape as it stands, as in ProUCL's guide.</summary>
    ApproximateGammaUncorrected,
    AdjustedGammaUncorrected,
    PercentileBootstrap,
    BcaBootstrap,
    BootstrapT,
    GammaRosApproximate,
    GammaRosAdjusted,
}

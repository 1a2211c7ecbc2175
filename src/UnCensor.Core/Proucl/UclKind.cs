namespace UnCensor.Proucl;

// The names, in camel case, are also promised to users' scripts.

/// <summary>The rows of ProUCL's table. With nondetects, all but gamma ROS rest on Kaplan-Meier's estimates.</summary>
public enum UclKind
{
    /// <summary>Student's t.</summary>
    T,

    /// <summary>The normal z.</summary>
    Z,

    /// <summary>Chebyshev's inequality.</summary>
    Chebyshev,

    /// <summary>Land's H, for lognormal data.</summary>
    H,

    /// <summary>The approximate gamma limit.</summary>
    ApproximateGamma,

    /// <summary>The gamma limit at a level adjusted for the sample's size.</summary>
    AdjustedGamma,

    /// <summary>The approximate gamma limit with Kaplan-Meier's shape as it stands, as in ProUCL's guide.</summary>
    ApproximateGammaUncorrected,

    /// <summary>The adjusted gamma limit with that shape.</summary>
    AdjustedGammaUncorrected,

    /// <summary>The percentile bootstrap.</summary>
    PercentileBootstrap,

    /// <summary>The bias-corrected and accelerated bootstrap.</summary>
    BcaBootstrap,

    /// <summary>The bootstrap t.</summary>
    BootstrapT,

    /// <summary>The approximate gamma limit, with the nondetects filled in by gamma ROS.</summary>
    GammaRosApproximate,

    /// <summary>The adjusted gamma limit, with those fill-ins.</summary>
    GammaRosAdjusted,
}

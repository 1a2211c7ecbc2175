namespace UnCensor;

/// <summary>The distribution that the data are taken to follow.</summary>
public enum Model
{
    /// <summary>The values are normal.</summary>
    Normal,

    /// <summary>The natural logarithms of the values are normal.</summary>
    Lognormal,

    /// <summary>The values follow a gamma distribution.</summary>
    Gamma,
}

/// <summary>Which version of the formulas to use.</summary>
public enum Arithmetic
{
    /// <summary>The estimators as the literature defines them.</summary>
    Published,

    /// <summary>The numbers that UnCensor 4.0 printed, for checking old reports.</summary>
    V4,
}

/// <summary>The plotting positions of the regression methods, for a sample with one limit.</summary>
public enum PlottingPositions
{
    /// <summary>(i − 3/8)/(n + 1/4).</summary>
    Blom,

    /// <summary>i/(n + 1).</summary>
    VanDerWaerden,
}

/// <summary>How a confidence interval is found.</summary>
public enum IntervalMethod
{
    /// <summary>The profile likelihood interval, with critical values simulated for the sample at hand.</summary>
    Calibrated,

    /// <summary>The profile likelihood interval, with normal critical values.</summary>
    Profile,

    /// <summary>The interval that the estimator's own source gives.</summary>
    Classic,

    /// <summary>The bias-corrected and accelerated bootstrap.</summary>
    Bootstrap,

    /// <summary>No interval.</summary>
    None,

    /// <summary>
    /// Student's limits about the fill-in mean, widened by what real surveys need. The default for raw data.
    /// </summary>
    Empirical,

    /// <summary>Chebyshev's inequality, applied to Kaplan-Meier's mean and standard error.</summary>
    Chebyshev,

    /// <summary>The 95% upper limit that the rules of EPA's ProUCL would suggest.</summary>
    Proucl,
}

/// <summary>Which confidence limits are wanted.</summary>
public enum Side
{
    /// <summary>Both limits.</summary>
    Two,

    /// <summary>The upper confidence limit alone.</summary>
    Upper,

    /// <summary>The lower confidence limit alone.</summary>
    Lower,
}

/// <summary>How the group means are fitted.</summary>
public enum GroupFit
{
    /// <summary>The exact maximum of the likelihood, with any limits.</summary>
    Exact,

    /// <summary>The closed form of El-Shaarawi and others (1988), after Tiku; one limit only.</summary>
    Tiku,
}

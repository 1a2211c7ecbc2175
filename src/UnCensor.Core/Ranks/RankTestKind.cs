namespace UnCensor.Ranks;

// The names, in kebab case, are also promised to users' scripts.

/// <summary>How a rank test weighs high and low detects.</summary>
public enum RankTestKind
{
    /// <summary>Peto-Peto's weights, which follow the estimated distribution.</summary>
    Peto,

    /// <summary>Gehan's weights, which count the pairs whose order is known.</summary>
    Gehan,

    /// <summary>Tarone and Ware's weights, between Gehan's and the log-rank test's.</summary>
    TaroneWare,

    /// <summary>Equal weights.</summary>
    LogRank,
}

namespace UnCensor.Estimators;

internal enum EstimatorFamily
{
    /// <summary>
    /// Estimates μ and σ of a normal distribution, on either scale. The likelihood intervals belong to it.
    /// </summary>
    Parametric,

    /// <summary>Works on either scale, but assumes only symmetry.</summary>
    Symmetric,

    /// <summary>Always takes logarithms, and answers in the data's units.</summary>
    Lognormal,

    /// <summary>Never takes logarithms.</summary>
    DistributionFree,

    /// <summary>
    /// Takes the detects as they are, and uses a model for the nondetects alone. The empirical interval belongs to it.
    /// </summary>
    FillIn,
}

/// <summary>What a method needs, and how menus, help and reports speak of it.</summary>
internal sealed record EstimatorTraits(
    string Name, string Title, string MenuLabel, string PanelLabel, EstimatorFamily Family)
{
    public bool NeedsOneLimit { get; init; }

    public bool NeedsRawData { get; init; }

    /// <summary>Whether it has a form for the distributions that are normal on no scale.</summary>
    public bool FitsAnyModel { get; init; }

    /// <summary>Whether it uses the results above a range or between two limits.</summary>
    public bool UsesRanges { get; init; }

    public required string WhatItDoes { get; init; }

    public required string WhenToUse { get; init; }

    public required string Reference { get; init; }

    public bool FollowsLogOption => Family is EstimatorFamily.Parametric or EstimatorFamily.Symmetric;

    /// <summary>The scale that the method is fitted on, given the model asked for.</summary>
    public Model ScaleFor(Model asked) =>
        FollowsLogOption ? asked : Family == EstimatorFamily.Lognormal ? Model.Lognormal : Model.Normal;
}

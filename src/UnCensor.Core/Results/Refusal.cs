namespace UnCensor;

/// <summary>Why a calculation does not apply to the data it was given.</summary>
/// <param name="Kind">The cause, for programs.</param>
/// <param name="Message">The cause, for people. Its wording may change between releases.</param>
public sealed record Refusal(RefusalKind Kind, string Message);

/// <summary>The causes of a <see cref="Refusal"/>. Later releases may add more.</summary>
public enum RefusalKind
{
    /// <summary>There are fewer detects than the calculation needs.</summary>
    TooFewDetects,

    /// <summary>The method needs one limit with no detect below it.</summary>
    NeedsOneLimit,

    /// <summary>The method needs the observations, and was given a summary.</summary>
    NeedsRawData,

    /// <summary>The summary describes the values where the method needs their logarithms, or the reverse.</summary>
    WrongSummaryScale,

    /// <summary>A detect or a limit is zero or negative, and so has no logarithm.</summary>
    NotPositive,

    /// <summary>Too large a share of the sample is censored for the method.</summary>
    TooMuchCensoring,

    /// <summary>The data show no variation.</summary>
    NoSpread,

    /// <summary>An iteration did not settle.</summary>
    NotConverged,

    /// <summary>The answer cannot be held in a floating-point number.</summary>
    OutOfRange,

    /// <summary>A comparison needs at least two groups.</summary>
    TooFewGroups,

    /// <summary>The data could not be read completely enough to give an unbiased answer.</summary>
    IncompleteData,

    /// <summary>The confidence interval asked for does not exist for these data.</summary>
    NoInterval,

    /// <summary>The calculation has no form for the model asked for.</summary>
    WrongModel,
}

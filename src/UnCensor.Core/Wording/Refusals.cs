using UnCensor.Estimators;

namespace UnCensor.Wording;

/// <summary>
/// Every reason for giving no answer. Those for a missing interval complete a sentence, and so start in lower case.
/// </summary>
internal static partial class Refusals
{
    public static Refusal TooFewGroups(int count) => new(
        RefusalKind.TooFewGroups,
        $"A comparison needs at least two groups, and there {(count == 1 ? "is one" : "are none")}.");

    public static Refusal GroupsNeedRawData => new(
        RefusalKind.NeedsRawData, "A comparison needs the observations themselves; a summary is not enough.");

    public static Refusal SummaryIsNotEnough => new(
        RefusalKind.NeedsRawData, "This needs the observations themselves; a summary is not enough.");

    public static Refusal NoGroupHasDetects => new(
        RefusalKind.TooFewDetects, "No group has a detect, so there is nothing to compare.");

    public static Refusal TikuNeedsOneLimit => new(
        RefusalKind.NeedsOneLimit, "The Tiku fit needs one limit with no detect below it. The exact fit takes any limits.");

    public static Refusal NoSpreadWithinGroups => new(
        RefusalKind.NoSpread,
        "The values within each group are all equal, so there is no spread to judge the differences by.");

    public static Refusal Version4NeedsOneLimit => new(
        RefusalKind.NeedsOneLimit, "The arithmetic of UnCensor 4.0 needs one limit with no detect below it.");

    public static Refusal Version4HasNoRange => new(
        RefusalKind.NoInterval, "the range that UnCensor 4.0 printed does not exist when 99% or more is censored");

    public static Refusal Version4RefusedHalfCensored => new(
        RefusalKind.TooMuchCensoring,
        "UnCensor 4.0 refused this method when more than half of the sample was censored. "
            + "The published arithmetic allows it.");

    public static Refusal TooFewToWinsorize(int replaced, int n) => new(
        RefusalKind.TooMuchCensoring,
        $"Winsorization replaces {Figures.Count(replaced, "value")} at each end and must leave three untouched, "
            + $"but the sample has only {Figures.Count(n)}.");

    public static Refusal GleitNotConverged(int iterations) => new(
        RefusalKind.NotConverged,
        $"Gleit's iteration did not converge in {Figures.Count(iterations, "iteration")}. "
            + "Allow more iterations, or start from other seeds.");

    public static Refusal TooFewDetects(int detects, int count) => new(
        RefusalKind.TooFewDetects,
        "An estimate needs at least three detects, "
            + $"and there {(detects == 1 ? "is" : "are")} {Figures.Count(detects)} "
            + $"in {Figures.Count(count, "observation")}.");

    public static Refusal NeedsOneLimit(Estimator estimator, int limits) => new(
        RefusalKind.NeedsOneLimit,
        $"{estimator.Title} needs one limit with no detect below it, and this sample has "
            + (limits > 1 ? $"{Figures.Count(limits)} limits." : "a detect below its limit."));

    public static Refusal NeedsRawData(Estimator estimator) => new(
        RefusalKind.NeedsRawData, $"{estimator.Title} needs the observations themselves; a summary is not enough.");

    public static Refusal SummaryOfLogarithms => new(
        RefusalKind.WrongSummaryScale,
        "This summary describes logarithms, and the normal model needs the values themselves.");

    public static Refusal SummaryOfValues => new(
        RefusalKind.WrongSummaryScale, "This method needs the mean and variance of the detects' logarithms.");

    public static Refusal NotPositive(Observation bad) => new(
        RefusalKind.NotPositive,
        $"The {(bad.IsNondetect ? "limit" : "value")} {Figures.Plain(bad.Value)}"
            + (bad.Row > 0 ? $" in row {Figures.Count(bad.Row)}" : "") + " has no logarithm.");

    public static Refusal TooLargeForTrial => new(
        RefusalKind.OutOfRange, "The sample is too large to simulate every method in reasonable time.");

    public static Refusal NoSpread => new(
        RefusalKind.NoSpread, "The values this method uses are all equal, so it cannot estimate a spread.");

    public static Refusal OutOfRange => new(
        RefusalKind.OutOfRange, "The estimate lies beyond the range of floating-point numbers (about 1e308).");

    public static Refusal NotConverged => new(
        RefusalKind.NotConverged, "The search for the likelihood's maximum did not converge.");

    public static Refusal IntervalNeedsRawData => new(
        RefusalKind.NeedsRawData, "this kind needs the observations themselves, and a summary is not enough");

    public static Refusal ClassicOfLogarithmsAlone => new(
        RefusalKind.NoInterval, "this method's classic interval is for the mean of the logarithms alone");

    public static Refusal NoMaximum => new(
        RefusalKind.NoInterval, "the likelihood has no maximum");

    public static Refusal LimitNotConverged => new(
        RefusalKind.NoInterval, "the search for the confidence limit did not converge");

    public static Refusal TooManyResamples(int resamples, int count) => new(
        RefusalKind.NoInterval,
        $"{Figures.Count(resamples)} resamples of {Figures.Count(count)} observations would take too long; "
            + "ask for fewer simulations or another interval");

    public static Refusal TooFewResamples => new(
        RefusalKind.NoInterval, "too few resamples could be estimated");

    public static Refusal ResamplesOnOneSide => new(
        RefusalKind.NoInterval, "the resamples do not fall on both sides of the estimate");

    public static Refusal TooLittleInformation => new(
        RefusalKind.NoInterval, "the sample holds too little information for the classic formula at this level");
}

using UnCensor.Estimators;

namespace UnCensor.Wording;

// Refusals for ranges, and for the distributions that are normal on no scale.
internal static partial class Refusals
{
    public static Refusal GroupsNeedGaussian =>
        new(RefusalKind.WrongModel, "The likelihood test needs the normal or the lognormal model.");

    public static Refusal TurnbullHasNoInterval => new(RefusalKind.NoInterval, "Turnbull's estimate has none");

    public static Refusal RangesNeedProfile => new(
        RefusalKind.NoInterval, "only the profile interval can use results above a range or between two limits");

    public static Refusal NoLowerBound => new(
        RefusalKind.NotPositive, "Without a model, a nondetect whose limit is zero or less sets the mean no lower bound.");

    public static Refusal NoTrialWithRanges => new(
        RefusalKind.IncompleteData, "Most methods cannot use results above a range or between two limits.");

    public static Refusal NoClassicInterval(Model model) =>
        new(RefusalKind.NoInterval, $"the {model.Name} model has no classic one");

    public static Refusal ModelNeedsRawData(Model model) => new(
        RefusalKind.NeedsRawData, $"The {model.Name} model needs the observations themselves; a summary is not enough.");

    public static Refusal WrongModel(Estimator estimator, Model model) => new(
        RefusalKind.WrongModel,
        $"{estimator.Title} has no form for the {model.Name} model. Maximum likelihood (mle) and regression (ros) have.");
}

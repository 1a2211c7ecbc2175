using UnCensor.Estimators;

namespace UnCensor.Wording;

/// <summary>
/// A doubt about a result: its facts, and its sentence. Few sentences hold numbers, so that many series can share one.
/// </summary>
internal abstract partial record Caution(string Text)
{
    public sealed record MostlyCensored() : Caution(
        "More than half of the sample is censored, so this estimate leans heavily on the model. "
            + "Compare it with Helsel's robust method (helsel) and Kaplan-Meier (km).");

    public sealed record LimitsAboveEveryDetect(int Count) : Caution(
        $"This method leaves out {Figures.Count(Count, "nondetect")} with a limit above every detect.");

    public sealed record StoppedEarly() : Caution(
        "At this accuracy the iteration stopped while still more than 1% of a standard deviation from its end. "
            + "Ask for a smaller accuracy.");

    public sealed record Version4Range() : Caution(
        "The range shown is no confidence interval. "
            + "UnCensor 4.0 printed the limit and a miscalculated 99th percentile under that name.");

    public sealed record Version4Scores() : Caution(
        "UnCensor 4.0 filled in nondetects at the wrong scores, often above the limit. "
            + "Use its robust estimate only to check an old report.");

    public sealed record Version4FormulaLost() : Caution(
        "The formula of the interval that UnCensor 4.0 printed here is lost, so this interval differs from it.");

    public sealed record IntervalOfOtherMethod(Estimator Owner, Estimator Used) : Caution(
        $"This interval is built around the mean of another method, {Owner.Name}, and not around {Used.Name}'s.");

    public sealed record IntervalOfLikelihood(Model Model, Estimator Used) : Caution(
        $"This interval comes from the {Model.Name} likelihood and not from {Used.Title}, "
            + "so it assumes that model.");

    public sealed record LowOnSkewedData(IntervalMethod Better) : Caution(
        "On skewed data this kind of upper limit lies below the true mean more often than it claims. "
            + $"For a decision, prefer the {Better.ToString().ToLowerInvariant()} interval.");

    public sealed record IntervalMissing(Refusal Cause) : Caution(
        $"An interval is missing: {Cause.Message.TrimEnd('.')}.");

    public sealed record TooLargeToCalibrate(long Simulations, int Count) : Caution(
        $"Calibrating would take {Figures.Count(Simulations)} simulations of {Figures.Count(Count)} observations, "
            + "which is too many. The profile interval stands in; with few detects it covers less often than it claims.");

    public sealed record ResamplesRedrawn(int Count) : Caution(
        $"The bootstrap drew {Figures.Count(Count, "resample")} again that had too few detects or no spread.");

    public sealed record NoModelFits() : Caution(
        "No model was found to fit, so the confidence level is only approximate. Look at the probability plot.");

    public sealed record LimitOfOtherModel(Model? Source, Side Side) : Caution(
        $"The {(Side == Side.Lower ? "lower" : "upper")} limit comes from "
            + (Source is { } model ? $"the {model.Name} model" : "Student's t, without a model")
            + ", and so from other assumptions than the mean.");

    public sealed record MostlyFilledIn() : Caution(
        "More than half of this mean is filled in for nondetects, "
            + "so it rests on a model that the data can hardly check. Lower detection limits would help most.");

    public sealed record OneResultDominates() : Caution(
        "The highest result alone makes up more than half of this mean. "
            + "Check it: if it is right, there may be hot spots that no limit allows for.");

    public sealed record WeightBelowZero(double Share) : Caution(
        $"The fitted normal distribution puts {Figures.Percent(Share)} of its weight below zero, "
            + "where no concentration can lie. Try the lognormal model.");

    public sealed record MeanOutsideBounds(double Bound, bool IsAbove, bool HasNondetects) : Caution(
        $"This mean is {(IsAbove ? "above" : "below")} "
            + (HasNondetects
                ? $"the mean with every nondetect at {(IsAbove ? "its limit" : "zero")}"
                : "the ordinary mean of the results")
            + $", {Figures.Show(Bound)}. The difference comes from the method's assumptions, and not from the data.");

    public sealed record Unbounded() : Caution(
        "A confidence limit lies beyond the range of numbers: these data do not bound the mean at this level.");

    public sealed record FarAboveEveryResult(double Largest) : Caution(
        $"The upper limit lies far above every observation (the largest is {Figures.Plain(Largest)}). "
            + "It rests on the model's unseen tail; more samples would narrow it.");

    public sealed record AboveHighest() : Caution(
        "The upper limit exceeds the highest detect. More samples would narrow it.");

    public sealed record AboveHighestUntil(int MoreSamples) : Caution(
        "The upper limit exceeds the highest detect. "
            + $"With about {Figures.Count(MoreSamples, "more sample")} like these, it would not exceed that detect.");

    public sealed record AboveHighestAnyway() : Caution(
        "The upper limit exceeds the highest detect. "
            + "More samples like these would hardly lower it; lower detection limits would.");

    public sealed record OutsideOwnInterval() : Caution(
        "The estimate lies outside its own interval, a sign that the model does not suit these data.");

    public sealed record TooManyPairs(int Groups, int Most) : Caution(
        $"Pairs are compared for at most {Figures.Count(Most)} groups, and there are {Figures.Count(Groups)}.");

    public sealed record TooLargeToSimulate() : Caution(
        "The series is too large to simulate in reasonable time, so the p-value is the large-sample (chi-square) one. "
            + "It is too small if the groups have few detects each.");
}

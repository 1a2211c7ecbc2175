namespace UnCensor.Wording;

// Doubts about background limits and outlier tests.
internal abstract partial record Caution
{
    public sealed record TextbookFallsShort() : Caution(
        "The classic factors assume that nothing is censored. "
            + "With nondetects these limits fall short far more often than they claim. "
            + "Prefer the empirical or the calibrated ones.");

    public sealed record OnlyRanks() : Caution(
        "With fewer than three detects, or no spread, only a ranked result can serve as a limit. "
            + "Note the confidence that it achieves.");

    public sealed record RaisedLimitsLeftOut(int Count) : Caution(
        $"The limits leave out {Figures.Count(Count, "nondetect")} with a high detection limit, "
            + "so that it cannot hide contamination.");

    public sealed record HighRangesLeftOut(int Count) : Caution(
        $"The limits leave out {Figures.Count(Count, "range")} reaching above every detect, "
            + "which could hide contamination.");

    public sealed record WideRangesAtLowerEnd(int Count) : Caution(
        $"The limits count {Figures.Count(Count, "wide range")} above every detect at the lower end, "
            + "since the upper end could hide contamination.");

    public sealed record LowBoundsLeftOut(int Count) : Caution(
        $"The limits leave out {Figures.Count(Count, "result")} known only to exceed a value below the median, "
            + "and so may be too low. A model uses such results.");

    public sealed record RepeatsInBackground() : Caution(
        "The background repeats results of one site and day, so the confidence of its limits is unknown.");

    public sealed record OutlierInBackground() : Caution(
        "The background holds an outlier, which widens the limits and can hide contamination. "
            + "Check it with the outliers command, and exclude it if it is an error.");

    public sealed record TrendInBackground(bool IsRising) : Caution(
        $"The background is {(IsRising ? "rising" : "falling")} with time (Mann-Kendall, p < 0.01), "
            + "and the limits assume a steady one. Check it with the trend command, and choose a steady period.");

    public sealed record SmallBackground(int Least) : Caution(
        $"With fewer than {Least} results the limits are rough. Update them as more come in.");

    public sealed record BackgroundFarAbove() : Caution(
        "The tolerance limit is over ten times the highest result. It rests on the model's unseen tail, "
            + "and could hide contamination.");

    public sealed record BackgroundModelMisfits(Model Model) : Caution(
        $"The {Model.Name} model does not fit these data, so its limits may not keep their confidence.");

    public sealed record SkewedForOutliers() : Caution(
        "These data are skewed, and on the raw scale their ordinary high values look like outliers.");

    public sealed record DetectsAloneTested() : Caution(
        "The test takes the detects alone. "
            + "Without the nondetects the low end is cut off, so its p-values are approximate.");
}

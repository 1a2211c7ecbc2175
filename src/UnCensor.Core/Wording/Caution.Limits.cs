namespace UnCensor.Wording;

// Doubts about background limits and outlier tests.
internal abstract partial record Caution
{
    public sealed record TextbookFallsShort() : Caution(
        "The classic factors assume that nothing is censored. With nondetects these limits fall "
            + "short far more often than they "
            + "claim. Prefer the empirical or the calibrated ones.");

    public sealed record OnlyRanks() : Caution(
        "With fewer than three detects, or no spread, only a ranked result can serve as a limit. Note the "
            + "confidence that it achieves.");

    public sealed record BackgroundFarAbove() : Caution(
        "The tolerance limit is over ten times the highest result. It rests on the model's unseen tail, "
            + "and could hide contamination.");

    public sealed record BackgroundModelMisfits(Model Model) : Caution(
        $"The {Model.Name} model does not fit these data, so its limits may not keep their confidence.");

    public sealed record SkewedForOutliers() : Caution(
        "These data are skewed, and on the raw scale their ordinary high values look like "
            + "outliers. Test their logarithms.");

    public sealed record DetectsAloneTested() : Caution(
        "The test takes the detects alone. Without the nondetects the low end is cut off, so "
            + "its p-values are approximate.");
}

namespace UnCensor.Wording;

// What a report says within its answer, and a caller of the library reads among the warnings.
internal abstract partial record Caution
{
    public sealed record ConfidenceFallsShort(string Limit, double Confidence) : Caution(
        $"The {Limit} limit achieves a confidence of only {Figures.Percent(Confidence)}. It needs more results.");

    public sealed record SuggestionFallsShort() : Caution(
        "In samples from real surveys, ProUCL's suggested limit lay above the true mean less often than it claims. "
            + "Compare it with the default upper limit.");

    public sealed record NothingSuggested(Refusal Cause) : Caution($"{Cause.Message}.");

    public sealed record TableLeavesOutRanges(int Count) : Caution(
        $"ProUCL's table leaves out {Figures.Count(Count, "result")} above a range or between two limits, "
            + "so any of its limits may be wrong, and none is suggested.");

    public sealed record GroupStandsApart(int Size, int Most) : Caution(
        $"{Figures.Count(Size)} results stand apart together, more than the {Figures.Count(Most)} that were looked for.");

    public sealed record MayBeMoreOutliers(int Most) : Caution(
        $"The test looked for no more than {Figures.Count(Most, "outlier")}, and there may be others.");

    public sealed record AboveRangeAtLimit(int Count) : Caution(
        $"{Figures.Count(Count, "result")} above the range counted only at the limit, and may lie far higher.");

    public sealed record RangesNotTested(int Count) : Caution(
        $"Not tested: {Figures.Count(Count, "result")} between two limits, with no known place among the detects.");

    public sealed record FewResultsHideOutlier(int Count) : Caution(
        $"Among only {Figures.Count(Count)} results, even a large outlier can go unnoticed.");

    public sealed record SlopeMissing(Refusal Cause) : Caution(Cause.Message);

    public sealed record PairsTooSmall() : Caution(
        "The groups are so small that no pair could have been significant by itself.");
}

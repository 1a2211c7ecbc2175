namespace UnCensor.Background;

/// <summary>What is known of a background beyond its values, by which its soundness is checked.</summary>
/// <param name="Observations">In the order of the file.</param>
/// <param name="Dates">Of the observations; null where there are none.</param>
/// <param name="OccasionCount">The number of results, with those of one site and day as one.</param>
internal sealed record SamplingRecord(
    IReadOnlyList<Observation> Observations, IReadOnlyList<DateOnly?>? Dates, int OccasionCount)
{
    public static SamplingRecord Undated(Sample sample) =>
        new(sample.ToObservations(), Dates: null, sample.Count + sample.Ranges.Count);
}

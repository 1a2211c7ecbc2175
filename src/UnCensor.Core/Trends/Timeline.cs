namespace UnCensor.Trends;

/// <summary>Results with their times, in years: a whole series, or one season of it.</summary>
internal sealed record Timeline(Observation[] Results, double[] Times)
{
    public int Count => Results.Length;

    /// <summary>What is left when a line of this slope is taken away. A nondetect's limit moves with it.</summary>
    public Timeline Less(double slope) =>
        this with { Results = [.. Results.Select((result, i) => result with { Value = result.Value - slope * Times[i] })] };
}

namespace UnCensor.Trends;

/// <summary>Results with their times, in years and ascending: a whole series, or one season of it.</summary>
internal sealed record Timeline(Reading[] Results, double[] Times)
{
    public int Count => Results.Length;

    /// <summary>What is left when a line of this slope is taken away. A result's limits move with it.</summary>
    public Timeline Less(double slope) =>
        this with { Results = [.. Results.Select((result, i) => result.Less(slope * Times[i]))] };

    public Timeline Logarithms() => this with { Results = Array.ConvertAll(Results, result => result.Logarithm()) };
}

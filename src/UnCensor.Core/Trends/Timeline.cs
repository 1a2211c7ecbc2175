namespace UnCensor.Trends;

/// <summary>Results with their times, in years and ascending: a whole series, or one season of it.</summary>
internal sealed record Timeline(Reading[] Results, double[] Times)
{
    public int Count => Results.Length;

    /// <summary>What is left when a line of this slope is taken away. A result's limits move with it.</summary>
    public Timeline Less(double slope)
    {
        var residuals = new Reading[Count];
        for (int i = 0; i < residuals.Length; i++)
        {
            residuals[i] = Results[i].Less(slope * Times[i]);
        }

        return this with { Results = residuals };
    }

    public Timeline Logarithms() => this with { Results = Array.ConvertAll(Results, result => result.Logarithm()) };
}

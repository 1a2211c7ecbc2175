using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace UnCensor.Benchmarks.Studies;

/// <summary>
/// A distribution with a known mean. It draws with Math.NET, so the studies share no generator with the product.
/// </summary>
/// <param name="Model">The model that a user who knew the shape would pick.</param>
internal sealed record Population(
    string Name, Model Model, double Mean, Func<double, double> Quantile, Func<Random, double> Draw)
{
    /// <summary>The kind of real data that it is, such as "soil" or "station".</summary>
    public string Domain { get; init; } = "all";

    /// <summary>Five standard deviations above the mean of a survey: a result that a background limit should flag.</summary>
    public double Alarm { get; private init; } = double.NaN;

    public static Population Gaussian { get; } =
        new("normal", Model.Normal, 10, p => Normal.InvCDF(10, 2, p), random => Normal.Sample(random, 10, 2));

    /// <summary>Nine values in ten are lognormal with σ = 0.5; the tenth is ten times as large.</summary>
    public static Population Contaminated { get; } = Mixture("contaminated", share: 0.1, factor: 10);

    /// <summary>The same, but one value in fifty is a hundred times as large.</summary>
    public static Population RareHotSpots { get; } = Mixture("rare hot spots", share: 0.02, factor: 100);

    /// <param name="sorted">Every result of a survey, ascending.</param>
    public static Population Surveyed(string name, double[] sorted) =>
        new(
            name,
            Model.Lognormal,
            sorted.Average(),
            p => sorted[(int)(p * sorted.Length)],
            random => sorted[random.Next(sorted.Length)])
        {
            Alarm = sorted.Mean() + 5 * sorted.PopulationStandardDeviation(),
        };

    public static Population Lognormal(double sigma) =>
        new($"lognormal {sigma}", Model.Lognormal, Math.Exp(sigma * sigma / 2), p => LogNormal.InvCDF(0, sigma, p),
            random => LogNormal.Sample(random, 0, sigma));

    public static Population GammaShaped(double shape) =>
        new(
            $"gamma {shape}",
            Model.Lognormal,
            shape,
            p => Gamma.InvCDF(shape, 1, p),
            random => Gamma.Sample(random, shape, 1));

    /// <summary>
    /// Limits that censor the given share on average: one, or three that lie up to 20 percentage points apart.
    /// </summary>
    public double[] Limits(double censored, int count)
    {
        double gap = Math.Min(censored / 2, 0.2);
        return censored == 0 ? [double.NegativeInfinity] : count == 1
            ? [Quantile(censored)]
            : [Quantile(censored - gap), Quantile(censored), Quantile(censored + gap)];
    }

    /// <summary>Each observation is made under one of the limits, picked at random.</summary>
    public Sample Observe(int size, double[] limits, Random random) => Sample.From([.. Enumerable.Range(0, size).Select(_ =>
    {
        double limit = limits[random.Next(limits.Length)], value = Draw(random);
        return value >= limit ? new Observation(value) : new Observation(limit, IsNondetect: true);
    })]);

    /// <summary>A missing interval counts as a miss.</summary>
    public bool IsWithin(ConfidenceInterval? interval) =>
        interval is not null && !(interval.Lower > Mean) && !(interval.Upper < Mean);

    private static Population Mixture(string name, double share, double factor) => new(
        name,
        Model.Lognormal,
        (1 - share + share * factor) * Math.Exp(0.125),
        p => MathNet.Numerics.RootFinding.Brent.FindRoot(
            x => (1 - share) * LogNormal.CDF(0, 0.5, x) + share * LogNormal.CDF(0, 0.5, x / factor) - p, 1e-3, 1e3),
        random => LogNormal.Sample(random, 0, 0.5) * (random.NextDouble() < share ? factor : 1));
}

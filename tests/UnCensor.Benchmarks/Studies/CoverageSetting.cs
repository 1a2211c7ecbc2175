using MathNet.Numerics.Random;
using UnCensor.Estimators;
using UnCensor.Intervals;
using UnCensor.Numerics;

namespace UnCensor.Benchmarks.Studies;

/// <summary>The shares of samples whose two-sided 95% interval, and whose 95% upper limit, hold the true mean.</summary>
internal readonly record struct Coverage(double TwoSided, double Upper)
{
    public override string ToString() => $"{100 * TwoSided:F1} / {100 * Upper:F1}";
}

/// <summary>One population, sample size and pattern of limits.</summary>
internal sealed record CoverageSetting(Population Population, int Size, double Censored, int LimitCount)
{
    public double ExpectedDetects => Math.Round(Size * (1 - Censored), 6);

    public override string ToString() => $"{Population.Name} | {LimitCount} | {Size} | {100 * Censored:F0}";

    /// <summary>The product's own analysis, once for each side. A missing interval counts as a miss.</summary>
    public Coverage Measure(AnalysisOptions options, int samples) => Measure(samples, sample =>
        (Population.IsWithin(Analysis.Estimate(sample, options).Estimate?.Interval),
            Population.IsWithin(Analysis.Estimate(sample, options with { Side = Side.Upper }).Estimate?.Interval)));

    /// <summary>
    /// The calibrated interval. It always holds the likelihood's peak, so only the limit on the true mean's side is worked
    /// out.
    /// </summary>
    public Coverage MeasureCalibrated(int samples) => Measure(samples, sample =>
    {
        bool lognormal = Population.Model == Model.Lognormal;
        ScaledSample data = sample.On(Population.Model).Value!;
        if (Population.Mean < new Profile(Likelihood.LikelihoodFit.Of(data).Value!, lognormal).Peak)
        {
            return (HoldsAt(Side.Lower, 0.975), true);
        }

        return HoldsAt(Side.Upper, 0.95) ? (true, true) : (HoldsAt(Side.Upper, 0.975), false);

        bool HoldsAt(Side side, double level)
        {
            using LikelihoodIntervals intervals =
                new(IntervalMethod.Calibrated, new FitContext(new() { Side = side, Level = level }), default);
            return Population.IsWithin(intervals.For(data, LikelihoodIntervals.MeanOf(Population.Model)).Value);
        }
    });

    /// <summary>
    /// The same under any model, with 1,000 simulations from a seed of each sample's own. To save time, a true mean
    /// within the 75% profile interval counts as held without one.
    /// </summary>
    public Coverage MeasureCalibrated(Model model, int samples) => Measure(samples, sample =>
    {
        int seed = sample.Plain!.Detected.Mean.GetHashCode();
        AnalysisOptions options =
            new() { Estimator = Estimator.MaximumLikelihood, Model = model, Simulations = 1000, Seed = seed };
        Estimate? rough =
            Analysis.Estimate(sample, options with { Interval = IntervalMethod.Profile, Level = 0.75 }).Estimate;
        return rough is null ? (false, false)
            : Population.IsWithin(rough.Interval) ? (true, true)
            : Population.Mean < rough.Mean ? (HoldsAt(Side.Lower, 0.975), true)
            : HoldsAt(Side.Upper, 0.95) ? (true, true)
            : (HoldsAt(Side.Upper, 0.975), false);

        bool HoldsAt(Side side, double level) =>
            Population.IsWithin(Analysis.Estimate(sample, options with { Side = side, Level = level }).Estimate?.Interval);
    });

    // Samples with fewer than three detects are drawn again, since the product gives no interval for them.
    private Coverage Measure(int samples, Func<Sample, (bool TwoSided, bool Upper)> holds)
    {
        double[] limits = Population.Limits(Censored, LimitCount);
        int seed = ToString().Aggregate(0, (hash, letter) => unchecked(31 * hash + letter)), twoSided = 0, upper = 0;
        Cores.For(samples, Try, default);
        return new Coverage((double)twoSided / samples, (double)upper / samples);

        void Try(int index)
        {
            Random random = new Xoshiro256StarStar(unchecked(seed * 1_000_003 + index), threadSafe: false);
            Sample sample;
            do
            {
                sample = Population.Observe(Size, limits, random);
            }
            while (sample.DetectCount < 3);

            (bool both, bool top) = holds(sample);
            Interlocked.Add(ref twoSided, both ? 1 : 0);
            Interlocked.Add(ref upper, top ? 1 : 0);
        }
    }
}

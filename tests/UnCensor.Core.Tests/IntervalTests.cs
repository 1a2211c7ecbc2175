using CsCheck;
using UnCensor.Benchmarks.Studies;
using UnCensor.Estimators;
using UnCensor.Intervals;
using UnCensor.Likelihood;
using UnCensor.Numerics;

namespace UnCensor.Tests;

public sealed class IntervalTests
{
    private static readonly AnalysisOptions Likelihood = new() { Estimator = Estimator.MaximumLikelihood };

    [Fact]
    public void WithoutNondetectsTheCalibratedIntervalIsStudents()
    {
        // The mean is 3, its standard error √0.5, and t(4) is 2.7764.
        ConfidenceInterval interval =
            Analysis.Estimate(Sample.From(Values("1 2 3 4 5")), Likelihood with { Simulations = 200_000 }, Token)
                .Estimate!.Interval!;
        Assert.Equal(3 - 2.7764 * Math.Sqrt(0.5), interval.Lower!.Value, 0.03);
        Assert.Equal(3 + 2.7764 * Math.Sqrt(0.5), interval.Upper!.Value, 0.03);
    }

    /// <summary>A small version of the coverage study: three standard errors of 500 samples are three points.</summary>
    [Theory]
    [InlineData(0, 10, 0.2, 1)]
    [InlineData(2, 20, 0.5, 1)]
    [InlineData(1, 20, 0.5, 3)]
    public void CalibratedLimitsCoverNinetyFivePercent(double sigma, int size, double censored, int limits)
    {
        Coverage coverage = new CoverageSetting(
            sigma == 0 ? Population.Gaussian : Population.Lognormal(sigma), size, censored, limits)
            .MeasureCalibrated(500);
        Assert.InRange(coverage.TwoSided, 0.92, 0.98);
        Assert.InRange(coverage.Upper, 0.92, 0.98);
    }

    [Fact]
    public void ThreeDetectsInTenStillGetALowerLimit() =>
        Assert.InRange(new CoverageSetting(Population.Lognormal(0.5), 10, 0.7, 1).MeasureCalibrated(100).TwoSided, 0.9, 1);

    [Fact]
    public void TheProfileFollowsTheHighestOfSeveralPeaks()
    {
        Gen<Sample> heavilyCensored =
            Gen.Select(
                Gen.Int[3, 8],
                Gen.Int[20, 5000],
                Gen.Int[3, 150],
                Gen.Int[10, 99],
                (detects, below, spread, share) =>
                Sample.FromSummary(
                    detects + below, below, 1, spread / 100.0, Math.Pow(spread * share / 1e4, 2), Model.Lognormal));
        foreach (Sample sample in Seeded(heavilyCensored, 100))
        {
            LikelihoodFit fit = LikelihoodFit.Of(sample.On(Model.Lognormal).Value!).Value!;
            Profile profile = new(fit, ofLognormalMean: true);
            ProfilePoint limit = Assert.IsType<ProfilePoint>(profile.Solve(End.Upper, 2.5));
            double bestOnGrid = Enumerable.Range(-800, 1100).Select(step => fit.Peak.Theta * Math.Exp(step / 100.0))
                .Max(theta =>
                    fit.Data.Likelihood.At(new Natural(limit.Target * theta - profile.Bend / (2 * theta), theta)));
            Assert.InRange(bestOnGrid, double.MinValue, fit.Data.Likelihood.At(fit.Peak) - 2.5 * 2.5 / 2 + 1e-6);
        }
    }

    [Theory]
    [InlineData(IntervalMethod.Calibrated)]
    [InlineData(IntervalMethod.Bootstrap)]
    public void OneThreadAndManyGiveTheSameLimits(IntervalMethod method)
    {
        double?[] alone = new double?[Environment.ProcessorCount];

        // Inside a loop that fills every core, the simulations run on one thread.
        Cores.For(alone.Length, index => alone[index] = Upper(), Token);
        Assert.All(alone, upper => Assert.Equal(Assert.NotNull(Upper()), upper));

        double? Upper() => Analysis.Estimate(Sample.From(Values("<1 <1 <2 1.5 2.2 3 4.1 7 12")),
            Likelihood with { Model = Model.Lognormal, Interval = method }, Token).Estimate?.Interval?.Upper;
    }

    [Fact]
    public void AOneSidedLimitIsAnEndOfTheWiderInterval()
    {
        var sample = Sample.From(Values("<1 <1 1.5 2.2 3 4.1 7 12"));
        ConfidenceInterval upper =
            Analysis.Estimate(sample, Likelihood with { Side = Side.Upper }, Token).Estimate!.Interval!;
        Assert.Null(upper.Lower);
        AssertClose(
            Analysis.Estimate(sample, Likelihood with { Level = 0.9 }, Token).Estimate!.Interval!.Upper!.Value,
            upper.Upper);
    }

    [Theory]
    [InlineData(Arithmetic.Published, IntervalMethod.Calibrated)]
    [InlineData(Arithmetic.V4, IntervalMethod.Classic)]
    public void TheDefaultFollowsTheArithmetic(Arithmetic arithmetic, IntervalMethod expected) =>
        Assert.Equal(
            expected,
            Analysis.Estimate(Sample.From(Values("<1 2 3 4 5 6 7 8")), Likelihood with { Arithmetic = arithmetic },
                Token).Estimate?.Interval?.Method);

    [Fact]
    public void ASimulationCanBeCancelled() =>
        Assert.Throws<OperationCanceledException>(() =>
            Analysis.Estimate(Sample.From(Values("<1 2 3 4")), Likelihood, new CancellationToken(canceled: true)));
}

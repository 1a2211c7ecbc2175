using CsCheck;
using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Intervals;
using UnCensor.Likelihood;
using UnCensor.Numerics;

namespace UnCensor.Tests;

/// <summary>What every distribution must do, and then each one's figures from R.</summary>
public sealed class DistributionTests
{
    private static readonly double[] Spreads = [0.01, 0.3, 1, 2.5];

    public static TheoryData<Model> Models => [.. Enum.GetValues<Model>()];

    [Theory]
    [MemberData(nameof(Models))]
    public void QuantilesAndTailsAgree(Model model)
    {
        var family = Distribution.Of(model);
        foreach ((double spread, double probability) in Spreads.SelectMany(spread =>
            ((double[])[1e-9, 0.2, 0.5, 0.999]).Select(p => (spread, p))))
        {
            double deviation = family.Quantile(probability, spread);
            AssertClose(probability, Math.Exp(family.LogCdf(deviation, spread)), 1e-7);
            AssertClose(1 - probability, Math.Exp(family.LogSurvival(deviation, spread)), 1e-7);
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void TheLikelihoodIsTheSlopeOfTheDistributionFunction(Model model)
    {
        var family = Distribution.Of(model);
        double Slope(double deviation, double spread) => family.LogMass(deviation - 1e-5, deviation + 1e-5, spread);

        ExactLikelihood exact = family.Summarize([0.2, -0.4]);
        Assert.Equal(
            Slope(0.1, 0.5) + Slope(-0.5, 0.5) - Slope(0.2, 1.5) - Slope(-0.4, 1.5), exact(0.1, 0.5) - exact(0, 1.5), 1e-6);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void DrawsHaveTheStatedMoments(Model model)
    {
        FittedDistribution population = new(Distribution.Of(model), 1, 0.5);
        RandomStream random = new(1, 0);
        double[] values = [.. Enumerable.Range(0, 200_000).Select(_ => population.Draw(ref random))];
        (Moments plain, Moments linked) = (Moments.Of(values), Moments.Of([.. values.Select(population.Family.Link)]));
        AssertClose(population.Mean, plain.Mean, 0.005);
        AssertClose(population.Family.Sd(population), plain.Sd, 0.01);
        AssertClose(1 + population.Family.MeanDeviation(0.5), linked.Mean, 0.005);
        AssertClose(population.Family.SdOfDeviations(0.5), linked.Sd, 0.01);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void AFitFindsTheDistributionAndFollowsTheUnit(Model model)
    {
        FittedDistribution population = new(Distribution.Of(model), 3, 0.8);
        double[] values = [.. Enumerable.Range(1, 1999).Select(rank => population.Quantile(rank / 2000.0))];
        Estimate Fit(double unit) => Analysis.Estimate(
            Sample.From([.. values.Take(1800)
                .Select(value => new Observation(unit * Math.Max(value, values[599]), value <= values[599]))])
                .WithRanges(Enumerable.Repeat(new RangeResult(unit * values[1799]), 199)),
            new() { Estimator = Estimator.MaximumLikelihood, Model = model },
            Token).Estimate!;

        AssertClose(population.Mean, Fit(1).Mean, 0.005);
        AssertClose(1e-200 * Fit(1).Interval!.Upper!.Value, Fit(1e-200).Interval!.Upper, 1e-6);
    }

    [Theory]
    [InlineData(Model.Normal)]
    [InlineData(Model.Lognormal)]
    public void TheGeneralPathAgreesWithTheTunedOne(Model model)
    {
        var sample = Sample.From(Values("1.2 3.4 0.8 2.5 1.9 <0.5 <0.5 <1 9"));
        AnalysisOptions options =
            new() { Estimator = Estimator.MaximumLikelihood, Model = model, Interval = IntervalMethod.Profile };
        ConfidenceInterval tuned = Analysis.Estimate(sample, options, Token).Estimate!.Interval!;
        ConfidenceInterval general = new GeneralIntervals(
            GeneralFit.Of(Distribution.Of(model), sample.Plain!, []).Value!, sample.Plain!, new(options), Token)
            .ForMean(IntervalMethod.Profile).Value!;
        AssertClose(tuned.Lower!.Value, general.Lower, 1e-5);
        AssertClose(tuned.Upper!.Value, general.Upper, 1e-5);
    }

    /// <summary>From R's pgamma.</summary>
    [Theory]
    [InlineData(0.01, 1e-50, -1.19165394041083, -0.362001269511912)]
    [InlineData(0.5, 30, -4.32046315115951e-08, -16.9573181581288)]
    [InlineData(2, 1, -0.520885807664344, -0.90138771133189)]
    [InlineData(2, 1e-8, -36.1482143206781, 0)]
    [InlineData(30, 400, 0, -11798.8674236436)]
    [InlineData(10000, 0.9, -56.8354861687522, 0)]
    [InlineData(10000, 1.01, -0.172749019536776, -1.84104688482372)]
    public void TheGammasTailsAreRs(double shape, double ratio, double logLower, double logUpper)
    {
        Assert.Equal(logLower, IncompleteGamma.LogLower(shape, Math.Log(ratio)), 1e-9);
        Assert.Equal(logUpper, IncompleteGamma.LogUpper(shape, Math.Log(ratio)), 1e-9);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.3)]
    [InlineData(10_000)]
    public void AnyShapeAndAnyLimitGiveLimitsAroundTheMean(double shape)
    {
        foreach ((int seed, double farLimit) in Seeded(Gen.Select(Gen.Int[0, 9999], AnyOf(1e-300, 0.5, 1e300)), 12))
        {
            Random random = new(seed);
            Observation[] values =
            [
                .. Enumerable.Range(0, 12)
                    .Select(_ => new Observation(
                        Math.Max(1e-300, MathNet.Numerics.Distributions.Gamma.Sample(random, shape, shape)))),
                new(farLimit, IsNondetect: true),
            ];
            Result result = Analysis.Estimate(Sample.From(values), new() { Model = Model.Gamma, Simulations = 100 }, Token);
            Assert.True(
                result.Estimate?.Interval is not null,
                $"{seed}, {farLimit}: {result.Refusal} {string.Join(' ', result.Warnings)}");
            Assert.InRange(
                result.Estimate.Mean,
                result.Estimate.Interval.Lower ?? 0,
                result.Estimate.Interval.Upper ?? double.MaxValue);
        }
    }

    [Fact]
    public void AMethodWithoutAGammaFormSaysSo() => Assert.Equal(
        RefusalKind.WrongModel,
        Analysis.Estimate(
            Sample.From(Values("<1 2 3 4")),
            new() { Estimator = Estimator.Gleit, Model = Model.Gamma },
            Token).Refusal?.Kind);
}

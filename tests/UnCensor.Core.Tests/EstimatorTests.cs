using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using UnCensor.Estimators;

namespace UnCensor.Tests;

/// <summary>Small cases worked by hand, and a slow second implementation of the likelihood.</summary>
public sealed class EstimatorTests
{
    [Fact]
    public void KaplanMeierSharesANondetectAmongTheValuesBelowIt()
    {
        // 6 and 4 keep a fifth each; 1 and 2 share the other three fifths.
        AssertClose(0.2 * 6 + 0.2 * 4 + 0.3 * 2 + 0.3 * 1, Run("1 2 <3 4 6", Estimator.KaplanMeier).Estimate?.Mean);
    }

    [Fact]
    public void WinsorizationPullsInBothEnds()
    {
        // 2 2 3 4 5 5 has mean 3.5 and variance 1.9; v is 4.
        Estimate estimate = Run("<1 2 3 4 5 9", Estimator.Winsor).Estimate!;
        AssertClose(3.5, estimate.Mean);
        AssertClose(Math.Sqrt(1.9) * 5 / 3, estimate.Sd);
    }

    [Fact]
    public void DeltaLognormalPutsAMassAtEachLimit()
    {
        // The logarithms of 2, 4 and 8 have mean ln 4 and SD ln 2.
        AssertClose(
            (0.5 + 1) / 5 + 0.6 * 4 * Math.Exp(Math.Log(2) * Math.Log(2) / 2),
            Run("<0.5 <1 2 4 8", Estimator.DeltaLognormal).Estimate?.Mean);
    }

    [Theory]
    [InlineData("<1 <1 1.5 2 3 7")]
    [InlineData("<5 <2 1 1.5 3 <1 4")]
    [InlineData("<1 <1 <1 <1 <1 <1 <1 2 2 2")]
    public void TheLikelihoodFitMatchesADirectSearch(string text)
    {
        Observation[] values = Values(text);
        (double mean, double logSd) = FindMinimum.OfFunction(
            (mu, lnSigma) =>
                -values.Sum(value => value.IsNondetect ? Math.Log(Normal.CDF(mu, Math.Exp(lnSigma), value.Value))
                    : Normal.PDFLn(mu, Math.Exp(lnSigma), value.Value)), 1, 1, 1e-14, 10_000);
        Estimate estimate = Run(text, Estimator.MaximumLikelihood).Estimate!;
        Assert.Equal(mean, estimate.Mean, 1e-4);
        Assert.Equal(Math.Exp(logSd), estimate.Sd, 1e-4);
    }

    [Fact]
    public void AnIterationThatRunsOutGivesNoEstimate() =>
        Assert.Equal(
            RefusalKind.NotConverged,
            Run("<1 <1 2 3 5", Estimator.Gleit, new() { Gleit = new() { MaxIterations = 2 } }).Refusal?.Kind);

    [Theory]
    [InlineData("<1 <2 3 4 5 6 7 8")]
    [InlineData("1 <2 3 4 5 6 7 8")]
    public void OneLimitMethodsRefuseAnyOtherPattern(string text) =>
        Assert.All(
            [Estimator.BiasCorrected, Estimator.OneStep, Estimator.Winsor],
            estimator => Assert.Equal(RefusalKind.NeedsOneLimit, Run(text, estimator).Refusal?.Kind));

    [Fact]
    public void AValueWithoutALogarithmIsNamedWithItsRow()
    {
        Result result =
            Analysis.Estimate(
                Sample.From([new(1, Row: 4), new(0, Row: 5), new(2, Row: 6)]),
                new() { Estimator = Estimator.Helsel },
                Token);
        Assert.Contains("row 5", result.Refusal?.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void MostlyCensoredDataWarnAndAreRefusedUnderVersion4()
    {
        Assert.Contains(
            Run("<1 <1 <1 <1 2 3 5", Estimator.MaximumLikelihood).Warnings,
            warning => warning.Contains("helsel", StringComparison.Ordinal));
        Assert.Equal(
            RefusalKind.TooMuchCensoring,
            Run("<1 <1 <1 <1 2 3 5", Estimator.MaximumLikelihood, new() { Arithmetic = Arithmetic.V4 }).Refusal?.Kind);
    }

    [Fact]
    public void NotANumberIsNoObservation() => Assert.Throws<ArgumentException>(() => Sample.From([new(double.NaN)]));

    private static Result Run(string text, Estimator estimator, AnalysisOptions? options = null) =>
        Analysis.Estimate(
            Sample.From(Values(text)),
            (options ?? new()) with { Estimator = estimator, Interval = IntervalMethod.None },
            Token);
}

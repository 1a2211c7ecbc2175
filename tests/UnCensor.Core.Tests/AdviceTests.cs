using MathNet.Numerics.Distributions;
using UnCensor.Advice;
using UnCensor.Estimators;

namespace UnCensor.Tests;

public sealed class AdviceTests
{
    private static readonly AnalysisOptions Calibrated = new() { Interval = IntervalMethod.Calibrated };

    [Theory]
    [InlineData(60, 0.2, "mle")]
    [InlineData(20, 0.2, "bias-corrected")]
    [InlineData(60, 0.7, "helsel")]
    public void TheRuleFollowsSizeAndCensoring(int size, double censored, string expected)
    {
        Result result = Analysis.Estimate(Ideal(size, censored, p => LogNormal.InvCDF(0, 1.5, p)), Calibrated, Token);
        Assert.Equal(expected, result.Estimator?.Name);
        Assert.Equal(Model.Lognormal, result.Recommendation?.Model);
    }

    [Fact]
    public void NormalDataGetTheNormalModel() =>
        Assert.Equal(
            Model.Normal, Analysis.Estimate(Ideal(80, 0.1, p => Normal.InvCDF(10, 3, p)), Calibrated, Token).Model);

    [Fact]
    public void TwoClustersFitNoModelAndGetAWarning()
    {
        Result result = Analysis.Estimate(Ideal(60, 0.1, p => p < 0.6 ? 1 + p : 100 + p), Calibrated, Token);
        Assert.DoesNotContain(result.Recommendation!.Checks, check => check.Fits);
        Assert.Equal(Estimator.Helsel, result.Estimator);
        Assert.Contains(result.Warnings, warning => warning.Contains("approximate", StringComparison.Ordinal));
    }

    /// <summary>Three standard errors of 400 samples are 3.3 points.</summary>
    [Theory]
    [InlineData(1, false)]
    [InlineData(3, false)]
    [InlineData(1, true)]
    [InlineData(3, true)]
    public void TheModelCheckRejectsOneTrueModelInTwenty(int limitCount, bool isQuick)
    {
        var population = Benchmarks.Studies.Population.Lognormal(1);
        Random random = new(1);
        int rejected = Enumerable.Range(0, 400).Count(
            seed => Check(population.Observe(30, population.Limits(0.3, limitCount), random), seed) is { Fits: false });
        Assert.InRange(rejected / 400.0, 0.017, 0.083);

        ModelCheck? Check(Sample sample, int seed) =>
            isQuick
                ? ModelChecker.CheckQuickly(sample, Model.Lognormal, seed)
                : ModelChecker.Check(sample, Model.Lognormal, seed, Token);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(IntervalMethod.Calibrated)]
    public void WithTooFewDifferentDetectsTheCheckCannotTell(IntervalMethod? interval)
    {
        Recommendation choice =
            Analysis.Estimate(Sample.From(Values("<0.2 <0.2 1 1 1 0.9 0.9")), new() { Interval = interval }, Token)
                .Recommendation!;
        Assert.Empty(choice.Checks);
        Assert.Contains(choice.Reasons, reason => reason.Contains("cannot tell", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("12 <2 8 9.5 7 11 6 13", IntervalMethod.Calibrated, Model.Lognormal, "from the lognormal model")]
    [InlineData(
        "<1 <1 1 2 3 2 1.5 2.5 3.5 4 1.2 1.8 2.2 2.8 3.1 1.1 1.9 2.1 2.4 1.3 1.4 1.6 1.7 2.3 2.6 2.7 9000",
        IntervalMethod.Classic,
        null,
        "from Student's t")]
    public void TheSpanningIntervalSaysWhatGaveItsLimit(string values, IntervalMethod method, Model? model, string expected)
    {
        Result result = Analysis.Estimate(Sample.From(Values(values)), Calibrated with { Side = Side.Upper }, Token);
        Assert.Equal((method, model), (result.Estimate!.Interval!.Method, result.Estimate.Interval.Model));
        Assert.Contains(result.Warnings, warning => warning.Contains(expected, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("<0.2 <0.2 <0.2 <0.2 <0.2 1 1 1 0.9", Model.Normal, "below the mean with every nondetect at zero, 0.43333")]
    [InlineData(
        "0.001 0.001 0.002 5 6 7 8 9 10 11 12 13", Model.Lognormal, "above the ordinary mean of the results, 6.7503")]
    public void AnImpossibleMeanIsFlagged(string values, Model model, string expected) => Assert.Contains(
        Analysis.Estimate(
            Sample.From(Values(values)), new() { Estimator = Estimator.MaximumLikelihood, Model = model }, Token).Warnings,
        warning => warning.Contains(expected, StringComparison.Ordinal));

    [Fact]
    public void TheTrialFindsTheKnownErrorOfAPlainMean()
    {
        // Without nondetects the estimate is the sample mean, whose error is σ/√n; here σ is √2.
        MethodError error = Analysis.TryMethods(Sample.From(Values("11 12 13 14 15")), Model.Normal, null, Token).Errors[0];
        AssertClose(Math.Sqrt(2.0 / 5), error.RootMeanSquare, 0.04);
        Assert.Equal(0, error.Bias, 0.03);
    }

    [Fact]
    public void TheBoundsPutNondetectsAtZeroAndAtTheirLimits() =>
        Assert.Equal(new SampleBounds(0.25, 4, 1, 2), SampleBounds.Of(Sample.From(Values("<1 <1 <2 4"))));

    [Theory]
    [InlineData(Model.Normal, "below zero")]
    [InlineData(Model.Lognormal, "far above")]
    public void ImplausibleFitsAreFlagged(Model model, string expected) => Assert.Contains(
        Analysis.Estimate(
            Sample.From(Values("<1 <1 <1 1.2 9 60")),
            new() { Estimator = Estimator.MaximumLikelihood, Model = model },
            Token).Warnings,
        warning => warning.Contains(expected, StringComparison.Ordinal));

    /// <summary>Evenly spaced quantiles: the straightest sample that a distribution can give.</summary>
    private static Sample Ideal(int size, double censored, Func<double, double> quantile) =>
        Sample.From(
            [.. Enumerable.Range(0, size).Select(rank => (rank + 0.5) / size)
                .Select(p => new Observation(quantile(Math.Max(p, censored)), p < censored))]);
}

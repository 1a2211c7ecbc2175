using MathNet.Numerics.Distributions;
using UnCensor.Background;
using UnCensor.Numerics;
using UnCensor.Outliers;
using UnCensor.Proucl;
using UnCensor.Wording;

namespace UnCensor.Core.Tests;

/// <summary>ProUCL's table, background limits and outlier tests, beyond the reference cases.</summary>
public sealed class LimitTests
{
    private static readonly Observation[] Skewed = Values("<1 <1 1.2 1.5 2.2 2.9 3.1 4.4 6 7.5 12 30");

    // Hahn and Meeker's one-sided 95/95 factors, as every table of them gives.
    [Theory]
    [InlineData(3, 7.656)]
    [InlineData(10, 2.911)]
    [InlineData(50, 2.065)]
    [InlineData(1000, 1.727)]
    public void TheToleranceFactorIsTheTabulatedOne(int count, double factor) =>
        Assert.Equal(factor, NormalFactors.Exact(new LimitRequirement.Tolerance(0.95), count, 0.95), 0.0006);

    [Fact]
    public void TheExactPredictionFactorKeepsItsConfidence()
    {
        Random random = new(1);
        double factor = NormalFactors.Exact(new LimitRequirement.Prediction(4), 6, 0.9);
        int held = Enumerable.Range(0, 40_000).Count(_ =>
        {
            double[] values = [.. Normal.Samples(random, 0, 1).Take(10)];
            var background = Moments.Of(values.AsSpan(0, 6));
            return values[6..].Max() <= background.Mean + factor * background.Sd;
        });
        Assert.Equal(0.9, held / 40_000.0, 0.005);
    }

    [Fact]
    public void TheHighestResultServesFrom59ResultsOn()
    {
        BackgroundLimit of58 = Find(Ascending(58)).Tolerance, of59 = Find(Ascending(59)).Tolerance;
        Assert.Equal((LimitMethod.Empirical, LimitMethod.Nonparametric, 59), (of58.Method, of59.Method, of59.Upper.Value));
        AssertClose(1 - Math.Pow(0.95, 59), of59.Confidence);
        Assert.InRange(of58.Upper.Value!.Value, 58, 59);
    }

    [Fact]
    public void AMillionResultsGetTheRankThatTheNormalApproximationGives() =>
        Assert.Equal(
            950_000 + 1.645 * Math.Sqrt(1e6 * 0.95 * 0.05), new LimitRequirement.Tolerance(0.95).RankFor(0.95, 1_000_000), 2.0);

    [Theory]
    [InlineData(null, null)]
    [InlineData(Model.Lognormal, IntervalMethod.Calibrated)]
    [InlineData(Model.Gamma, IntervalMethod.Calibrated)]
    [InlineData(Model.Gamma, IntervalMethod.Classic)]
    public void BackgroundLimitsFollowTheUnitAndTheLevel(Model? model, IntervalMethod? interval)
    {
        AnalysisOptions options = new() { Model = model, Interval = interval, Simulations = 500 };
        BackgroundLimits limits = Find(Skewed, options), stricter = Find(Skewed, options with { Level = 0.99 });
        BackgroundLimits inMilli =
            Find(Array.ConvertAll(Skewed, result => result with { Value = 1000 * result.Value }), options);
        AssertClose(1000 * limits.Tolerance.Upper.Value!.Value, inMilli.Tolerance.Upper.Value, 0.01);
        AssertClose(1000 * limits.Prediction.Upper.Value!.Value, inMilli.Prediction.Upper.Value, 0.01);
        Assert.InRange(
            limits.Tolerance.Upper.Value.Value, limits.Percentile.Value!.Value, stricter.Tolerance.Upper.Value!.Value);
    }

    [Fact]
    public void ANondetectAboveEveryDetectDoesNotRaiseTheDefaultLimit() =>
        Assert.Equal(Find(Skewed).Tolerance.Upper, Find([.. Skewed, new(5000, IsNondetect: true)]).Tolerance.Upper);

    [Fact]
    public void ANondetectAboveTheStandardIsCountedBothWays()
    {
        Observation[] results = Values("1 2 3 8 <10");
        var share = Exceedance.Of(Sample.From(results), 5, Find(results), 0.95);

        // R: binom.test(2, 5, alternative = "less").
        Assert.Equal((1, 1, 0.25), (share.Above, share.Undecided, share.Fraction));
        Assert.Equal(0.8107446, share.Upper, 1e-6);
    }

    [Fact]
    public void AFigureThatASmallSampleLacksHasItsReason()
    {
        UclTable table = UclTable.Of(Sample.From(Values("1 2 3 6")), new(), Token).Value!;
        AssertClose(3 + 2.353363 * Math.Sqrt(14.0 / 3 / 4), table.Limit(UclKind.T).Value, 1e-6);
        Assert.Contains("at least 5", table.Limit(UclKind.AdjustedGamma).Refusal!.Message, StringComparison.Ordinal);
        Assert.Contains("at least 5", table.Limit(UclKind.BootstrapT).Refusal!.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void TheGammaTestsRejectOneGammaSampleInTwenty()
    {
        Random random = new(2);
        GammaTests[] tests = [.. Enumerable.Range(0, 10_000)
            .Select(_ =>
                GammaTests.Of([.. Gamma.Samples(random, 0.64, 1).Take(25).Select(value => Math.Log(value)).Order()]))];
        Assert.InRange(tests.Count(test => test.AndersonDarling > test.AndersonDarlingCritical), 430, 570);
        Assert.InRange(tests.Count(test => test.KolmogorovSmirnov > test.KolmogorovSmirnovCritical), 430, 570);
    }

    // For three values the p-value is (3/π)·arctan(√3·(1 − r)/(1 + r)).
    [Fact]
    public void DixonsTestOfThreeValuesHasItsClosedForm() =>
        Assert.Equal(3 / Math.PI * Math.Atan(Math.Sqrt(3) * 0.1 / 1.9), Dixon.PValue(0.9, 3), 1e-6);

    [Theory]
    [InlineData(Model.Normal, true)]
    [InlineData(Model.Lognormal, false)]
    public void SkewedDataOnTheRawScaleGetAWarning(Model model, bool warns)
    {
        List<Caution> warnings = [];
        OutlierTest test = OutlierTest.Of(Skewed, new() { Model = model }, null, warnings).Value!;
        Assert.Equal((warns, warns ? 1 : 0), (warnings.Contains(new Caution.SkewedForOutliers()), test.Count));
    }

    private static Observation[] Ascending(int count) =>
        [.. Enumerable.Range(1, count).Select(value => new Observation(value))];

    private static BackgroundLimits Find(Observation[] results, AnalysisOptions? options = null) =>
        BackgroundFinder.Find(Sample.From(results), options ?? new(), new(), [], Token).Value!;
}

using UnCensor.Estimators;

namespace UnCensor.Tests;

public sealed class RangeTests
{
    private static readonly Sample Mixed = Sample.From(Values("<0.5 1.2 3.4 2")).WithRanges([new(0.3, 1), new(5), new(5)]);

    /// <summary>From survreg with type interval2.</summary>
    [Fact]
    public void TheLikelihoodUsesEveryKind()
    {
        Estimate fit = Analysis.Estimate(
            Mixed, new() { Estimator = Estimator.MaximumLikelihood, Model = Model.Lognormal }, Token).Estimate!;
        AssertClose(0.73061853829159, fit.LogMean, 1e-6);
        AssertClose(1.45675292292579, fit.LogSd, 1e-6);
    }

    [Fact]
    public void TheDefaultNamesTheModelThatItsLimitRestsOn()
    {
        Result result = Analysis.Estimate(Mixed, new() { Side = Side.Upper }, Token);
        Assert.True(result.Estimate!.Mean > (1.2 + 3.4 + 2 + 0.3 + 5 + 5) / 7);
        Assert.Equal(Model.Lognormal, result.Estimate.Interval!.Model);
        Assert.Contains("rest on the lognormal model", result.Warnings[0], StringComparison.Ordinal);
    }

    // By hand: the two lowest results share the cell from 0.3 to 0.5, and every other result has a cell of its own.
    [Fact]
    public void TurnbullBoundsTheMeanFromBelow()
    {
        Estimate estimate = Analysis.Estimate(Mixed, new() { Estimator = Estimator.Turnbull }, Token).Estimate!;
        Assert.True(estimate.IsLowerBound);
        AssertClose((2 * 0.3 + 1.2 + 2 + 3.4 + 2 * 5) / 7, estimate.Mean, 1e-7);
        Assert.Equal(2, estimate.Details.Single(detail => detail.Key == "median").Value);
    }

    [Fact]
    public void WithNondetectsAloneTurnbullIsKaplanMeier()
    {
        var sample = Sample.From(Values("0.4 <1 1 <2 1.5 3 <5 7"));
        double Mean(Estimator method) => Analysis.Estimate(sample, new() { Estimator = method }, Token).Estimate!.Mean;

        AssertClose(Mean(Estimator.KaplanMeier), Mean(Estimator.Turnbull), 1e-7);
    }
}

using CsCheck;
using UnCensor.Advice;
using UnCensor.Benchmarks.Studies;
using UnCensor.Estimators;

namespace UnCensor.Tests;

/// <summary>The fill-in mean and its empirical limits.</summary>
public sealed class DefaultAnswerTests
{
    private const int Cases = 300;

    private static readonly AnalysisOptions Ucl = new() { Side = Side.Upper };

    /// <summary>Skewed or not, with any limits; a third of them reach below zero.</summary>
    private static readonly Gen<Observation[]> AnySample =
        from scores in Gen.Int[-2000, 2000].ArrayUnique[3, 30]
        from sigma in AnyOf(0.05, 0.5, 2)
        from limits in Gen.Int[-2000, 4000].Array[0, 12]
        from shift in AnyOf(0, 0, 0.9)
        select (Observation[])
        [
            .. scores.Select(score => new Observation(Math.Exp(sigma * score / 1000) - shift)),
            .. limits.Select(score => new Observation(Math.Exp(sigma * score / 1000) - shift, IsNondetect: true)),
        ];

    /// <summary>From R: survreg for the fit, integrate for the fill-ins, and then the formula of docs/methods.md.</summary>
    [Theory]
    [InlineData("5.1 <1 3.2 4.4", 0.95, 3.349876, 1.936826, 1.018385, 10.05743)]
    [InlineData("12 <2 8 9.5 7 11 6 13", 0.95, 8.514303, 3.703246, 5.9732, 16.10323)]
    [InlineData("1.2 3.4 0.8 2.5 1.9 <0.5 <0.5 <1 <20", 0.99, 1.376902, 1.224188, 0, 6.43417)]
    [InlineData("0.4 -0.3 0 2.2 <0.1 7.5 1.1 3", 0.9, 1.744052, 2.597243, 0.4435849, 6.324716)]
    [InlineData("10 11 12 13 14", 0.95, 12, 1.581139, 10.49256, 13.96610)]
    public void ItAgreesWithR(string values, double level, double mean, double sd, double lower, double upper)
    {
        Estimate estimate = Answer(Values(values), Ucl with { Level = level });
        Assert.Equal(IntervalMethod.Empirical, estimate.Interval?.Method);
        AssertClose(mean, estimate.Mean, 1e-6);
        AssertClose(sd, estimate.Sd, 1e-6);
        AssertClose(upper, estimate.Interval?.Upper, 1e-6);
        AssertClose(lower, Answer(Values(values), new() { Level = level, Side = Side.Lower }).Interval?.Lower, 1e-6);
    }

    [Fact]
    public void AChangeOfUnitChangesOnlyTheUnit()
    {
        foreach ((Observation[] values, double factor) in Seeded(
            Gen.Select(AnySample, AnyOf(1e-140, 1e-3, 7.5, 1e140)), Cases))
        {
            Estimate before = Answer(values), after =
                Answer([.. values.Select(value => value with { Value = value.Value * factor })]);
            Assert.All(
                FiguresOf(before).Zip(FiguresOf(after)),
                pair => Assert.Equal(pair.First, pair.Second / factor, 1e-7 * before.Sd));
        }
    }

    [Fact]
    public void AHigherLevelNeverNarrowsIt()
    {
        foreach ((Observation[] values, Side side) in Seeded(Gen.Select(AnySample, AnyOf(Enum.GetValues<Side>())), Cases))
        {
            ConfidenceInterval[] intervals = [.. ((double[])[0.5, 0.6, 0.9, 0.95, 0.951, 0.99, 0.999999])
                .Select(level => Answer(values, new() { Level = level, Side = side }).Interval!)];
            Assert.All(
                intervals.Zip(intervals.Skip(1)),
                pair => Assert.False(pair.Second.Upper < pair.First.Upper || pair.Second.Lower > pair.First.Lower));
        }
    }

    /// <summary>
    /// The places where a jump would hide are zero, the limits and the other values, so a detect steps across each.
    /// </summary>
    [Fact]
    public void ASmallChangeInOneValueNeverMakesItJump()
    {
        const double Step = 1e-9;
        foreach (Observation[] values in Seeded(AnySample, Cases))
        {
            foreach (double place in values.Select(value => value.Value).Append(0))
            {
                Estimate below = Answer([.. values, new(place - Step)]), at = Answer([.. values, new(place)]);
                Estimate above = Answer([.. values, new(place + Step)]);
                Assert.All(
                    FiguresOf(at).Zip(FiguresOf(below), FiguresOf(above)),
                    three => Assert.InRange(
                        Math.Abs(three.Second - three.First) + Math.Abs(three.Third - three.First), 0, 1e-5 * at.Sd));
            }
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData(Model.Normal)]
    public void TheMeanIsPossible(Model? model)
    {
        foreach (Observation[] values in Seeded(AnySample, Cases)
            .Where(values => values.All(value => !value.IsNondetect || value.Value > 0)))
        {
            double atZero = values.Average(value => value.IsNondetect ? 0 : value.Value), atLimits =
                values.Average(value => value.Value);
            Assert.InRange(Answer(values, new() { Model = model }).Mean, atZero - 1e-12, atLimits + 1e-12);
        }
    }

    [Fact]
    public void NondetectsFarAboveTheDetectsAddNoConfidence()
    {
        Observation[] detects = Values("1 2 3 5");
        double alone = Answer(detects, Ucl).Interval!.Upper!.Value;
        Assert.InRange(
            Answer([.. detects, .. Enumerable.Repeat(new Observation(1e4, true), 200)], Ucl).Interval!.Upper!.Value,
            0.85 * alone,
            2 * alone);
    }

    /// <summary>Three standard errors of 1600 samples are 1.6 points.</summary>
    [Theory]
    [InlineData(0.5, Side.Upper)]
    [InlineData(1.5, Side.Upper)]
    [InlineData(0.5, Side.Lower)]
    [InlineData(1.5, Side.Lower)]
    public void ItCoversLognormalData(double sigma, Side side) => Assert.InRange(
        Trials.Draw([Population.Lognormal(sigma)], repeats: 100, seed: 3).Average(trial =>
            trial.Population.IsWithin(Analysis.Estimate(trial.Sample, new() { Side = side }, Token).Estimate?.Interval)
                ? 1
                : 0),
        0.934,
        1);

    [Theory]
    [InlineData("5.1 <1 3.2 4.4", "exceeds the highest detect. With about")]
    [InlineData("1 2 1 3 2 1 2 900", "highest result alone")]
    [InlineData("1 1.1 1.2 <1 <1 <1 <1 <1 <1 <1 <1 <1", "filled in for nondetects")]
    public void DoubtsAreVoiced(string values, string expected) => Assert.Contains(
        Analysis.Estimate(Sample.From(Values(values)), Ucl, Token).Warnings,
        warning => warning.Contains(expected, StringComparison.Ordinal));

    [Theory]
    [InlineData("5 5 5")]
    [InlineData("5 5 5 <5 <9")]
    [InlineData("0 0 0 <1")]
    public void EqualValuesAreRefused(string values) =>
        Assert.Equal(RefusalKind.NoSpread, Analysis.Estimate(Sample.From(Values(values)), null, Token).Refusal?.Kind);

    [Fact]
    public void ASummaryAndTheOldArithmeticKeepTheirOwnDefaults()
    {
        Assert.Equal(
            IntervalMethod.Calibrated,
            Analysis.Estimate(Sample.FromSummary(20, 4, 15, 20, 8), null, Token).Estimate?.Interval?.Method);
        Assert.Equal(
            IntervalMethod.Classic, Answer(Values("<1 2 3 4 7"), new() { Arithmetic = Arithmetic.V4 }).Interval?.Method);
    }

    [Fact]
    public void TheAlternativesNameTheirModels()
    {
        // The mean is 12 and its standard error √0.5. Student's t is 2.131847, and Chebyshev's multiplier √19.
        IReadOnlyList<Alternative> others = Analysis.Alternatives(Sample.From(Values("10 11 12 13 14")), Ucl);
        Assert.Equal([null, null, Model.Normal, Model.Lognormal, Model.Gamma], others.Select(other => other.Model));
        Assert.Equal(Estimator.KaplanMeier, others[0].Estimator);
        AssertClose(12 + 2.131847 * Math.Sqrt(0.5), others[0].Interval.Upper, 1e-6);
        AssertClose(12 + Math.Sqrt(9.5), others[1].Interval.Upper);
    }

    private static Estimate Answer(Observation[] values, AnalysisOptions? options = null)
    {
        Result result = Analysis.Estimate(Sample.From(values), options, Token);
        Assert.True(
            result.Estimate?.Interval is not null, $"{result.Refusal} {string.Join(' ', [.. result.Warnings, .. values])}");
        return result.Estimate;
    }

    private static double[] FiguresOf(Estimate estimate) =>
        [estimate.Mean, estimate.Sd, estimate.Interval!.Lower!.Value, estimate.Interval.Upper!.Value];
}

using CsCheck;
using UnCensor.Estimators;

namespace UnCensor.Tests;

/// <summary>
/// What every estimator must do. One added to <see cref="Estimator.All"/> is tested here without further ado.
/// </summary>
public sealed class ConformanceTests
{
    private const int Cases = 40;

    private static readonly Gen<Observation[]> OneLimit =
        from detects in Gen.Int[1001, 50_000].ArrayUnique[8, 40]
        from nondetects in Gen.Int[0, 4]
        select (Observation[])[.. detects.Select(value => new Observation(value / 1000.0)),
            .. Enumerable.Repeat(new Observation(1, true), nondetects)];

    private static readonly Gen<Observation[]> AnyLimits =
        from start in OneLimit
        from limits in Gen.Int[2, 20].Array[0, 3]
        select (Observation[])[.. start, .. limits.Select(limit => new Observation(limit + 0.0005, true))];

    public static MatrixTheoryData<string, Model> Methods =>
        new(Estimator.All.Select(estimator => estimator.Name), [Model.Normal, Model.Lognormal]);

    [Theory]
    [MemberData(nameof(Methods))]
    public void RowOrderDoesNotMatter(string method, Model model)
    {
        foreach (Observation[] values in SamplesFor(method))
        {
            Observation[] shuffled = [.. values];
            new Random(values.Length).Shuffle(shuffled);
            AssertCarried(Estimate(values, method, model), Estimate(shuffled, method, model), 1, 0);
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void AChangeOfUnitsCarriesThrough(string method, Model model)
    {
        foreach ((Observation[] values, double factor) in SamplesFor(method)
            .Zip(Seeded(AnyOf<double>(1e-290, 1e-3, 7.5, 1e290), Cases)))
        {
            AssertCarried(
                Estimate(values, method, model),
                Estimate([.. values.Select(value => value with { Value = value.Value * factor })], method, model),
                factor,
                0);
        }
    }

    public static TheoryData<string> OnTheNormalScale =>
        [.. Estimator.All.Where(estimator => estimator.Traits.ScaleFor(Model.Normal) == Model.Normal)
            .Select(estimator => estimator.Name)];

    [Theory]
    [MemberData(nameof(OnTheNormalScale))]
    public void AShiftCarriesThroughOnTheNormalScale(string method)
    {
        foreach ((Observation[] values, double shift) in SamplesFor(method)
            .Zip(Seeded(AnyOf<double>(-40.0, 3, 1e9), Cases)))
        {
            AssertCarried(
                Estimate(values, method, Model.Normal),
                Estimate([.. values.Select(value => value with { Value = value.Value + shift })], method, Model.Normal),
                1,
                shift);
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void RawAndSummaryInputAgree(string method, Model model)
    {
        Estimator estimator = Named(method);
        Model scale = estimator.Traits.ScaleFor(model);
        foreach (Observation[] values in Seeded(OneLimit, Cases))
        {
            double[] detects = [.. values.Where(value => !value.IsNondetect)
                .Select(value => scale == Model.Lognormal ? Math.Log(value.Value) : value.Value)];
            double mean = detects.Average(), variance =
                detects.Sum(value => (value - mean) * (value - mean)) / (detects.Length - 1);
            Result summarized = Analysis.Estimate(
                Sample.FromSummary(values.Length, values.Length - detects.Length, 1, mean, variance, scale),
                Options(method, model),
                Token);
            if (estimator.Traits.NeedsRawData)
            {
                Assert.Equal(RefusalKind.NeedsRawData, summarized.Refusal?.Kind);
            }
            else
            {
                AssertCarried(Estimate(values, method, model), summarized.Estimate!, 1, 0);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void TwoDetectsAreRefusedWithThatReason(string method, Model model) =>
        Assert.Equal(
            RefusalKind.TooFewDetects,
            Analysis.Estimate(Sample.From(Values("<1 <1 2 3")), Options(method, model), Token).Refusal?.Kind);

    [Theory]
    [MemberData(nameof(Methods))]
    public void EveryMethodHasDebugPages(string method, Model model) =>
        Assert.NotEmpty(
            Analysis.Estimate(Sample.From(Values("<1 2 3 4.5 6 9")), Options(method, model) with { Debug = true },
                Token).Estimate!.DebugPages);

    [Theory]
    [MemberData(nameof(Methods))]
    public void AwkwardDataGiveFiniteNumbersOrAReason(string method, Model model)
    {
        Gen<Observation> awkward = Gen.Select(
            AnyOf<double>(0, -1, 1, 1, 2, 1 + 1e-15, 1e-300, 1e300, 1e9, 1e9 + 1, 5e-324, 1.7e308),
            Gen.Int[0, 3],
            (value, chance) => new Observation(value, chance == 0));
        foreach ((Observation[] values, IntervalMethod interval) in Seeded(
            Gen.Select(awkward.Array[0, 9], Gen.Enum<IntervalMethod>()), 150))
        {
            Result result = Analysis.Estimate(
                Sample.From(values),
                Options(method, model) with
                {
                    Interval = interval,
                    Simulations = 100,
                    Gleit = new() { MaxIterations = 10_000 },
                },
                Token);
            Assert.True(
                result.Estimate is { } estimate
                    ? double.IsFinite(estimate.Mean) && double.IsFinite(estimate.Sd)
                    : result.Refusal!.Message.Length > 0);
            Assert.False(
                result.Estimate is { Interval: null } && interval != IntervalMethod.None && result.Warnings.Count == 0,
                "A missing interval needs a warning.");
        }
    }

    private static Estimator Named(string method) => Estimator.All.Single(estimator => estimator.Name == method);

    private static IEnumerable<Observation[]> SamplesFor(string method) =>
        Seeded(Named(method).Traits.NeedsOneLimit ? OneLimit : AnyLimits, Cases);

    private static AnalysisOptions Options(string method, Model model) =>
        new()
        {
            Estimator = Named(method),
            Model = model,
            Interval = Named(method).Traits.Family == EstimatorFamily.Lognormal
            ? IntervalMethod.None
            : IntervalMethod.Classic
        };

    private static Estimate Estimate(Observation[] values, string method, Model model) =>
        Assert.IsType<Estimate>(Analysis.Estimate(Sample.From(values), Options(method, model), Token).Estimate);

    private static void AssertCarried(Estimate original, Estimate changed, double factor, double shift)
    {
        // A value near 1e9 is stored to about 1e-7.
        double tolerance = factor * (1e-8 * original.Sd + 1e-14 * Math.Abs(shift));
        Assert.Equal(original.Mean * factor + shift, changed.Mean, tolerance);
        Assert.Equal(original.Sd * factor, changed.Sd, tolerance);
        Assert.Equal(original.Interval?.Upper * factor + shift ?? 0, changed.Interval?.Upper ?? 0, 10 * tolerance);
    }
}

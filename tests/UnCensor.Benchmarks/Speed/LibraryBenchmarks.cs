using BenchmarkDotNet.Attributes;
using MathNet.Numerics.Distributions;
using UnCensor.Estimators;
using UnCensor.Proucl;

namespace UnCensor.Benchmarks.Speed;

/// <summary>One analysis of 50 raw lognormal values, about 30% of them censored.</summary>
[MemoryDiagnoser]
public class LibraryBenchmarks
{
    private static readonly AnalysisOptions Calibrated =
        new() { Estimator = Estimator.MaximumLikelihood, Model = Model.Lognormal };
    private static readonly AnalysisOptions FitAlone = Calibrated with { Interval = IntervalMethod.None };

    private readonly Observation[] _values =
        [.. LogNormal.Samples(new Random(1), 0, 1).Take(50)
            .Select(value => new Observation(Math.Max(value, 0.6), value <= 0.6))];

    [Benchmark]
    public Result Default() => Analysis.Estimate(Sample.From(_values));

    [Benchmark]
    public Result Fit() => Analysis.Estimate(Sample.From(_values), FitAlone);

    /// <summary>Both intervals, for the mean and for the mean of the logarithms.</summary>
    [Benchmark]
    public Result CalibratedInterval() => Analysis.Estimate(Sample.From(_values), Calibrated);

    [Benchmark]
    public Result GammaFit() => Analysis.Estimate(Sample.From(_values), FitAlone with { Model = Model.Gamma });

    [Benchmark]
    public Result GammaCalibratedInterval() =>
        Analysis.Estimate(Sample.From(_values), Calibrated with { Model = Model.Gamma });

    /// <summary>Every row, with the bootstraps and the tests of fit.</summary>
    [Benchmark]
    public double ProuclTable()
    {
        UclTable table = UclTable.Of(Sample.From(_values), new(), default).Value!;
        return table.Kinds.Sum(kind => table.Limit(kind).Value!.Value);
    }
}

using System.Buffers;
using UnCensor.Numerics;

namespace UnCensor;

/// <summary>A sample on one scale, plain or logarithmic: what every estimator works on.</summary>
internal sealed class ScaledSample
{
    private readonly double[]? _detects;
    private double[]? _sorted;

    /// <summary>The sample that these are the logarithms of, whose one sort serves both.</summary>
    private ScaledSample? _unlogged;

    private ScaledSample(double[]? detects, Moments moments, double[] limits, int[] limitCounts)
    {
        _detects = detects;
        Detected = moments;
        Limits = limits;
        LimitCounts = limitCounts;
        foreach (int count in limitCounts)
        {
            NondetectCount += count;
        }

        HasOneLimit = limits.Length == 0 || (limits.Length == 1 && (detects is null || NoneBelow(detects, limits[0])));
    }

    public Moments Detected { get; }

    /// <summary>The distinct limits, ascending.</summary>
    public double[] Limits { get; }

    /// <summary>The number of nondetects at each of <see cref="Limits"/>.</summary>
    public int[] LimitCounts { get; }

    public int NondetectCount { get; }

    public int DetectCount => Detected.Count;

    public int Count => DetectCount + NondetectCount;

    public bool IsSummary => _detects is null;

    /// <summary>At most one limit, with no detect below it.</summary>
    public bool HasOneLimit { get; }

    /// <summary>The detects, ascending. Sorted on first use, since the likelihood methods never need it.</summary>
    public double[] SortedDetects => _sorted ??= _unlogged is not null
        ? Logarithms(_unlogged.SortedDetects)
        : Sorted(_detects ?? throw new InvalidOperationException("A summary has no single values."));

    /// <summary>In no particular order; empty for a summary.</summary>
    public ReadOnlySpan<double> Detects => _detects;

    /// <summary>Null without detects, or for a summary.</summary>
    public double? LargestDetect => _detects is { Length: > 0 } ? _detects.Max() : null;

    /// <summary>The largest detect or limit of a sample with at least one observation.</summary>
    public double Largest => Math.Max(LargestDetect ?? double.MinValue, Limits.Length > 0 ? Limits[^1] : double.MinValue);

    /// <summary>Takes over both arrays; <paramref name="limits"/> has one entry per nondetect.</summary>
    public static ScaledSample Of(double[] detects, double[] limits)
    {
        limits = Sorted(limits);
        int distinct = 0;
        for (int i = 0; i < limits.Length; i++)
        {
            distinct += i == 0 || limits[i] != limits[i - 1] ? 1 : 0;
        }

        double[] values = new double[distinct];
        int[] counts = new int[distinct];
        for (int i = 0, slot = -1; i < limits.Length; i++)
        {
            slot += i == 0 || limits[i] != limits[i - 1] ? 1 : 0;
            values[slot] = limits[i];
            counts[slot]++;
        }

        return new ScaledSample(detects, Moments.Of(detects), values, counts);
    }

    public static ScaledSample Summary(Moments detected, int nondetectCount, double limit) =>
        nondetectCount > 0 ? new(null, detected, [limit], [nondetectCount]) : new(null, detected, [], []);

    public static ScaledSample Pool(IReadOnlyCollection<ScaledSample> parts) =>
        Of([.. parts.SelectMany(part => part._detects!)], [.. parts.SelectMany(part => part.LimitOfEachNondetect())]);

    public double[] LimitOfEachNondetect()
    {
        double[] each = new double[NondetectCount];
        for (int j = 0, start = 0; j < Limits.Length; start += LimitCounts[j++])
        {
            each.AsSpan(start, LimitCounts[j]).Fill(Limits[j]);
        }

        return each;
    }

    public ScaledSample ToLogarithms()
    {
        double[] logs = Logarithms(_detects!);
        return new ScaledSample(logs, Moments.Of(logs), Logarithms(Limits), LimitCounts) { _unlogged = this };
    }

    /// <summary>
    /// The logarithms of the values as multiples of a floor, with anything lower raised to it. They have no single
    /// values.
    /// </summary>
    public ScaledSample ToLogarithms(double floor)
    {
        double[] logs = ArrayPool<double>.Shared.Rent(DetectCount);
        for (int i = 0; i < DetectCount; i++)
        {
            logs[i] = LogOfMultiple(_detects![i]);
        }

        var moments = Moments.Of(logs.AsSpan(0, DetectCount));
        ArrayPool<double>.Shared.Return(logs);
        return new ScaledSample(null, moments, Array.ConvertAll(Limits, LogOfMultiple), LimitCounts);

        double LogOfMultiple(double value) => Math.Log(Math.Clamp(value / floor, 1, double.MaxValue));
    }

    /// <param name="transform">It must keep the order.</param>
    public ScaledSample Transformed(Func<double, double> transform) =>
        Of(
            [.. _detects!.Select(transform)],
            [.. Limits.SelectMany((limit, j) => Enumerable.Repeat(transform(limit), LimitCounts[j]))]);

    /// <summary>The same counts and limits, with other moments for the detects.</summary>
    public ScaledSample With(Moments detected) => new(null, detected, Limits, LimitCounts);

    private static double[] Logarithms(double[] values)
    {
        double[] logs = new double[values.Length];
        for (int i = 0; i < logs.Length; i++)
        {
            logs[i] = Math.Log(values[i]);
        }

        return logs;
    }

    private static bool NoneBelow(double[] values, double limit)
    {
        foreach (double value in values)
        {
            if (value < limit)
            {
                return false;
            }
        }

        return true;
    }

    private static double[] Sorted(double[] values)
    {
        for (int i = 1; i < values.Length; i++)
        {
            if (values[i] < values[i - 1])
            {
                double[] copy = [.. values];
                Array.Sort(copy);
                return copy;
            }
        }

        return values;
    }
}

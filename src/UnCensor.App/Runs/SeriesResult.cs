using UnCensor.App.Wording;
using UnCensor.Data;

namespace UnCensor.App.Runs;

/// <summary>What a command found for one series.</summary>
internal abstract class SeriesResult(Series series)
{
    public Series Series { get; } = series;

    /// <summary>Of the reading and the method together.</summary>
    public IReadOnlyList<string> Warnings { get; protected init; } = series.Warnings;

    /// <summary>Why there is no answer.</summary>
    public Refusal? Refusal { get; protected init; }

    public string? Error => Refusal is { } refusal ? Remedies.Explain(refusal, Series) : null;

    /// <summary>Whether the results above a range or between two limits count.</summary>
    public bool UsesRanges { get; protected init; }

    public int RangeCount => UsesRanges ? Series.Sample.Ranges.Count : 0;

    /// <summary>A figure with its unit.</summary>
    public string Amount(double value) =>
        Phrases.Beside(value, Series.Sample.Plain?.Detected.Sd ?? 0) + (Series.Unit is { } unit ? $" {unit}" : "");
}

using UnCensor.Data;

namespace UnCensor.App.Common;

/// <summary>An upper confidence limit held against a regulatory standard.</summary>
public sealed class Verdict
{
    private const int MostRowsNamed = 10;

    private readonly ConfidenceInterval? _interval;
    private readonly bool _isEveryResultBelow;

    internal Verdict(double standard, ConfidenceInterval? interval, Series series)
    {
        Sample sample = series.Sample;
        Standard = standard;
        _interval = interval is { Upper: not null } ? interval : null;
        _isEveryResultBelow = series is { Refusal: null, NondetectsWithoutLimit: 0, Observations.Count: > 0, Sample.Ranges.Count: 0 }
            && series.Observations.All(result => result.IsNondetect ? result.Value <= standard : result.Value < standard);
        if (sample.Limits.Count > 0 && sample.Limits[^1] > standard)
        {
            RowsWithHigherLimit = [.. series.Observations.Where(result => result.IsNondetect && result.Value > standard)
                .Select(result => result.Row)];
            string rows = string.Join(", ", RowsWithHigherLimit.Take(MostRowsNamed))
                + (RowsWithHigherLimit.Count > MostRowsNamed ? " and more" : "");
            Warning = $"A detection limit ({Figures.Plain(sample.Limits[^1])}) exceeds the standard, so "
                + RowsWithHigherLimit.Count switch
                {
                    0 => "some nondetects",
                    1 => $"the nondetect in row {rows}",
                    int count => $"{count} nondetects (rows {rows})",
                } + " may lie above the standard too.";
        }
    }

    public double Standard { get; }

    /// <summary>Null without an upper limit.</summary>
    public bool? IsBelow => _interval is null ? null : _interval.Upper < Standard;

    /// <summary>Of the nondetects whose limit is above the standard.</summary>
    internal IReadOnlyList<int> RowsWithHigherLimit { get; } = [];

    internal string? Warning { get; }

    internal string Short => IsBelow switch
    {
        true => "below",
        false => "NOT below",
        null =>
        _isEveryResultBelow ? "no UCL; all below" : "unknown"
    };

    internal string Sentence => _interval switch
    {
        null => $"There is no upper confidence limit to hold against the standard of {Figures.Plain(Standard)}."
            + (_isEveryResultBelow ? " Every result lies below it." : ""),
        { Side: Side.Two } => $"The upper end of the two-sided {Names.Level(_interval.Level)} interval{Comparison} "
            + "A rule that asks for a one-sided limit (UCL) needs --side upper.",
        _ => $"The {Names.Level(_interval.Level)} upper limit{Comparison}",
    };

    private string Comparison =>
        $", {Figures.Show(_interval!.Upper!.Value)}, is {Short} the standard of {Figures.Plain(Standard)}.";
}

namespace UnCensor.App.Common;

/// <summary>An upper confidence limit held against a regulatory standard.</summary>
public sealed class Verdict
{
    private readonly ConfidenceInterval? _interval;

    internal Verdict(double standard, ConfidenceInterval? interval, Sample sample)
    {
        Standard = standard;
        _interval = interval is { Upper: not null } ? interval : null;
        if (sample.Limits.Count > 0 && sample.Limits[^1] > standard)
        {
            Warning = $"A detection limit ({Figures.Plain(sample.Limits[^1])}) exceeds the standard, "
                + "so some nondetects may lie above the standard too.";
        }
    }

    public double Standard { get; }

    /// <summary>Null without an upper limit.</summary>
    public bool? IsBelow => _interval is null ? null : _interval.Upper < Standard;

    internal string? Warning { get; }

    internal string Short => IsBelow switch { true => "below", false => "NOT below", null => "unknown" };

    internal string Sentence => _interval is null
        ? $"There is no upper confidence limit to hold against the standard of {Figures.Plain(Standard)}."
        : (_interval.Side == Side.Two
        ? $"The upper end of the two-sided {Names.Level(_interval.Level)} interval" : $"The {Names.Level(_interval.Level)} upper limit")
            + $", {Figures.Show(_interval.Upper!.Value)}, is {Short} the standard of {Figures.Plain(Standard)}."
            + (_interval.Side == Side.Two ? " A rule that asks for a one-sided limit (UCL) needs --side upper." : "");
}

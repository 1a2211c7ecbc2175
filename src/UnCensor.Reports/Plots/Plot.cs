namespace UnCensor.Reports.Plots;

/// <summary>A picture, before it is drawn in characters or as SVG.</summary>
public abstract record Plot(string Title);

public enum Stroke
{
    Detects,

    /// <summary>Each at its limit, pointing down.</summary>
    Nondetects,
    /// <summary>Each at the top of the range, pointing up.</summary>
    Above,

    /// <summary>Each in the middle between its limits.</summary>
    Between,

    Fitted,

    /// <summary>A level line at each point's y.</summary>
    Level,

    /// <summary>Level from each point to the next.</summary>
    Steps,

    /// <summary>An upright line at each point's x.</summary>
    Limits,
}

public sealed record Layer(Stroke Stroke, string Legend, IReadOnlyList<(double X, double Y)> Points)
{
    /// <summary>Tells the steps or the levels of one plot apart, counting from 0.</summary>
    public int Variant { get; init; }
}

public sealed record XyPlot(string Title, Scale X, Scale Y, IReadOnlyList<Layer> Layers) : Plot(Title);

/// <param name="IsNondetect">The row has no detect, and <paramref name="Value"/> is its highest limit.</param>
public sealed record IntervalRow(string Label, double Value, double? Lower, double? Upper, bool IsNondetect = false);

/// <param name="Reference">A standard, drawn as an upright line.</param>
public sealed record IntervalPlot(string Title, Scale X, IReadOnlyList<IntervalRow> Rows, double? Reference = null) : Plot(Title);

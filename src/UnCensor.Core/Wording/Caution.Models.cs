namespace UnCensor.Wording;

// Doubts about ranges, and about the distributions that are normal on no scale.
internal abstract partial record Caution
{
    public sealed record RestsOnModel(Model Model) : Caution(
        "Results above the range of the method set the mean no upper bound, "
            + $"so the mean and its limits rest on the {Model.Name} model. "
            + "The geometric mean and the lower percentiles depend on it far less.");

    public sealed record MeanUnbounded() : Caution(
        "Without a model, results above the range of the method set the mean no upper bound. "
            + "The figure given is the least that it can be.");

    public sealed record MeanWithinRange(double Least, double Most) : Caution(
        $"The data place this mean between {Figures.Show(Least)} and {Figures.Show(Most)}. "
            + "The figure given is the middle.");

    public sealed record RangesNotCalibrated() : Caution(
        "Results above a range or between two limits cannot be simulated, "
            + "so the profile interval stands in for the calibrated one.");

    public sealed record FillInsRaised(int Count, double Floor) : Caution(
        $"Gamma ROS raised {Figures.Count(Count, "fill-in")} to {Figures.Plain(Floor)}, as ProUCL does in any unit. "
            + "Its figures therefore change with the unit.");
}

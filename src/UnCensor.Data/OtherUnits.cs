using UnCensor.Data.Cells;

namespace UnCensor.Data;

/// <summary>Relates the series that an analyte was split into because its results have several units.</summary>
public static class OtherUnits
{
    public static bool Separate(Series series, Series other) =>
        series.Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase)
        && string.Equals(series.Basis, other.Basis, StringComparison.OrdinalIgnoreCase)
        && !string.Equals(series.Unit, other.Unit, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether --unit would bring the two together.</summary>
    public static bool AreConvertible(Series series, Series other) =>
        series.Unit is not null && other.Unit is not null && Units.Shift(other.Unit, series.Unit) is not null;
}

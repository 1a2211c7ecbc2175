using UnCensor.Data.Layouts;
using UnCensor.Data.Selection;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Standards;

/// <summary>Reads a table of standards, in any format that data can have.</summary>
public static class StandardsFile
{
    private static readonly string[] AnalyteNames =
        ["analyte", "parameter", "substance", "chemical", "constituent", "name"];
    private static readonly string[] StandardNames =
        ["standard", "criterion", "guideline", "threshold", "mcl", "limit", "value"];
    private static readonly string[] UnitNames = ["unit", "units"];

    /// <summary>A row with an empty standard gives none.</summary>
    /// <exception cref="InputException">A column is missing, or a standard is no number.</exception>
    public static Standard[] Read(Source source)
    {
        var table = Table.Read(source, new TableOptions());
        Column? Named(string[] names) => names.Select(table.TryFind).FirstOrDefault(column => column is not null);

        if (Named(AnalyteNames) is not { } analytes || Named(StandardNames) is not { } values)
        {
            throw new InputException(
                $"{source.Name}: a file of standards has the columns analyte, standard and, if you like, unit. "
                    + $"This one has {InputException.List(table.Names)}.");
        }

        Column? units = Named(UnitNames);
        return [.. table.DataRows.Where(row => !table.Grid[row, values.Index].IsEmpty).Select(StandardIn)];

        Standard StandardIn(int row)
        {
            string unit = units is null ? "" : table.Grid.TextAt(row, units.Index);
            try
            {
                return table.Grid.Texts(row).Skip(table.Width).Any(text => text.Length > 0)
                    ? throw new InputException(
                        $"It has {SkipReason.TooManyCells}. Put a name that holds a comma in quotes.")
                    : Standard.Of(
                        table.Grid.TextAt(row, analytes.Index),
                        table.Grid.TextAt(row, values.Index),
                        unit.Length > 0 ? unit : values.Name.Unit);
            }
            catch (InputException failure)
            {
                throw new InputException($"{source.Name}, row {table.Grid.Line(row)}: {failure.Message}", failure);
            }
        }
    }
}

using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Headers;

/// <summary>A row of units among the data changes the unit from there on.</summary>
internal static class LaterUnits
{
    /// <summary>A longer table comes from a database, unless its header has a row of units too.</summary>
    private const int MostRows = 20_000;

    /// <summary>The grid in which each number below such a row carries its unit.</summary>
    public static Grid WrittenIn(Grid grid, Heading heading)
    {
        RowSurvey survey = heading.Survey;
        if (heading.Row is null || (grid.RowCount > MostRows && heading.UnitRow is null))
        {
            return grid;
        }

        int[] columns = [.. Enumerable.Range(0, grid.Width).Where(column => survey.HoldsResults[column])];
        Dictionary<int, string> units = [];
        Dictionary<(int Row, int Column), string> texts = [];
        for (int row = heading.FirstDataRow; row < grid.RowCount; row++)
        {
            if (!HasDigitFirst(grid, row, columns) && survey.NamesUnits(row))
            {
                TakeUnits(grid, heading, row, columns, units);
                continue;
            }

            foreach ((int column, string unit) in units)
            {
                if (survey.Cells[row, column] is { Kind: CellKind.Number, Unit: null })
                {
                    texts[(row, column)] = $"{grid.TextAt(row, column)} {unit}";
                }
            }
        }

        return texts.Count == 0 ? grid : grid.Edited(texts, [], fullWidth: 0);
    }

    private static bool HasDigitFirst(Grid grid, int row, int[] columns)
    {
        foreach (int column in columns)
        {
            if (grid[row, column] is [>= (byte)'0' and <= (byte)'9', ..])
            {
                return true;
            }
        }

        return false;
    }

    private static void TakeUnits(Grid grid, Heading heading, int row, int[] columns, Dictionary<int, string> units)
    {
        foreach (int column in columns)
        {
            string unit = grid.TextAt(row, column).Trim('(', ')', '[', ']');
            string first = Units.Split(heading.TitleOf(column)).Unit
                ?? (heading.UnitRow is { } unitRow ? grid.TextAt(unitRow, column) : "");
            if (Units.Key(unit) == Units.Key(first) && unit.Length > 0)
            {
                units.Remove(column);
            }
            else if (Units.IsConcentration(unit))
            {
                units[column] = unit;
            }
        }
    }
}

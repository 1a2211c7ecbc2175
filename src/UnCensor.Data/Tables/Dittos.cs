using UnCensor.Data.Cells;

namespace UnCensor.Data.Tables;

/// <summary>Spells out ditto marks, so that a site or an analyte is not called after one.</summary>
internal static class Dittos
{
    /// <summary>People type them, and so only in small files.</summary>
    private const int MostRows = 20_000;

    public static Grid Resolve(Grid grid)
    {
        if (grid.RowCount > MostRows || !HasAny(grid))
        {
            return grid;
        }

        Grid resolved = new();
        for (int row = 0; row < grid.RowCount; row++)
        {
            for (int column = 0; column < grid.Length(row); column++)
            {
                // A ditto under a result may mean the same value or the same remark, so it stays to be listed.
                string? above = row > 0 && IsDitto(grid, row, column) ? resolved.TextAt(row - 1, column) : null;
                resolved.Add(
                    above is null || Cell.Parse(above).IsResult ? grid.TextAt(row, column) : above, false, grid.Line(row));
            }

            resolved.EndRow(grid.Line(row));
        }

        return resolved;
    }

    private static bool HasAny(Grid grid)
    {
        for (int row = 1; row < grid.RowCount; row++)
        {
            for (int column = 0; column < grid.Length(row); column++)
            {
                if (IsDitto(grid, row, column))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool IsDitto(Grid grid, int row, int column) =>
        grid[row, column] is [(byte)'"'] && !grid[row - 1, column].IsEmpty;
}

using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;

namespace UnCensor.Data.Tables;

/// <summary>Divides a sheet in which tables with the same headings stand side by side.</summary>
internal static class SideBySide
{
    private const int MostTitleRows = 10;
    private const int LeastHeadings = 4;

    public static IEnumerable<Sheet> Of(Sheet sheet)
    {
        List<int> starts = sheet.HeaderLine is null ? Starts(sheet.Grid) : [];
        if (starts.Count < 2)
        {
            return [sheet];
        }

        starts.Add(sheet.Grid.Width);
        return Enumerable.Range(1, starts.Count - 1).Select(number => sheet with
        {
            Name = sheet.Name.Length > 0 ? $"{sheet.Name}, table {number}" : $"table {number}",
            Grid = Columns(sheet.Grid, starts[number - 1], starts[number]),
            Within = sheet.Within ?? sheet.Name,
            StandsBesideOthers = true,
        });
    }

    /// <summary>The first column of each table; none unless the whole header is one run of names, repeated.</summary>
    private static List<int> Starts(Grid grid)
    {
        int header = Enumerable.Range(0, Math.Min(grid.RowCount - 1, MostTitleRows))
            .FirstOrDefault(row => grid.FilledCells(row) >= LeastHeadings, -1);
        if (header < 0)
        {
            return [];
        }

        string[] texts = grid.Texts(header);
        string[] names = Array.FindAll(texts, text => text.Length > 0);
        string[] own = [.. names.Distinct(Text.Comparer)];
        bool repeats = own.Length > 1 && names.Length > own.Length && names.Length % own.Length == 0
            && names.Index().All(name => Text.Comparer.Equals(name.Item, own[name.Index % own.Length]));
        if (!repeats || own.Any(name => Cell.Parse(name).Kind == CellKind.Number || Units.IsUnit(name)))
        {
            return [];
        }

        // Labels at the left serve all the columns, and titles above tell plain columns of results apart.
        int first = Array.IndexOf(texts, own[0]);
        bool sharesLabels = Enumerable.Range(0, first).Any(column => !grid[grid.RowCount / 2, column].IsEmpty
            || !grid[header + 1, column].IsEmpty);
        bool isTitled = header > 0 && grid.FilledCells(header - 1) > 1;
        bool labelsItsRows = own.Any(name => new ColumnName(name) is { Role: ColumnRole.Analyte } or { IdentifiesSite: true });
        if (sharesLabels || (isTitled && !labelsItsRows))
        {
            return [];
        }

        return [.. Enumerable.Range(0, texts.Length).Where(column => Text.Comparer.Equals(texts[column], own[0]))];
    }

    private static Grid Columns(Grid grid, int first, int end)
    {
        // The empty columns between the tables belong to neither.
        while (Enumerable.Range(0, grid.RowCount).All(row => grid[row, end - 1].IsEmpty))
        {
            end--;
        }

        Grid part = new();
        int[] columns = [.. Enumerable.Range(first, end - first)];
        for (int row = 0; row < grid.RowCount; row++)
        {
            if (columns.All(column => grid[row, column].IsEmpty))
            {
                continue;
            }

            foreach (int column in columns)
            {
                part.AddCell(grid, row, column, grid.Line(row));
            }

            part.EndRow(grid.Line(row));
        }

        return part;
    }
}

using System.Text.RegularExpressions;
using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Headers;

/// <summary>The rows of a cross-tab that are no analytes: the samples' dates, and the headings of sections.</summary>
internal static partial class SampleRows
{
    private const int MostRows = 2000;

    /// <summary>The row with the days of sampling, up to the header's last row.</summary>
    public static int? DateRow(RowSurvey survey, int lastRow) =>
        Enumerable.Range(0, lastRow + 1).TakeLast(LabelBlock.MostRows)
            .Where(row => survey.OverResults(row).Length > 1 && survey.HoldsDates(row))
            .OrderBy(row => RowLabels.NamesLaterDate(survey.LabelOf(row))).Cast<int?>().FirstOrDefault();

    /// <summary>Whether the first column names analytes.</summary>
    public static bool ListsAnalytes(Grid grid, int firstRow) =>
        Enumerable.Range(firstRow, grid.RowCount - firstRow).Take(RowSurvey.SampledRows)
            .Any(row => Vocabulary.IsAnalyte(grid.TextAt(row, 0)));

    /// <summary>
    /// Lead under "Total metals" and lead under "Dissolved metals" must not be pooled, so each gets its section's name.
    /// </summary>
    public static Grid WithSections(Grid grid, int firstRow)
    {
        if (grid.RowCount > MostRows || grid.Width < 2)
        {
            return grid;
        }

        List<(int Row, string Section)> rows = [];
        string section = "";
        bool namesFractions = false;
        for (int row = firstRow; row < grid.RowCount; row++)
        {
            if (!grid[row, 0].IsEmpty && grid[row, 1].IsEmpty && grid.FilledCells(row) == 1)
            {
                section = grid.TextAt(row, 0);
                namesFractions |= Fraction().IsMatch(Text.Fold(section));
            }
            else if (!grid[row, 0].IsEmpty)
            {
                rows.Add((row, section));
            }
        }

        if (!namesFractions || !(ListsAnalytes(grid, firstRow) || NamesAnalytesAbove(grid, firstRow)))
        {
            return grid;
        }

        var renamed = rows.GroupBy(one => grid.TextAt(one.Row, 0), Text.Comparer)
            .Where(same => same.DistinctBy(one => one.Section).Count() > 1)
            .SelectMany(same => same).Where(one => one.Section.Length > 0)
            .ToDictionary(one => (one.Row, 0), one => $"{grid.TextAt(one.Row, 0)} ({one.Section})");
        return renamed.Count == 0 ? grid : grid.Edited(renamed, [], fullWidth: 0);
    }

    private static bool NamesAnalytesAbove(Grid grid, int firstRow) =>
        Enumerable.Range(0, firstRow).Any(row => RowLabels.NamesAnalytes(grid.TextAt(row, 0)));

    [GeneratedRegex("total|dissolved|filt|soluble|leach|tclp|splp|extract|gesamt|gelost|eluat|dissous|disuelt|opgelost")]
    private static partial Regex Fraction();
}

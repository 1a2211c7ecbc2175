using System.Buffers;
using UnCensor.Data.Cells;
using UnCensor.Data.Dates;
using UnCensor.Data.Headers;
using UnCensor.Data.Layouts;

namespace UnCensor.Data.Tables;

/// <summary>
/// Divides a sheet in which one table stands below another. Rows under a header that only comes again stay one table.
/// </summary>
internal sealed class Blocks(Grid grid)
{
    /// <summary>Past these, only the rows after an empty line are looked at.</summary>
    private const int CloselyReadRows = 5000;

    private static readonly SearchValues<byte> NumberBytes = SearchValues.Create("0123456789.,<>+-/: eE"u8);

    private readonly CellReader _cells = new(grid);

    public static IEnumerable<Sheet> Of(Sheet sheet)
    {
        List<int> starts = sheet.HeaderLine is null && sheet.Grid.Width > 1 ? new Blocks(sheet.Grid).Starts() : [0];
        if (starts.Count == 1)
        {
            return [sheet];
        }

        starts.Add(sheet.Grid.RowCount);
        return Enumerable.Range(1, starts.Count - 1).Select(number => sheet with
        {
            Name = sheet.Name.Length > 0 ? $"{sheet.Name}, table {number}" : $"table {number}",
            Grid = sheet.Grid.Rows(starts[number - 1], starts[number]),
            Within = sheet.Name,
        });
    }

    private static bool IsNumber(ReadOnlySpan<byte> cell) =>
        !cell.ContainsAnyExcept(NumberBytes) && cell.ContainsAnyInRange((byte)'0', (byte)'9') && cell[0] is not (byte)'E';

    private List<int> Starts()
    {
        List<int> starts = [0];
        List<int> headers = [];
        int dataRows = 0;
        bool hasGaps = grid.Line(grid.RowCount - 1) - grid.Line(0) >= grid.RowCount;
        int end = hasGaps ? grid.RowCount : Math.Min(grid.RowCount, CloselyReadRows);
        for (int row = 0; row < end; row++)
        {
            if (row > CloselyReadRows && !grid.FollowsGap(row) && !grid.FollowsGap(row - 1))
            {
                continue;
            }

            if (HasNumber(row))
            {
                dataRows += dataRows > 1 || !RowLabels.Describes(FirstText(row)) ? 1 : 0;
            }
            else if (grid.FilledCells(row) > 1 && dataRows == 0)
            {
                headers.Add(row);
            }
            else if (dataRows > 1 && headers.Count > 0 && StartsTable(row, headers))
            {
                // A few labels and their values, above a wider table, are its titles.
                if (starts.Count > 1 || !AreTitles(row))
                {
                    starts.Add(FirstTitle(row));
                }

                headers = [row];
                dataRows = 0;
            }
        }

        return starts;
    }

    private bool HasNumber(int row)
    {
        for (int column = grid.Length(row) - 1; column >= 0; column--)
        {
            if (IsNumber(grid[row, column]))
            {
                return true;
            }
        }

        return false;
    }

    private string FirstText(int row) => grid.Texts(row).FirstOrDefault(text => text.Length > 0) ?? "";

    private bool AreTitles(int end) => grid.FilledCells(end) > 2
        && Enumerable.Range(0, end).All(row => grid.FilledCells(row) <= 2 && _cells[row, 1].Mark != Mark.Nondetect);

    private int FirstTitle(int header)
    {
        int first = header;
        while (!grid.FollowsGap(first) && grid.FilledCells(first - 1) == 1 && !HasNumber(first - 1))
        {
            first--;
        }

        return first;
    }

    private bool StartsTable(int row, List<int> headers)
    {
        if (grid.FilledCells(row) < 2)
        {
            return false;
        }

        bool startsAlike = !grid[row, 0].IsEmpty && headers.Exists(header => grid[header, 0].SequenceEqual(grid[row, 0]));
        if (!startsAlike && !grid.FollowsGap(FirstTitle(row)))
        {
            return false;
        }

        string[] texts = grid.Texts(row);
        int data = Enumerable.Range(row + 1, grid.RowCount - row - 1).Take(LabelBlock.MostRows).FirstOrDefault(HasNumber, -1);
        if (data < 0 || headers.Exists(header => IsSame(grid.Texts(header), texts)) || RowLabels.RepeatsValuePart(texts)
            || texts.Any(DateText.IsDate))
        {
            return false;
        }

        // A sample that was dry has a word or two in place of its numbers, and a header a different one over each.
        int[] numbers = [.. Enumerable.Range(0, grid.Length(data)).Where(column => IsNumber(grid[data, column]))];
        string[] names = [.. numbers.Where(column => _cells[row, column].Kind == CellKind.Text)
            .Select(column => texts[column]).Where(text => !Units.IsUnit(text)).Distinct()];
        bool isKnown = startsAlike || names.Any(name =>
            Vocabulary.IsAnalyte(name) || new ColumnName(name) is { Role: not ColumnRole.Other } or { Unit: not null });
        return 3 * names.Length >= 2 * numbers.Length && (names.Length > 1 || isKnown);

        static bool IsSame(string[] one, string[] other) =>
            one.Where(text => text.Length > 0).SequenceEqual(other.Where(text => text.Length > 0), Text.Comparer);
    }
}

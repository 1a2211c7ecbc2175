namespace UnCensor.Data.Tables;

// For a sheet that holds several tables, and a table that goes on over several sheets.
internal sealed partial class Grid
{
    /// <summary>The rows keep their line numbers, and share their cells with this grid.</summary>
    public Grid Rows(int first, int end)
    {
        var part = (Grid)MemberwiseClone();
        part._firstFences = _firstFences[first..(end + 1)];
        part._lines = _lines[first..end];
        part.RowCount = end - first;
        part.Width = Enumerable.Range(first, end - first).Max(Length);
        return part;
    }

    public void AddRow(Grid other, int row, int line)
    {
        for (int column = 0; column < other.Length(row); column++)
        {
            AddCell(other, row, column, line);
        }

        EndRow(line);
    }

    public void AddCell(Grid other, int row, int column, int line)
    {
        if (column >= other.Length(row))
        {
            Add("", storedAsNumber: false, line);
        }
        else if (other.IsRepeat(row, column))
        {
            AddRepeat(other.TextAt(row, column), other.IsStoredAsNumber(row, column), line);
        }
        else
        {
            Add(other.TextAt(row, column), other.IsStoredAsNumber(row, column), line);
        }
    }

    public bool FollowsGap(int row) => row > 0 && _lines[row] > _lines[row - 1] + 1;
}

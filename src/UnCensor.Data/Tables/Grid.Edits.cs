using System.Text;

namespace UnCensor.Data.Tables;

// Copies with other contents, for the data editor.
internal sealed partial class Grid
{
    /// <summary>A line of a list can hold several rows.</summary>
    public IEnumerable<int> RowsOnLine(int line)
    {
        int first = RowAt(line);
        while (first > 0 && _lines[first - 1] == line)
        {
            first--;
        }

        for (int row = first; row >= 0 && row < RowCount && _lines[row] == line; row++)
        {
            yield return row;
        }
    }

    /// <param name="texts">By row and column. The rows after the last are those of <paramref name="addedLines"/>.</param>
    /// <param name="addedLines">Ascending.</param>
    /// <param name="fullWidth">The number of cells in an added or edited row.</param>
    public Grid Edited(Dictionary<(int Row, int Column), string> texts, int[] addedLines, int fullWidth)
    {
        Grid copy = new(_bytes.Length, RowCount + addedLines.Length, _lastFence);
        var editedRows = texts.Keys.Select(cell => cell.Row).ToHashSet();
        for (int row = 0; row < RowCount + addedLines.Length; row++)
        {
            (bool isEdited, bool isOld) = (editedRows.Contains(row), row < RowCount);
            int line = isOld ? Line(row) : addedLines[row - RowCount];
            for (int column = 0; column < Math.Max(isOld ? Length(row) : 0, isEdited ? fullWidth : 0); column++)
            {
                if (isEdited && (texts.TryGetValue((row, column), out string? text) || !isOld))
                {
                    copy.Add(text ?? "", storedAsNumber: false, line);
                }
                else if (IsRepeat(row, column))
                {
                    copy.AddRepeat(TextAt(row, column), IsStoredAsNumber(row, column), line);
                }
                else
                {
                    copy.Add(Encoding.UTF8.GetString(this[row, column]), IsStoredAsNumber(row, column), line);
                }
            }

            copy.EndRow(line);
        }

        return copy;
    }
}

using UnCensor.Data.Tables;

namespace UnCensor.Data.Files;

/// <summary>Fills a grid with cells that may span columns and rows.</summary>
internal sealed class SheetWriter(SheetWriter.Budget budget)
{
    private readonly Dictionary<int, (string Text, bool IsNumber, long LastLine)> _spans = [];
    private int _line;

    public Grid Grid { get; } = new();

    /// <summary>The number of cells in the current row.</summary>
    public int Column { get; private set; }

    public void StartRow(int line)
    {
        _line = line;
        Column = 0;
    }

    /// <summary>A cell that spans columns has its text in the first. One that spans rows is repeated in each.</summary>
    public void Add(string text, bool isNumber, int columns = 1, int rows = 1)
    {
        while (_spans.TryGetValue(Column, out var above) && above.LastLine >= _line)
        {
            Fill();
        }

        for (int spanned = 0; spanned < columns; spanned++)
        {
            string own = spanned == 0 ? text : "";
            if (rows > 1)
            {
                _spans[Column] = (own, isNumber, (long)_line + rows - 1);
            }

            budget.Spend(own);
            Grid.Add(own, isNumber && spanned == 0, _line);
            Column++;
        }
    }

    public void SkipTo(int column)
    {
        while (Column < column)
        {
            Fill();
        }
    }

    public void EndRow()
    {
        SkipTo(_spans.Where(span => span.Value.LastLine >= _line).Select(span => span.Key + 1).DefaultIfEmpty().Max());
        Grid.EndRow(_line);
    }

    private void Fill()
    {
        if (_spans.TryGetValue(Column, out var above) && above.LastLine >= _line && above.Text.Length > 0)
        {
            budget.Spend(above.Text);
            Grid.AddRepeat(above.Text, above.IsNumber, _line);
        }
        else
        {
            budget.Spend("");
            Grid.Add("", storedAsNumber: false, _line);
        }

        Column++;
    }

    /// <summary>Spans and far-off cells let a small file stand for a huge table.</summary>
    internal sealed class Budget
    {
        private long _left = InputLimits.UnpackedWorkbookBytes;

        public void Spend(string cell)
        {
            _left -= cell.Length + 5;
            if (_left < 0)
            {
                throw WorkbookPackage.TooLarge();
            }
        }
    }
}

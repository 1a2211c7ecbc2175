using UnCensor.Data.Cells;
using UnCensor.Data.Dates;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Headers;

/// <summary>Judges a row near the top of a grid by what the columns below it hold.</summary>
internal sealed class RowSurvey
{
    public const int SampledRows = 200;

    public RowSurvey(Grid grid)
    {
        Grid = grid;
        Cells = new CellReader(grid);
        HoldsResults = [.. Enumerable.Range(0, grid.Width).Select(MostlyResults)];
        ResultColumns = HoldsResults.Count(holds => holds);
    }

    public Grid Grid { get; }

    public CellReader Cells { get; }

    /// <summary>By column.</summary>
    public bool[] HoldsResults { get; }

    public int ResultColumns { get; }

    /// <summary>How many of the row's cells hold a result, in the columns of results.</summary>
    public int Results(int row, bool numbersOnly = false) =>
        Enumerable.Range(0, Grid.Length(row)).Count(column =>
            HoldsResults[column]
                && (numbersOnly ? Cells[row, column].Kind == CellKind.Number : Cells[row, column].IsResult));

    public bool HasNondetect(int row) => Enumerable.Range(0, Grid.Length(row))
        .Any(column => HoldsResults[column] && Cells[row, column].Mark == Mark.Nondetect);

    // Uranium, sodium and neodymium are spelt like marks.
    public bool IsName(int row, int column, string text) =>
        text is "U" or "Na" or "Nd" || Vocabulary.IsIsotope(text)
            || (Cells[row, column].Kind == CellKind.Text && text.Any(char.IsLetter) && !Units.IsUnit(text));

    public string[] OverResults(int row) =>
        [.. Grid.Texts(row).Where((text, column) => HoldsResults[column] && !Marks.IsBlank(text))];

    public bool NamesUnits(int row)
    {
        string[] texts = OverResults(row);
        return Results(row) == 0 && texts.Length > 0 && 3 * texts.Count(Units.IsUnit) >= texts.Length;
    }

    public bool HoldsDates(int row)
    {
        string[] texts = OverResults(row);
        return 2 * texts.Count(DateText.IsDate) > texts.Length;
    }

    /// <summary>The row's first text, in whatever column; empty if it starts with a result.</summary>
    public string LabelOf(int row)
    {
        int column = 0;
        while (Grid[row, column].IsEmpty)
        {
            column++;
        }

        // "MDL" is a nondetect only among results.
        Cell first = Cells[row, column];
        bool isResult = first.IsResult && (HoldsResults[column] || first.Kind != CellKind.MarkOnly);
        return isResult ? "" : Grid.TextAt(row, column);
    }

    private bool MostlyResults(int column)
    {
        int results = 0;
        int texts = 0;
        for (int row = Grid.RowCount - 1; row >= 0; row -= 1 + Grid.RowCount / SampledRows)
        {
            Cell cell = Cells[row, column];
            results += cell.IsResult ? 1 : 0;
            texts += cell.Kind == CellKind.Text ? 1 : 0;
        }

        return results > 0 && 2 * results >= texts;
    }
}

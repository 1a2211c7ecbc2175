using System.Text.RegularExpressions;
using UnCensor.Data.Cells;
using UnCensor.Data.Dates;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Headers;

/// <summary>Tells a row of detection limits from a sample, by its label or by the results below it.</summary>
internal sealed partial class LimitRows(RowSurvey survey)
{
    private readonly Grid _grid = survey.Grid;

    public bool IsBelowHeader(int row) => _grid.Length(row) > 1 && (IsNamed(row) || IsShownByCells(row));

    /// <summary>A lone number among the titles need not belong to the column that it stands over.</summary>
    public bool IsAboveHeader(int row) =>
        survey.Results(row, numbersOnly: true) >= Math.Clamp(survey.ResultColumns, 1, 2)
            && _grid.Texts(row).Any(RowLabels.NamesLimits);

    private bool IsNamed(int row) => survey.LabelOf(row) is { Length: > 0 } label && RowLabels.NamesLimits(label)
        && !IsOfSite(row, Array.IndexOf(_grid.Texts(row), label));

    // "BG" is a German limit, and also the usual name of a background well. A well has a date, or comes again.
    private bool IsOfSite(int row, int column) => HasDate(row)
        || Enumerable.Range(row + 1, _grid.RowCount - row - 1).Take(_grid[row, column].Length <= 2 ? int.MaxValue : 1)
            .Any(other => _grid[other, column].SequenceEqual(_grid[row, column]));

    private bool HasDate(int row) =>
        _grid.Texts(row).Any(text => Cell.Parse(text).Kind != CellKind.Number && DateText.IsDate(text));

    /// <summary>
    /// No sample is named, each number is at most the lowest detect of its column, and one is plainly a limit.
    /// </summary>
    private bool IsShownByCells(int row)
    {
        int[] filled = [.. Enumerable.Range(0, _grid.Length(row)).Where(column => !_grid[row, column].IsEmpty)];
        string label = survey.LabelOf(row);
        int[] numbers = label.Length > 0 ? filled[1..] : filled;
        int[] below = [.. Enumerable.Range(row + 1, Math.Min(RowSurvey.SampledRows, _grid.RowCount - row - 1))];
        if (below.Length <= 2 || numbers.Length == 0
            || !numbers.All(column => survey.Cells[row, column] is { Kind: CellKind.Number, Mark: Mark.Detect }))
        {
            return false;
        }

        bool lacksName = Enumerable.Range(0, numbers[0]).Any(column =>
            _grid[row, column].IsEmpty && (column == 0 || !survey.HoldsResults[column])
                && below.All(other => !_grid[other, column].IsEmpty));
        bool mayBeLimits = label.Length == 0
            ? _grid[row, 0].IsEmpty && lacksName
            : (lacksName || LimitWord().IsMatch(Text.Fold(label))) && !IsOfSite(row, filled[0]);
        return mayBeLimits && numbers.All(IsLowest) && numbers.Any(IsPlainlyLimit);

        IEnumerable<Cell> Below(int column) => below.Select(other => survey.Cells[other, column]);

        bool IsLowest(int column) => Below(column).All(cell =>
            cell is not { Kind: CellKind.Number, Mark: Mark.Detect } || ValueOf(cell) >= ValueOf(survey.Cells[row, column]));

        bool IsPlainlyLimit(int column)
        {
            Cell limit = survey.Cells[row, column];
            return (limit.Unit is not null && Below(column).All(cell => cell.Unit is null))
                || Below(column).Any(cell =>
                    cell.Mark == Mark.Nondetect && (cell.Kind == CellKind.MarkOnly || ValueOf(cell) == ValueOf(limit)));
        }

        static double ValueOf(Cell cell) => cell.Numeral.Under(DecimalMark.Point);
    }

    // The root of "limit" or "detection" in the languages of Europe and East Asia.
    [GeneratedRegex("gr[ae]+n[sz]|limi[te]|granic|raja$|^mez |de[tk]e[ck]t|предел|όριο|下限|检出限")]
    private static partial Regex LimitWord();
}

using System.Text.RegularExpressions;
using UnCensor.Data.Cells;
using UnCensor.Data.Dates;
using UnCensor.Data.Layouts;

namespace UnCensor.Data.Tables;

/// <summary>The rows that describe a table's columns, and where the data start.</summary>
internal sealed partial class Heading
{
    private const int SearchedRows = 60;
    private const int SampledRows = 200;

    private readonly Grid _grid;
    private readonly CellReader _cells;
    private readonly bool[] _holdsResults;

    public Heading(Grid grid, int? givenLine)
    {
        (_grid, _cells) = (grid, new CellReader(grid));
        _holdsResults = [.. Enumerable.Range(0, grid.Width).Select(HoldsResults)];
        Row = givenLine switch { null => Find(), 0 => null, int line => RowAt(line) };
        Names = Row is { } row ? grid.Texts(row) : [];
        FirstDataRow = Row + 1 ?? 0;
        if (Row is not null)
        {
            JoinTwoRowsOfNames(Row.Value);
            NameRepeatsByTheRowAbove(Row.Value);
            ReadRowsAround(Row.Value);
            TakeNamesFromUnitRow();
        }
    }

    public int? Row { get; }

    public string[] Names { get; private set; }

    public int? UnitRow { get; private set; }

    /// <summary>A row that gives each column's detection limit.</summary>
    public int? LimitRow { get; private set; }

    public bool LimitRowIsUnnamed => LimitRow is { } row && _grid[row, 0].IsEmpty;

    public int FirstDataRow { get; private set; }

    /// <summary>Whether several rows above the header hold numbers, and so may be data and not titles.</summary>
    public bool HasNumbersAbove => Enumerable.Range(0, Row ?? 0).Count(row => Results(row, numbersOnly: true) > 0) > 1;

    private int RowAt(int line) =>
        _grid.RowAt(line) is >= 0 and int found
        ? found
        : throw new InputException($"Row {line} is empty or past the end, so it cannot be the header row.");

    private bool HoldsResults(int column)
    {
        int results = 0, texts = 0;
        for (int row = _grid.RowCount - 1; row >= 0; row -= 1 + _grid.RowCount / SampledRows)
        {
            Cell cell = _cells[row, column];
            results += cell.IsResult ? 1 : 0;
            texts += cell.Kind == CellKind.Text ? 1 : 0;
        }

        return results > 0 && 2 * results >= texts;
    }

    // The header has the most different words, above all over the columns of numbers.
    private int? Find()
    {
        (int Row, int Score) best = (-1, 0);
        int dataRows = 0;
        bool bestIsKnown = false;
        for (int row = 0; row < Math.Min(_grid.RowCount, SearchedRows) && dataRows < 8; row++)
        {
            (string Text, int Column)[] labels = [.. _grid.Texts(row).Select((text, column) => (text, column))
                .Where(cell => IsLabel(row, cell.column, cell.text)).DistinctBy(cell => cell.text)];
            ColumnRole[] roles = [.. labels.Select(label => new ColumnName(label.Text).Role)];

            // Beside a true name, "ND" or "Censored" is the name of a flag and no result.
            int overResults = labels.Count(label => _holdsResults[label.Column]), results =
                Results(row, numbersOnly: overResults > 0);
            bool followsGap = row > 0 && _grid.Line(row) > _grid.Line(row - 1) + 1;
            bool isKnown = roles.Any(role => role is ColumnRole.Analyte or ColumnRole.Value)
                || labels.Any(label => _holdsResults[label.Column] && Vocabulary.IsAnalyte(label.Text));
            bool namesAnalytes = roles.Contains(ColumnRole.Analyte);
            bool canName = overResults > results || namesAnalytes || (row == 0 && !_holdsResults.Contains(true));
            int score = labels.Length + 2 * overResults + (isKnown ? 2 : 0);

            // Text taken for a name vanishes, while a name taken for data is listed as unreadable. So a later row needs
            // a reason to win.
            bool outranks = score > best.Score
                || (namesAnalytes && !bestIsKnown && dataRows == 0 && overResults > 1)
                || (score == best.Score && dataRows == 0 && (followsGap || IsTitle(best.Row)));
            if (canName && labels.Length > 0 && outranks
                && (dataRows == 0 || isKnown || (followsGap && results == 0 && labels.Length > 1)))
            {
                (best, bestIsKnown, dataRows) = ((row, score), isKnown, 0);
            }
            else if (results > 0 && 2 * results >= _holdsResults.Count(holds => holds)
                && !_grid.TextAt(row, 0).EndsWith(':'))
            {
                dataRows++;
            }
        }

        return best.Row < 0 ? null : best.Row;
    }

    // Uranium, sodium and neodymium are spelt like marks.
    private bool IsLabel(int row, int column, string text) =>
        text is "U" or "Na" or "Nd" || Vocabulary.IsIsotope(text)
            || (_cells[row, column].Kind == CellKind.Text && text.Any(char.IsLetter) && !Units.IsUnit(text));

    private bool IsTitle(int row) =>
        row >= 0 && _grid.FilledCells(row) == 1 && _grid.TextAt(row, 0).Count(letter => letter is ' ' or ':') >= 2;

    private int Results(int row, bool numbersOnly = false) =>
        Enumerable.Range(0, _grid.Length(row)).Count(column =>
            _holdsResults[column]
                && (numbersOnly ? _cells[row, column].Kind == CellKind.Number : _cells[row, column].IsResult));

    // "Lead" spans "Result" and "Qualifier" in the row below it.
    private void JoinTwoRowsOfNames(int row)
    {
        int lower = row + 1 < _grid.RowCount && NamesParts(row + 1)
            ? row + 1
            : row > 0 && NamesParts(row) && _grid.FilledCells(row - 1) > 1 ? row : -1;
        if (lower < 0)
        {
            return;
        }

        string spanning = "";
        Names = new string[Math.Max(_grid.Length(lower - 1), _grid.Length(lower))];
        for (int column = 0; column < Names.Length; column++)
        {
            string above = _grid.TextAt(lower - 1, column), below = _grid.TextAt(lower, column);
            spanning = above.Length > 0 || !IsPart(below) ? above : spanning;
            Names[column] = below == spanning ? below : $"{spanning} {below}".Trim();
        }

        FirstDataRow = lower + 1;
    }

    // A site's name spans its samples, which are called the same at every site.
    private void NameRepeatsByTheRowAbove(int row)
    {
        if (row == 0 || FirstDataRow > row + 1 || AreDistinct(Names) || _grid.FilledCells(row - 1) < 2
            || NamesUnits(row - 1))
        {
            return;
        }

        string spanning = "";
        string[] joined = [.. Names.Select((name, column) =>
        {
            spanning = _grid.TextAt(row - 1, column) is { Length: > 0 } above ? above : spanning;
            return Names.Count(other => other == name) > 1 ? $"{spanning} {name}".Trim() : name;
        })];
        Names = AreDistinct(joined) ? joined : Names;

        static bool AreDistinct(string[] names) =>
            names.Where(name => name.Length > 0).CountBy(name => name).All(name => name.Value == 1);
    }

    // Sites and dates have no unit, so their names often stand a row lower than the analytes'.
    private void TakeNamesFromUnitRow()
    {
        for (int column = 0; UnitRow is { } row && column < Names.Length; column++)
        {
            string text = _grid.TextAt(row, column);
            Names[column] = Names[column].Length == 0 && !Units.IsUnit(text) ? text : Names[column];
        }
    }

    private bool NamesParts(int row) =>
        Results(row) == 0 && _grid.Texts(row).Where(IsPart).CountBy(text => text).Any(part => part.Value > 1);

    private static bool IsPart(string text) =>
        new ColumnName(text) is { Role: ColumnRole.Value or ColumnRole.Flag or ColumnRole.Limit or ColumnRole.Unit, Stem: "" };

    private void ReadRowsAround(int row)
    {
        UnitRow = row > 0 && NamesUnits(row - 1) ? row - 1 : null;
        for (; FirstDataRow < _grid.RowCount; FirstDataRow++)
        {
            string[] texts = _grid.Texts(FirstDataRow);
            if (NamesUnits(FirstDataRow))
            {
                UnitRow = FirstDataRow;
            }
            else if (LimitRow is null && texts.Length > 1
                && (IsNamedForLimits(FirstDataRow) || HoldsUnnamedLimits(FirstDataRow)))
            {
                LimitRow = FirstDataRow;
            }
            else if (!texts.All(text => text.Length == 0 || RdbWidth().IsMatch(text)))
            {
                break;
            }
        }
    }

    private bool IsNamedForLimits(int row) =>
        !_cells[row, 0].IsResult && new ColumnName(_grid.TextAt(row, 0)) is { Role: ColumnRole.Limit, Stem: "" }
            && !IsOfSite(row);

    // "BG" is a German limit, and also the usual name of a background well. A well has a date, or comes again.
    private bool IsOfSite(int row) =>
        _grid.Texts(row).Any(text => Cell.Parse(text).Kind != CellKind.Number && DateText.IsDate(text))
            || Enumerable.Range(row + 1, _grid.RowCount - row - 1).Take(_grid[row, 0].Length <= 2 ? int.MaxValue : 1)
                .Any(other => _grid[other, 0].SequenceEqual(_grid[row, 0]));

    /// <summary>
    /// No sample is named, each number is at most the lowest detect of its column, and one is plainly a limit.
    /// </summary>
    private bool HoldsUnnamedLimits(int row)
    {
        int[] below = [.. Enumerable.Range(row + 1, Math.Min(SampledRows, _grid.RowCount - row - 1))];
        int[] filled = [.. Enumerable.Range(0, _grid.Length(row)).Where(column => !_grid[row, column].IsEmpty)];
        return _grid[row, 0].IsEmpty && below.Length > 2 && below.All(other => !_grid[other, 0].IsEmpty)
            && filled.All(IsLowest) && filled.Any(IsPlainlyLimit);

        IEnumerable<Cell> Below(int column) => below.Select(other => _cells[other, column]);

        bool IsLowest(int column) => _cells[row, column] is { Kind: CellKind.Number, Mark: Mark.Detect } limit
            && Below(column).All(cell =>
                cell is not { Kind: CellKind.Number, Mark: Mark.Detect } || ValueOf(cell) >= ValueOf(limit));

        bool IsPlainlyLimit(int column) => _cells[row, column] is var limit && (
            (limit.Unit is not null && Below(column).All(cell => cell.Unit is null))
            || Below(column).Any(cell =>
                cell.Mark == Mark.Nondetect && (cell.Kind == CellKind.MarkOnly || ValueOf(cell) == ValueOf(limit))));

        static double ValueOf(Cell cell) => cell.Numeral.Under(DecimalMark.Point);
    }

    private bool NamesUnits(int row)
    {
        string[] overResults = [.. _grid.Texts(row).Where((text, column) => _holdsResults[column] && !Marks.IsBlank(text))];
        return Results(row) == 0 && overResults.Length > 0 && 3 * overResults.Count(Units.IsUnit) >= overResults.Length;
    }

    [GeneratedRegex("^(?:[0-9]+[sdn])+$|^-{4,}$")]
    private static partial Regex RdbWidth();
}

using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Headers;

/// <summary>Weighs the first rows as the header, each against the cells below it.</summary>
internal sealed class HeaderSearch(RowSurvey survey)
{
    private const int SearchedRows = 60;
    private const int EnoughDataRows = 8;

    private readonly Grid _grid = survey.Grid;

    /// <summary>The header has the most different words, above all over the columns of numbers.</summary>
    public int? Find()
    {
        Candidate best = new(Row: -1);
        int dataRows = 0;
        for (int row = 0; row < Math.Min(_grid.RowCount, SearchedRows) && dataRows < EnoughDataRows; row++)
        {
            Candidate next = Weigh(row);
            bool followsGap = _grid.FollowsGap(row);
            bool canName = next.OverResults > next.Results || next.NamesAnalytes || (row == 0 && survey.ResultColumns == 0);

            // Text taken for a name vanishes, while a name taken for data is listed as unreadable. So a later row needs
            // a reason to win.
            bool outranks = next.Score > best.Score
                || (next.NamesAnalytes && !best.IsKnown && dataRows == 0 && next.OverResults > 1)
                || (next.Score == best.Score && dataRows == 0 && (followsGap || IsTitle(best.Row)));
            if (canName && next.Names > 0 && outranks
                && (dataRows == 0 || next.IsKnown || (followsGap && next.Results == 0 && next.Names > 1)))
            {
                best = next;
                dataRows = 0;
            }
            else if (next.Results > 0 && 2 * next.Results >= survey.ResultColumns && !_grid.TextAt(row, 0).EndsWith(':'))
            {
                dataRows++;
            }
        }

        return best.Row < 0 ? null : best.Row;
    }

    /// <summary>Null unless another header would give other series.</summary>
    /// <param name="top">The first row that was read as part of the header.</param>
    public Doubt? DoubtAbout(int header, int top, int firstDataRow)
    {
        int[] unread = [.. Enumerable.Range(0, top).Where(row => LooksLikeData(row, header))];
        if (unread.Length > 1 || unread.Any(survey.HasNondetect))
        {
            int rival = Enumerable.Range(0, unread[0]).Select(Weigh).Where(above => above.OverResults > 0)
                .MaxBy(above => above.Score) is { } found ? _grid.Line(found.Row) : 0;
            return Doubting(header, "the numbers above it were not read", "To read them", rival);
        }

        if (firstDataRow < _grid.RowCount && Weigh(firstDataRow) is { Results: 0, OverResults: > 1 } below
            && below.OverResults == survey.ResultColumns && !survey.HoldsDates(firstDataRow) && !Weigh(header).IsKnown)
        {
            int line = _grid.Line(firstDataRow);
            return Doubting(header, $"row {line} names the columns of numbers as well", "To take its names", line);
        }

        return null;
    }

    private Doubt Doubting(int header, string objection, string purpose, int rivalLine) => new(
        DoubtKind.Header,
        null,
        $"Row {_grid.Line(header)} was taken for the header, but {objection}.",
        new Remedy(purpose, new Setting("--header-row", rivalLine.ToString(provider: null))));

    // A job's number beside its label fills too little of a row to be a sample.
    private bool LooksLikeData(int row, int header) =>
        survey.Results(row, numbersOnly: true) > 0 && 2 * survey.Results(row) >= survey.ResultColumns
            && 3 * _grid.FilledCells(row) > 2 * _grid.FilledCells(header) && !RowLabels.Describes(survey.LabelOf(row));

    private Candidate Weigh(int row)
    {
        (string Text, int Column)[] names = [.. _grid.Texts(row).Select((text, column) => (text, column))
            .Where(cell => survey.IsName(row, cell.column, cell.text)).DistinctBy(cell => cell.text)];
        ColumnRole[] roles = [.. names.Select(name => new ColumnName(name.Text).Role)];
        int overResults = names.Count(name => survey.HoldsResults[name.Column]);
        return new Candidate(row)
        {
            Names = names.Length,
            OverResults = overResults,

            // Beside a true name, "ND" or "Censored" is the name of a flag and no result.
            Results = survey.Results(row, numbersOnly: overResults > 0),
            NamesAnalytes = roles.Contains(ColumnRole.Analyte),
            IsKnown = roles.Any(role => role is ColumnRole.Analyte or ColumnRole.Value)
                || names.Any(name => survey.HoldsResults[name.Column] && Vocabulary.IsAnalyte(name.Text)),
        };
    }

    private bool IsTitle(int row) =>
        row >= 0 && _grid.FilledCells(row) == 1 && _grid.TextAt(row, 0).Count(letter => letter is ' ' or ':') >= 2;

    private sealed record Candidate(int Row)
    {
        public int Names { get; init; }

        public int OverResults { get; init; }

        public int Results { get; init; }

        public bool NamesAnalytes { get; init; }

        /// <summary>Whether it has a word that laboratories use for an analyte or a result.</summary>
        public bool IsKnown { get; init; }

        public int Score => Names + 2 * OverResults + (IsKnown ? 2 : 0);
    }
}

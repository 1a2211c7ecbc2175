using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Headers;

/// <summary>
/// A header of several rows. One names the samples or the analytes, others describe them, and the last names the
/// columns at the left and the parts of each group of columns, such as Result, Qualifier and RL.
/// </summary>
internal sealed class LabelBlock
{
    public const int MostRows = 14;

    private readonly RowSurvey _survey;
    private readonly Grid _grid;
    private readonly string[] _lastTexts;

    /// <summary>The first column of each group.</summary>
    private readonly int[] _starts;

    private LabelBlock(RowSurvey survey, int nameRow, int lastRow, int[] starts)
    {
        _survey = survey;
        _grid = survey.Grid;
        _starts = starts;
        _lastTexts = [.. Enumerable.Range(0, _grid.Width).Select(column => _grid.TextAt(lastRow, column))];
        NameRow = nameRow;
        LastRow = lastRow;
        Titles = new string[_grid.Width];
        for (int column = 0; column < starts[0]; column++)
        {
            Titles[column] = TitleAtLeft(column);
        }

        bool namesAnalytes = Titles[..starts[0]].Any(RowLabels.NamesAnalytes);
        IsCrossTab = namesAnalytes || DescribesSamples();
        if (IsCrossTab && !namesAnalytes && starts[0] > 0)
        {
            Titles[0] = "Analyte";
        }

        Names = [.. Titles];
        Dates = new string?[_grid.Width];
        NameGroups();
    }

    public int NameRow { get; }

    public int LastRow { get; }

    /// <summary>Whether the groups are samples.</summary>
    public bool IsCrossTab { get; }

    /// <summary>What the user knows the columns by.</summary>
    public string[] Titles { get; }

    /// <summary>What their purpose is judged by. A sample's name is kept out: "Well 3 Qualifier" is no well.</summary>
    public string[] Names { get; }

    /// <summary>By column, the date of its sample.</summary>
    public string?[] Dates { get; }

    /// <summary>Null where the header names every column by itself.</summary>
    public static LabelBlock? Around(RowSurvey survey, int header)
    {
        Grid grid = survey.Grid;
        for (int row = header; row < Math.Min(header + MostRows, grid.RowCount - 1); row++)
        {
            if (row > 0 && survey.Results(row, numbersOnly: true) == 0 && Ending(survey, row, header) is { } block)
            {
                return block;
            }

            bool holdsData = row > header && survey.Results(row) > 0 && !grid.Texts(row).Any(RowLabels.Describes);
            if (holdsData && (survey.HasNondetect(row) || Vocabulary.IsAnalyte(survey.LabelOf(row))))
            {
                break;
            }

            // Most tables are settled here: a row of data, and more below it.
            IEnumerable<int> following = Enumerable.Range(row, grid.RowCount - row).Take(MostRows);
            if (holdsData && following.All(next => survey.Results(next) > 0))
            {
                break;
            }
        }

        return null;
    }

    private static LabelBlock? Ending(RowSurvey survey, int last, int header)
    {
        Grid grid = survey.Grid;
        string[] texts = grid.Texts(last);
        int[] values;
        if (RowLabels.RepeatsValuePart(texts))
        {
            values = [.. Enumerable.Range(0, texts.Length).Where(column => RowLabels.IsValuePart(texts[column]))];
        }
        else
        {
            // "Analyte" and "Units" may have a row to themselves, with nothing but units over the samples.
            int named = Array.FindLastIndex(texts, text => text.Length > 0 && !Units.IsUnit(text)) + 1;
            values = [.. Enumerable.Range(named, grid.Width - named).Where(column => survey.HoldsResults[column])];
            if (values.Length < 2 || !texts.Any(RowLabels.NamesAnalytes))
            {
                return null;
            }
        }

        // A sign may stand before each value.
        int[] starts = values.All(column => column > 0 && column < texts.Length && texts[column - 1] == texts[values[0] - 1]
            && new ColumnName(texts[column - 1]).Role == ColumnRole.Flag)
            ? [.. values.Select(column => column - 1)]
            : values;
        int[] above = [.. Enumerable.Range(0, last).TakeLast(MostRows).Where(row => CanName(survey, row, starts))];
        if (above.Length == 0 || (last > header && above[0] > header))
        {
            return null;
        }

        IEnumerable<string> Labels(int row) => grid.Texts(row).Take(starts[0]);
        int nameRow = above.MaxBy(row => (
            !survey.HoldsDates(row),
            Labels(row).Any(text => RowLabels.NamesSamples(text) || RowLabels.NamesAnalytes(text)),
            !Labels(row).Any(text => RowLabels.DescribesSamples(text) || RowLabels.DescribesAnalytes(text)),
            survey.Results(row) == 0,
            grid.Texts(row).Skip(starts[0]).Distinct().Count()));
        return new LabelBlock(survey, nameRow, last, starts);
    }

    private static bool CanName(RowSurvey survey, int row, int[] starts)
    {
        string[] texts = [.. survey.Grid.Texts(row).Skip(starts[0]).Where(text => text.Length > 0)];
        bool coversGroups = !survey.Grid[row, starts[0]].IsEmpty || texts.Length >= starts.Length;
        return texts.Length > 1 && coversGroups
            && !survey.NamesUnits(row) && !survey.Grid.Texts(row).Take(starts[0]).Any(RowLabels.NamesLimits);
    }

    // "Sample" in the corner may head the column below it, so one such label is not enough.
    private bool DescribesSamples()
    {
        string[] labels = [.. Enumerable.Range(0, LastRow).TakeLast(MostRows)
            .Where(row => _survey.OverResults(row).Length > 1).Select(_survey.LabelOf)];
        int facts = labels.Count(label => RowLabels.DescribesSamples(label) && !RowLabels.NamesLaterDate(label));
        bool hasDates = SampleRows.DateRow(_survey, LastRow) is { } dates
            && !RowLabels.NamesLaterDate(_survey.LabelOf(dates));
        return !_grid.Texts(NameRow).Any(Vocabulary.IsAnalyte)
            && (facts > 1 || hasDates || (facts > 0 && SampleRows.ListsAnalytes(_grid, LastRow + 1)));
    }

    private string TitleAtLeft(int column)
    {
        string own = _lastTexts[column];
        string above = _grid.TextAt(NameRow, column);
        if (own.Length == 0 || own == above)
        {
            return above;
        }

        // "Sample" over "ID" is one name.
        return NameRow == LastRow - 1 && !RowLabels.NamesAnalytes(own) && !RowLabels.IsPart(own)
            && !RowLabels.NamesAnalytes(above) ? $"{above} {own}".Trim() : own;
    }

    private void NameGroups()
    {
        int? dateRow = IsCrossTab ? SampleRows.DateRow(_survey, LastRow) : null;
        string[] names = Spanning(NameRow);
        string[]? dates = dateRow is { } row ? Spanning(row) : null;
        HashSet<string> taken = new(Text.Comparer);
        for (int group = 0; group < _starts.Length; group++)
        {
            string name = names[group];
            if (dates is not null && dateRow != NameRow && names.Count(other => other == name) > 1)
            {
                name = $"{name} {dates[group]}";
            }

            name = taken.Add(name) ? name : $"{name} #{group + 1}";
            for (int column = _starts[group]; column < End(group); column++)
            {
                NameColumn(column, group, name);
                Dates[column] = dates?[group];
            }
        }
    }

    private void NameColumn(int column, int group, string name)
    {
        string part = _lastTexts[column];
        string own = _grid.TextAt(NameRow, column);
        bool isFirst = column == _starts[group];
        bool isRepeatedPart = part.Length > 0 && _lastTexts.Count(text => text == part) > 1;
        if (!isFirst && !isRepeatedPart && own.Length > 0 && !_grid[NameRow, _starts[group]].IsEmpty)
        {
            // A column after the groups, such as a comment.
            Titles[column] = Names[column] = part == own ? own : $"{own} {part}".Trim();
            return;
        }

        bool isValue = RowLabels.IsValuePart(part) || (isFirst && !RowLabels.IsPart(part));
        bool keepsPart = !isValue || (NameRow == LastRow - 1 && RowLabels.IsPart(part));
        Titles[column] = part.Length == 0 && !isValue ? "" : keepsPart ? $"{name} {part}".Trim() : name;
        string purpose = isValue ? "Result" : Text.Fold(part) is "q" or "lq" or "vq" ? "Qualifier" : part;
        string unit = isValue && Units.Split(part).Unit is { } written ? $" ({written})" : "";
        Names[column] = IsCrossTab && purpose.Length > 0 && (!isValue || !NonSampleRows.IsLabel(name))
            ? $"s{group + 1} {purpose}{unit}"
            : purpose == "Qualifier" ? $"{name} {purpose}"
            : keepsPart ? Titles[column] : Titles[column] + unit;
    }

    private int End(int group) => group + 1 < _starts.Length ? _starts[group + 1] : _grid.Width;

    /// <summary>Each group's text in a row. A merged cell has its text in its first column alone.</summary>
    private string[] Spanning(int row)
    {
        string[] texts = new string[_starts.Length];
        for (int group = 0; group < texts.Length; group++)
        {
            string? own = Enumerable.Range(_starts[group], End(group) - _starts[group])
                .Select(column => _grid.TextAt(row, column)).FirstOrDefault(text => text.Length > 0);
            texts[group] = own ?? (group > 0 && row == NameRow ? texts[group - 1] : "");
        }

        return texts;
    }
}

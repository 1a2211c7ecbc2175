using UnCensor.Data.Dates;
using UnCensor.Data.Headers;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Layouts;

/// <summary>Puts into words how a table was read.</summary>
internal static class LayoutDescription
{
    private const int MostNames = 60;
    private const int MostCodes = 12;
    private const int LongestCode = 5;

    public static List<KeyValuePair<string, string>> Of(Table table, Layout layout, Calendar calendar, int rowsFilteredOut)
    {
        List<KeyValuePair<string, string>> lines = [];
        Heading heading = table.Heading;
        Add("Format", table.Format);
        Add("Recognised as", table.Dialect?.Name ?? "");
        Add("Header", heading.Row is { } row
            ? $"row {table.Grid.Line(row)}" + (row > 0 ? $", below {Figures.Count(row, "row")} of titles" : "")
            : "none");
        Add("Units row", heading.UnitRow is { } units ? $"row {table.Grid.Line(units)}" : "");
        Add("Limits row", heading.LimitRow is { } limits ? $"row {table.Grid.Line(limits)}" : "");
        Add("Data rows",
            Figures.Count(table.RowCount)
                + (rowsFilteredOut > 0 ? $", of which the filter leaves out {rowsFilteredOut}" : ""));
        Add("Layout", layout.Shape switch
        {
            _ when table.Names.Count == 1 => "",
            TableShape.Tall => "long: a row per result",
            TableShape.Wide => "wide: a column per analyte",
            _ => "cross-tab: a row per analyte, a column per sample",
        });
        Add("Analyte", layout.Analyte?.ToString() ?? "");
        Add("Results", Names(layout.Results.Select(result => result.Values)));
        Add("Flags", Pairs(layout, result => result.Flags));
        Add("Rejections", Pairs(layout, result => result.Statuses));
        Add("Limits", Pairs(layout, result => [.. result.Limits.Select(limit => limit.Values)])
            + (layout.Results is [{ LimitIsMatched: true }] ? "; the nondetects' own values match the first" : ""));
        Add("Units", Pairs(layout, result => result.Unit is null ? [] : [result.Unit]));
        Add("Kept apart by", Names(layout.Bases));
        Add("Dates", calendar.Description);
        Column[] unused = [.. layout.Unused(table.Columns).Where(column => column != calendar.Column)];
        Add("Numbers not used", Names(unused.Where(column => column.HoldsResults)));
        Add("Text not used",
            InputException.List(
                unused.Where(column => column is { HoldsResults: false, Filled: > 0 }).Select(column => column.Title)));
        Add("Empty columns", unused.Count(column => column.Filled == 0) is > 0 and int empty ? Figures.Count(empty) : "");
        return lines;

        void Add(string label, string text) => lines.AddRange(text.Length > 0 ? [new(label, text)] : []);
    }

    public static ReadOptions AsOptions(Table table, Layout layout, Calendar calendar)
    {
        return new()
        {
            Table = table.Found with { HeaderRow = table.Heading.Row is { } row ? table.Grid.Line(row) : 0 },
            Shape = layout.Shape,
            Columns = [.. layout.Results.Select(result => result.Values.Title)],
            AnalyteColumn = NameOf([layout.Analyte]),
            FlagColumn = NameOf(layout.Results.SelectMany(result => result.Flags)),
            LimitColumn = NameOf(layout.Results.SelectMany(result => result.Limits).Select(limit => limit.Values)),
            UnitColumn = NameOf(layout.Results.Select(result => result.Unit)),
            BasisColumns = [NameOf(layout.Bases)],
            Dates = new() { Column = NameOf([calendar.Column]) },
        };

        static string NameOf(IEnumerable<Column?> columns) =>
            string.Join(
                ", ", columns.OfType<Column>().Select(column => column.Title).Distinct().DefaultIfEmpty(ReadOptions.None));
    }

    public static string[] NumbersAndCodes(IEnumerable<Column> columns) =>
    [
        .. from column in columns
           where column.HoldsResults || (HoldsCodes(column) && !column.Name.NamesSite)
           select column.Title,
    ];

    public static string[] GroupingColumns(Table table, Layout layout) =>
    [
        .. layout.Shape == TableShape.CrossTab ? [Rows.RowKeys.SampleColumn] : (string[])[],
        .. layout.Unused(table.Columns).Concat(layout.Bases).Where(column => column.Filled > 0)
            .OrderBy(column => column.Values.Count == 1 || column.Values.Count == column.Filled)
            .Select(column => column.Title),
    ];

    /// <summary>A few short texts, which differ between rows or leave some empty.</summary>
    private static bool HoldsCodes(Column column) =>
        column.Values.Count is > 0 and <= MostCodes && column.Values.All(value => value.Length <= LongestCode)
            && column.Values.Count < column.Filled && (column.Values.Count > 1 || column.Values[0].Length <= 2);

    private static string Names(IEnumerable<Column> columns) =>
        InputException.List(columns.Select(column => column.Title), MostNames);

    private static string Pairs(Layout layout, Func<ResultColumn, List<Column>> companions)
    {
        string[] pairs = [.. layout.Results.SelectMany(
            result => companions(result).Where(column => column.Filled > 0).Select(column =>
                column + (layout.Results.Count > 1 && layout.Shape != TableShape.CrossTab ? $" for {result.Values}" : "")
                    + Sense(column, result))).Distinct()];
        return string.Join(", ", pairs.Take(MostNames))
            + (pairs.Length > MostNames ? $" and {pairs.Length - MostNames} more" : "");
    }

    private static string Sense(Column column, ResultColumn result) =>
        result.Flags.Contains(column) && column is { HoldsTruths: true, Name.TrueIsNondetect: { } sense }
        ? $" (by its name, true is a {(sense ? "nondetect" : "detect")})"
        : "";
}

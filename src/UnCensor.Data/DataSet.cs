using UnCensor.Data.Changes;
using UnCensor.Data.Dates;
using UnCensor.Data.Layouts;
using UnCensor.Data.Selection;
using UnCensor.Data.Tables;

namespace UnCensor.Data;

/// <summary>A table read into series, with every row that was left out and every guess that was made.</summary>
public sealed class DataSet
{
    private readonly Layout _layout;
    private readonly Calendar _calendar;
    private readonly SeriesBuilder _builder;

    private DataSet(Table fileTable, ReadOptions options, CancellationToken cancellation)
    {
        (Table table, Edits) = fileTable.Edit(options.Changes.Edits);
        (FileTable, Table, Options) = (fileTable, table, options);
        _layout = new LayoutFinder(table, options).Find();
        _calendar = new Calendar(table, _layout, options.Dates);
        _builder = new SeriesBuilder(table, _layout, options, _calendar);
        (Series, Skipped) = _builder.Build(cancellation);
        if (table.IsStrictList
            && Skipped.FirstOrDefault(row =>
                row.Reason == SkipReason.NotANumber || row.Reason == SkipReason.Missing) is { } bad)
        {
            throw new InputException(
                $"{table.Source.Name}, line {bad.Row}: {InputException.Quote(bad.Text)} is {bad.Reason}.");
        }
    }

    /// <summary>As the file has it, before any edit.</summary>
    public Table FileTable { get; }

    public Table Table { get; }

    public IReadOnlyList<EditMade> Edits { get; }

    public ReadOptions Options { get; }

    /// <summary>At least one.</summary>
    public IReadOnlyList<Series> Series { get; }

    public IReadOnlyList<SkippedRow> Skipped { get; }

    /// <summary>Guesses about the whole file, where another reading was plausible too.</summary>
    public IReadOnlyList<string> Choices => _layout.Choices;

    /// <summary>Whether the file marks its own nondetects, as opposed to holding bare numbers.</summary>
    public bool HasMarks => _builder.HasMarks;

    /// <summary>Why the results have no dates, and what would give them; null if they have.</summary>
    public string? DateProblem => _calendar.Problem;

    /// <summary>What was detected, as labelled lines.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Findings =>
        LayoutDescription.Of(Table, _layout, _calendar, _builder.RowsFilteredOut);

    /// <summary>
    /// What was detected, in the shape of the options that would override it. It is for showing, not for reading with.
    /// </summary>
    public ReadOptions Guesses => LayoutDescription.AsOptions(Table, _layout, _calendar);

    /// <summary>Whether each row holds one analyte.</summary>
    internal bool HasAnalytePerRow => _layout.Analyte is not null || _layout.Results.Count == 1;

    /// <summary>The columns that could divide the results into groups or filter them.</summary>
    public IReadOnlyList<string> GroupingColumns => LayoutDescription.GroupingColumns(Table, _layout);

    /// <summary>The column that names several sites, if no grouping or filter tells them apart yet.</summary>
    public string? PooledSiteColumn
    {
        get
        {
            Column? known = Table.Known(Table.Dialect?.Site);
            Column[] sites =
            [
                .. _layout.Unused(Table.Columns).Where(column => column.Values.Count > 1 && column != _calendar.Column)
                    .Where(column => known is null ? column.Name.NamesSite : column == known),
            ];
            IEnumerable<string> dividing =
                Options.By.Concat(Options.Where.Where(filter => !filter.Excludes).Select(filter => filter.Column));
            return sites.Length == 0 || dividing.Any(name => sites.Contains(Table.TryFind(name))) ? null : sites[0].Title;
        }
    }

    public static DataSet Read(Source source, ReadOptions options, CancellationToken cancellation = default) =>
        new(Table.Read(source, options.Table), options, cancellation);

    public static DataSet Read(Table table, ReadOptions options, CancellationToken cancellation = default) =>
        new(table, options, cancellation);

    public RowField[] FieldsAt(CellAddress address) => RowField.At(address, Table, _layout, Options, _calendar.Column);

    /// <summary>The same file under other options.</summary>
    public DataSet With(ReadOptions options, CancellationToken cancellation = default) =>
        options.Table == Options.Table
            ? new DataSet(FileTable, options, cancellation)
            : Read(Table.Source, options, cancellation);
}

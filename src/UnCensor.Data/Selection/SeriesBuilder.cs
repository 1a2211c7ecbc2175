using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;
using UnCensor.Numerics;

namespace UnCensor.Data.Selection;

/// <summary>Turns a table with a known layout into series.</summary>
internal sealed class SeriesBuilder(Table table, Layout layout, ReadOptions options)
{
    private const int RowsWorthSharing = 50_000;

    private readonly DecimalMarks _decimals = new(table, layout);
    private readonly RowKeys _keys = new(table, layout, options);
    private bool? _hasMarks;

    public int RowsFilteredOut => _keys.RowsFilteredOut;

    /// <summary>Judged on the whole file: in one with marks, an analyte without any was always detected.</summary>
    public bool HasMarks => _hasMarks ??= layout.AllResults.Any(result => result.Values.Nondetects > 0)
        || layout.AllResults.Any(result => Reader(result, fileIsBare: false).HasMarks);

    private bool PoolsColumns => layout.Shape == TableShape.CrossTab && !_keys.GroupsBySample;

    public (Series[] Series, SkippedRow[] Skipped) Build(CancellationToken cancellation)
    {
        RowCollector collector = new(table, layout, _keys, options.DetectionLimit);
        ResultColumn[][] batches = PoolsColumns ? [[.. layout.Results]] : [.. layout.Results.Select(result => new[] { result })];
        var collected = new Draft[batches.Length][];
        Cores.For(batches.Length, batch => collected[batch] = Collect(collector, batches[batch], cancellation), cancellation);

        // An analyte's groups stay together, whatever the order of the rows.
        Draft[][] families = [.. collected.SelectMany(drafts => drafts).GroupBy(Name)
            .SelectMany(analyte => analyte.GroupBy(draft => string.Join('\n', Group(draft).Select(part => part.Value))))
            .Select(family => family.ToArray())];
        if (families.Length == 0)
        {
            throw new InputException($"{table.Source.Name}: there are no results in "
                + $"{InputException.List(layout.Results.Select(result => result.Values.Title))}"
                + (options.Where.Count > 0 ? " among the rows that the filter keeps." : "."));
        }

        var series = new Series[families.Length][];
        Cores.For(families.Length, i => series[i] = [.. families[i].Select(draft => Finish(draft, families[i]))], cancellation);
        return (
            [.. series.SelectMany(family => family)],
            [.. families.SelectMany(family => family).SelectMany(draft => draft.Skipped).Concat(collector.NotData)
                .OrderBy(row => row.Row)]);
    }

    private ResultReader Reader(ResultColumn result, bool fileIsBare) => new(table, result, options, _decimals, fileIsBare);

    private Draft[] Collect(RowCollector collector, ResultColumn[] columns, CancellationToken cancellation)
    {
        var drafts = new Draft?[_keys.Keys.Length];
        int parts = layout.Results.Count == 1 && table.RowCount > RowsWorthSharing
            ? Math.Min(Environment.ProcessorCount, drafts.Length)
            : 1;
        foreach (ResultColumn column in columns)
        {
            Cores.For(parts, part => collector.Collect(column, Reader(column, !HasMarks), drafts, Share(part), cancellation), cancellation);
        }

        (int, int) Share(int part) => (drafts.Length * part / parts, drafts.Length * (part + 1) / parts);
        return [.. drafts.OfType<Draft>().SelectMany(JoinUnitless).Where(draft => draft.Observations.Count + draft.Skipped.Count > 0)];
    }

    // Laboratories often leave out the unit of a nondetect. Kept apart, those rows would leave a series of detects alone.
    private static List<Draft> JoinUnitless(Draft first)
    {
        List<Draft> drafts = [];
        for (Draft? draft = first; draft is not null; draft = draft.Next)
        {
            drafts.Add(draft);
        }

        if (drafts.Count == 2 && drafts.Find(draft => draft.Unit.Name is null) is { } unitless)
        {
            drafts.Remove(unitless);
            drafts[0].Absorb(unitless);
        }

        return drafts;
    }

    private string Name(Draft draft)
    {
        Column column = draft.Result.Values;
        string own = column.Name.Unit is null || column.Title != table.WrittenName(column.Index) ? column.Title : column.Name.WithoutUnit;
        return _keys.Keys[draft.Key].Analyte is not { } analyte ? own
            : (analyte.Length > 0 ? analyte : "(no analyte named)")
            + (layout.Results.Count > 1 && layout.Shape != TableShape.CrossTab ? $": {own}" : "");
    }

    private KeyValuePair<string, string>[] Group(Draft draft) =>
    [
        .. _keys.GroupColumns.Select((column, i) => KeyValuePair.Create(column.Title, _keys.Keys[draft.Key].Group[i])),
        .. _keys.GroupsBySample ? [new(RowKeys.SampleColumn, draft.Result.Values.Title)] : (KeyValuePair<string, string>[])[],
    ];

    private Series Finish(Draft draft, Draft[] family)
    {
        Span<Observation> observations = draft.Observations;
        SeriesWarnings doubts = new(draft, family, options, HasMarks);
        List<string> warnings = doubts.All(_keys, table.Preamble);
        RowKey key = _keys.Keys[draft.Key];
        if (!HasMarks && options.DetectionLimit is { } limit)
        {
            foreach (ref Observation observation in observations)
            {
                observation = observation.Value <= limit ? observation with { Value = limit, IsNondetect = true } : observation;
            }
        }

        if (options.Recensor is { } recensor)
        {
            Recensoring.Apply(observations, recensor, warnings);
        }

        var sample = Sample.From(observations);
        return new Series
        {
            Name = Name(draft),
            Selector = [.. layout.Shape == TableShape.CrossTab ? layout.Results.Select(result => result.Values.Title)
                : [draft.Result.Values.Title], .. key.Analyte is { } analyte ? [analyte] : (string[])[]],
            Group = Group(draft),
            GroupFilters = [.. _keys.GroupColumns.Select((column, i) => new RowFilter(column.Title, key.Group[i]))],
            Unit = draft.Unit.Name ?? (family.Length == 1 ? options.Unit : null),
            Basis = key.Basis,
            Description = table.Preamble.Describe(draft.Result.Values.Title),
            Observations = draft.Observations,
            Sample = options.DetectionLimit is null ? sample : sample.WithStatedLimit(options.DetectionLimit),
            Warnings = warnings,
            Refusal = doubts.WhyNotEstimate(),
            Skipped = draft.Skipped,
            NondetectsWithoutLimit = draft.Skipped.Count(row => row.Reason == SkipReason.NoLimit),
            EmptyCount = draft.EmptyCount,
        };
    }
}

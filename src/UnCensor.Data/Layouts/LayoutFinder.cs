using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Layouts;

/// <summary>Decides which columns hold results and which name the analyte, by names and contents. The user's options come first.</summary>
internal sealed class LayoutFinder(Table table, ReadOptions options)
{
    private readonly List<string> _choices = table.Choice is not null ? [table.Choice]
        : table is { IsStrictList: true, Heading.Row: { } row } ? [$"Line {table.Grid.Line(row)}, {InputException.Quote(table.Names[0])}, was taken for a name and not a value."]
        : [];

    public Layout Find()
    {
        Column? analyte = options.Shape == TableShape.Wide ? null : Given(options.AnalyteColumn, FindAnalyte);
        if (analyte is null && options.Shape == TableShape.CrossTab)
        {
            analyte = table.Columns.FirstOrDefault(column => column.HoldsText) ?? throw new InputException("No column names the analytes. Name it with --analyte.");
        }

        Column[] named = [.. options.Columns.Select(name => analyte is null ? table.Find(name) : table.TryFind(name)).OfType<Column>().Distinct()];
        Companions companions = new(table, options, [.. named, .. analyte is null ? [] : (Column[])[analyte]]);
        HashSet<Column> taken = [.. options.By.Concat(options.Where.Select(filter => filter.Column)).Select(table.TryFind).OfType<Column>()];
        Column[] candidates = [.. table.Columns.Where(column => column != analyte && column.Index < table.Width && !companions.Includes(column) && (!taken.Contains(column) || column.MarkedNumbers > 0))];
        (TableShape shape, Column[] found) = FindResults(candidates, analyte, named.Length > 0);
        List<ResultColumn> all = [.. found.Union(named).OrderBy(column => column.Index).Select(column => new ResultColumn(column))];
        if (all.Count == 0)
        {
            throw new InputException($"{table.Source.Name}: no column holds results. The columns are {InputException.List(table.Names)}. "
                + "Name one with --column; if the names look wrong, give --header-row or --delimiter.");
        }

        List<ResultColumn> results = named.Length == 0 ? all : [.. named.Select(column => all.Find(result => result.Values == column)!)];
        companions.Attach(all, results, shape);
        if (shape == TableShape.CrossTab && options.Shape is null)
        {
            _choices.Add($"Each row was read as one analyte, with a sample in each of {InputException.List(results.Select(result => result.Values.Title), 6)}; --layout and --column change that.");
        }

        if (analyte is null && options is { AnalyteColumn: null, Shape: null } && all is [var only] && (only.Unit is not null || only.Values.Name is { Role: ColumnRole.Value, Stem: "" })
            && candidates.Where(column => column.Name.Role == ColumnRole.Other && column.HoldsText && column.Values.Count > 1 && column.Values.Count < column.Filled).ToArray() is [_, ..] rivals)
        {
            only.Cautions.Add($"All rows were read as one analyte. If {InputException.List(rivals.Select(column => column.Title), 4)} names different ones, give it with --analyte.");
        }

        string[] analytes = [.. options.Columns.Where(name => table.TryFind(name) is null).Select(Text.Tidy)];
        return new Layout(shape, results, all, analyte, analytes, FindBases(all, analyte), _choices);
    }

    private Column? Given(string? name, Func<Column?> detect) => name is null ? detect() : Text.Comparer.Equals(name, ReadOptions.None) ? null : table.Find(name);

    // Names are better than codes, and the agency's names better than those that its users supplied.
    private Column? FindAnalyte() =>
        table.Columns.Where(column => column.Name.Role == ColumnRole.Analyte && column.Filled > 0 && column.MarkedNumbers == 0 && (column.HoldsText || column.Name.Has("code") || column.Name.Has("id")))
            .OrderBy(column => !column.HoldsText).ThenByDescending(column => column.Filled).ThenBy(column => column.Name.Has("code") || column.Name.Has("id")).FirstOrDefault()
        ?? table.Columns.FirstOrDefault(column => column.HoldsText && column.Values.Count > 0 && 3 * column.Values.Count(Vocabulary.IsAnalyte) >= column.Values.Count)
        ?? table.Columns.FirstOrDefault(column => column.HoldsText && column.Name is { Role: ColumnRole.Other, Stem: "test" } && !column.Name.Has("method") && !column.Name.Has("type"));

    private (TableShape, Column[]) FindResults(Column[] candidates, Column? analyte, bool areNamed)
    {
        Column[] values = [.. candidates.Where(column => column.Name.Role == ColumnRole.Value && column.Name.Stem.Length == 0 && column.Results > 0)];
        Column[] plausible = [.. candidates.Where(IsPlausibleResult)];
        bool oneRowEach = analyte is not null && 3 * analyte.Values.Count > 2 * analyte.Filled;
        if (options.Shape == TableShape.CrossTab || (options.Shape is null && oneRowEach && values.Length != 1 && candidates.Count(IsPlausibleSample) > 1))
        {
            return (TableShape.CrossTab, [.. candidates.Where(IsPlausibleSample)]);
        }

        if (analyte is null)
        {
            // Nondetects may have no value at all, only a flag and a limit.
            return values.Length == 0 || options.Shape == TableShape.Wide
                ? (TableShape.Wide, plausible.Length > 0 ? plausible : [.. candidates.Where(column => column.Name is { Role: ColumnRole.Value, Stem: "" } || table.Names.Count == 1)])
                : (TableShape.Tall, [.. values.Union(plausible.Where(column => column.Nondetects > 0))]);
        }

        Column[] best = new[]
        {
            values,
            [.. plausible.Where(column => column.Nondetects > 0)],
            [.. candidates.Where(column => column.Name is { Role: ColumnRole.Value, Stem: "" } && column.Filled == 0)],
            [.. plausible.Where(column => column.Name.Role == ColumnRole.Value)],
            plausible,
        }.FirstOrDefault(tier => tier.Length > 0) ?? [];
        if (values.Length > 1)
        {
            best = [values.MaxBy(column => (column.Nondetects, column.Results))!];
            _choices.AddRange(areNamed ? [] : [$"The results were taken from {best[0]}, and not from {InputException.List(values.Except(best).Select(column => column.Title))}; --column picks another."]);
        }

        return (TableShape.Tall, best);
    }

    private bool IsPlausibleResult(Column column) => column.HoldsResults && (column.MarkedNumbers > 0 || table.Names.Count == 1
        || (column.Name.Role is ColumnRole.Other or ColumnRole.Value or ColumnRole.Basis && !IsBookkeeping(column)));

    private bool IsBookkeeping(Column column) =>
        (column.HoldsTruths && column.Name.Role != ColumnRole.Value)
        || column.Name.Has("code")
        || (!column.IsNamed && column.Index == 0 && table.Heading.Row is not null)
        || (column.Name.Has("cd") && table.Preamble.Describe(column.Title) is not null);

    // A sample may be called anything, "Well 3" and "2021" included; a rule or a number of the analyte may not.
    private static bool IsPlausibleSample(Column column) => column.HoldsResults
        && (column.Name.Role != ColumnRole.Descriptive || column.Nondetects > 0 || ((string[])["sample", "site", "well", "station", "probe", "location"]).Any(column.Name.Has))
        && !column.Name.Has("code") && !Margins.IsLabel(column.Title);

    private Column[] FindBases(List<ResultColumn> results, Column? analyte) => options.BasisColumns.Count > 0
        ? [.. options.BasisColumns.Select(name => Given(name, () => null)).OfType<Column>()]
        : [.. table.Columns.Where(column => column != analyte && column.HoldsText && !results.Exists(result => result.Values == column || result.Flags.Contains(column))
            && (column.Name.Role == ColumnRole.Basis || column.Mostly(value => Text.Fold(value) is "total" or "dissolved" or "filtered" or "unfiltered" or "gelost" or "gesamt")))];
}

using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Layouts;

/// <summary>Decides which columns hold results and which name the analyte. The user's options come first.</summary>
internal sealed class LayoutFinder(Table table, ReadOptions options)
{
    private static readonly string[] SampleWords = ["sample", "site", "well", "station", "probe", "location"];
    private static readonly HashSet<string> Fractions = Text.Words("total dissolved filtered unfiltered gelost gesamt");

    private readonly List<string> _choices = table.Choice is null ? [] : [table.Choice];

    public Layout Find()
    {
        // Where a column names the analytes, --column may name one of them instead of a column.
        Column? analyte = FindAnalyte();
        Column[] named = [.. options.Columns.Select(name => analyte is null ? table.Find(name) : table.TryFind(name)).OfType<Column>()];
        string[] analytes = [.. options.Columns.Where(name => table.TryFind(name) is null).Select(Text.Tidy)];

        Companions companions = new(table, options, analyte is null ? named : [.. named, analyte]);
        Column[] candidates = Candidates(analyte, companions);
        (TableShape shape, Column[] found) = FindResults(candidates, analyte, areNamed: named.Length > 0);
        List<ResultColumn> all = [.. found.Union(named).OrderBy(column => column.Index).Select(column => new ResultColumn(column))];
        if (all.Count == 0)
        {
            throw new InputException($"{table.Source.Name}: no column holds results. The columns are {InputException.List(table.Names)}. "
                + "Name one with --column; if the names look wrong, give --header-row or --delimiter.");
        }

        List<ResultColumn> asked = named.Length == 0 ? all : [.. named.Distinct().Select(column => all.Find(one => one.Values == column)!)];
        companions.Attach(all, asked, shape);
        NoteGuesses(shape, asked);
        if (analyte is null && all is [var only])
        {
            WarnIfAnalytesMayBePooled(only, candidates);
        }

        return new Layout(shape, asked, all, analyte, analytes, FindBases(all, analyte), _choices);
    }

    private static string Titles(IEnumerable<Column> columns) => InputException.List(columns.Select(column => column.Title), 6);

    private static bool IsCoded(Column column) => column.Name.Has("code") || column.Name.Has("id");

    private static bool IsNamedForAnalytes(Column column) =>
        column is { Name.Role: ColumnRole.Analyte, Filled: > 0, MarkedNumbers: 0 } && (column.HoldsText || IsCoded(column));

    private static bool HoldsKnownAnalytes(Column column) =>
        column is { HoldsText: true, Values.Count: > 0 } && 3 * column.Values.Count(Vocabulary.IsAnalyte) >= column.Values.Count;

    private static bool NamesTests(Column column) =>
        column is { HoldsText: true, Name: { Role: ColumnRole.Other, Stem: "test" } } && !column.Name.Has("method")
            && !column.Name.Has("type");

    /// <summary>Such as "Result" or "Messwert", but not "Lead Result".</summary>
    private static bool IsNamedForResults(Column column) => column.Name is { Role: ColumnRole.Value, Stem: "" };

    // A sample may be called anything, "Well 3" and "2021" included; a rule or a number of the analyte may not.
    private static bool IsPlausibleSample(Column column) =>
        column.HoldsResults
        && (column.Name.Role != ColumnRole.Descriptive || column.Nondetects > 0 || SampleWords.Any(column.Name.Has))
        && !column.Name.Has("code")
        && !Margins.IsLabel(column.Title);

    private Column? FindAnalyte()
    {
        if (options.Shape == TableShape.Wide)
        {
            return null;
        }

        IReadOnlyList<Column> columns = table.Columns;
        Column? analyte = options.AnalyteColumn is { } name
            ? table.FindUnlessNone(name)
            : columns.Where(IsNamedForAnalytes).MinBy(column => (!column.HoldsText, -column.Filled, IsCoded(column)))
                ?? columns.FirstOrDefault(HoldsKnownAnalytes)
                ?? columns.FirstOrDefault(NamesTests);
        return analyte is not null || options.Shape != TableShape.CrossTab
            ? analyte
            : columns.FirstOrDefault(column => column.HoldsText)
                ?? throw new InputException("No column names the analytes. Name it with --analyte.");
    }

    /// <summary>The columns that have no other purpose yet.</summary>
    private Column[] Candidates(Column? analyte, Companions companions)
    {
        HashSet<Column?> dividing = [.. options.By.Concat(options.Where.Select(filter => filter.Column)).Select(table.TryFind)];
        return
        [
            .. from column in table.Columns.Take(table.Width)
               where column != analyte && !companions.Includes(column)
               where !dividing.Contains(column) || column.MarkedNumbers > 0
               select column,
        ];
    }

    private (TableShape, Column[]) FindResults(Column[] candidates, Column? analyte, bool areNamed)
    {
        Column[] general = [.. candidates.Where(column => IsNamedForResults(column) && column.Results > 0)];
        Column[] plausible = [.. candidates.Where(IsPlausibleResult)], marked = [.. plausible.Where(column => column.Nondetects > 0)];
        Column[] samples = [.. candidates.Where(IsPlausibleSample)];
        bool hasRowPerAnalyte = analyte is not null && 3 * analyte.Values.Count > 2 * analyte.Filled;
        if (options.Shape == TableShape.CrossTab
            || (options.Shape is null && hasRowPerAnalyte && general.Length != 1 && samples.Length > 1))
        {
            return (TableShape.CrossTab, samples);
        }

        // Where all are nondetects, a result column may be empty beside its flags and limits.
        Column[] valueless = [.. candidates.Where(column => IsNamedForResults(column) && column.Filled == 0)];
        if (analyte is null)
        {
            return general.Length > 0 && options.Shape != TableShape.Wide
                ? (TableShape.Tall, [.. general.Union(marked)])
                : (TableShape.Wide, FirstWithAny(plausible, valueless, table.Names.Count == 1 ? candidates : []));
        }

        if (general.Length > 1)
        {
            Column best = general.MaxBy(column => (column.Nondetects, column.Results))!;
            string choice = $"The results were taken from {best}, and not from {Titles(general.Except([best]))}; --column picks another.";
            _choices.AddRange(areNamed ? [] : [choice]);
            return (TableShape.Tall, [best]);
        }

        Column[] valueNamed = [.. plausible.Where(column => column.Name.Role == ColumnRole.Value)];
        return (TableShape.Tall, FirstWithAny(general, marked, valueless, valueNamed, plausible));

        static Column[] FirstWithAny(params Column[][] tiers) => Array.Find(tiers, tier => tier.Length > 0) ?? [];
    }

    private bool IsPlausibleResult(Column column)
    {
        bool isNamedForSomethingElse = column.Name.Role is not (ColumnRole.Other or ColumnRole.Value or ColumnRole.Basis);
        return column.HoldsResults
            && (column.MarkedNumbers > 0 || table.Names.Count == 1 || !(isNamedForSomethingElse || IsBookkeeping(column)));
    }

    /// <summary>Noughts and ones, codes, or the row numbers that R and pandas write without a name.</summary>
    private bool IsBookkeeping(Column column) =>
        (column.HoldsTruths && column.Name.Role != ColumnRole.Value)
        || column.Name.Has("code")
        || (column.Name.Has("cd") && table.Preamble.Describe(column.Title) is not null)
        || (!column.IsNamed && column.Index == 0 && table.Heading.Row is not null);

    private Column[] FindBases(List<ResultColumn> results, Column? analyte)
    {
        if (options.BasisColumns.Count > 0)
        {
            return [.. options.BasisColumns.Select(table.FindUnlessNone).OfType<Column>()];
        }

        HashSet<Column?> used = [analyte, .. results.SelectMany(result => result.Flags.Append(result.Values))];
        return
        [
            .. from column in table.Columns
               where column.HoldsText && !used.Contains(column)
               where column.Name.Role == ColumnRole.Basis || column.Mostly(value => Fractions.Contains(Text.Fold(value)))
               select column,
        ];
    }

    private void NoteGuesses(TableShape shape, List<ResultColumn> results)
    {
        if (table is { IsStrictList: true, Heading.Row: { } row })
        {
            _choices.Add($"Line {table.Grid.Line(row)}, {InputException.Quote(table.Names[0])}, was taken for a name and not a value.");
        }

        if (table is { Options.HeaderRow: null, Heading: { HasNumbersAbove: true, Row: { } header } })
        {
            _choices.Add($"Row {table.Grid.Line(header)} was taken for the header, and the numbers above it were not read; "
                + "--header-row picks another.");
        }

        if (shape == TableShape.CrossTab && options.Shape is null)
        {
            _choices.Add($"Each row was read as one analyte, with a sample in each of {Titles(results.Select(result => result.Values))}; "
                + "--layout and --column change that.");
        }
    }

    // The column that names the analytes may be in a language that the vocabulary lacks.
    private void WarnIfAnalytesMayBePooled(ResultColumn only, Column[] candidates)
    {
        Column[] unexplained =
        [
            .. candidates.Where(column => column is { Name.Role: ColumnRole.Other, HoldsText: true, Values.Count: > 1 })
                .Where(column => column.Values.Count < column.Filled),
        ];
        bool looksLong = only.Unit is not null || IsNamedForResults(only.Values);
        if (looksLong && unexplained.Length > 0 && options is { AnalyteColumn: null, Shape: null })
        {
            only.Cautions.Add($"All rows were read as one analyte. If {Titles(unexplained)} names different ones, give it with --analyte.");
        }
    }
}

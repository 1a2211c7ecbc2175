using UnCensor.Data.Cells;
using UnCensor.Data.Dates;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Layouts;

/// <summary>Decides which columns hold results and which name the analyte. The user's options come first.</summary>
internal sealed class LayoutFinder(Table table, ReadOptions options)
{
    private static readonly string[] SampleWords = ["sample", "site", "well", "station", "probe", "location"];

    private readonly List<string> _choices = table.Choice is null ? [] : [table.Choice];
    private readonly GivenRoles _given = new(table, options);

    public Layout Find()
    {
        // Where a column names the analytes, --column may name one of them instead of a column.
        Column? analyte = FindAnalyte();
        Column[] named =
            [.. options.Columns.Select(name => analyte is null ? table.Find(name) : table.TryFind(name)).OfType<Column>()];
        string[] analytes = [.. options.Columns.Where(name => table.TryFind(name) is null).Select(Text.Tidy)];

        Column[] standards = options.StandardColumn is { } ofStandards ? [table.Find(ofStandards)] : [];
        Companions companions =
            new(table, options, _given, analyte is null ? [.. named, .. standards] : [.. named, .. standards, analyte]);
        Column[] candidates = [.. Candidates(analyte, companions).Except(standards)];
        (TableShape shape, Column[] found) = options.Shape is null or TableShape.Tall
            && KnownColumns.Results(table) is [_, ..] known
            ? (analyte is null && known.Length > 1 ? TableShape.Wide : TableShape.Tall, known)
            : FindResults(candidates, analyte, areNamed: named.Length > 0);
        IEnumerable<Column> chosen = found.Where(column => _given.Allows(column, Role.Result)).Union(_given.As(Role.Result));
        List<ResultColumn> all =
            [.. chosen.Union(named).OrderBy(column => column.Index).Select(column => new ResultColumn(column))];
        if (all.Count == 0)
        {
            throw new InputException(
                $"{table.Source.Name}: no column holds results. The columns are {InputException.List(table.Names)}. "
                    + "Name one with --column; if the names look wrong, give --header-row or --delimiter.");
        }

        List<ResultColumn> asked =
            named.Length == 0 ? all : [.. named.Distinct().Select(column => all.Find(one => one.Values == column)!)];
        companions.Attach(all, asked, shape);
        NoteGuesses(shape, asked);
        if (analyte is null && table.Dialect is null && all is [var only])
        {
            WarnIfAnalytesMayBePooled(only, candidates);
        }

        IEnumerable<Column> bases = Bases.Find(table, options, all, analyte).Where(column => _given.Allows(column, Role.Basis));
        return new Layout(shape, asked, all, analyte, analytes, [.. bases.Union(_given.As(Role.Basis))], _choices)
        {
            Given = _given,
        };
    }

    private static string Titles(IEnumerable<Column> columns) =>
        InputException.List(columns.Select(column => column.Title), 6);

    private static bool IsCoded(Column column) => column.Name.Has("code") || column.Name.Has("id");

    private static bool IsNamedForAnalytes(Column column) =>
        column is { Name.Role: ColumnRole.Analyte, Filled: > 0 }
        && (column.Values.Any(Vocabulary.IsIsotope)
            || (column.MarkedNumbers == 0 && (column.HoldsText || IsCoded(column))));

    private static bool HoldsKnownAnalytes(Column column) =>
        column is { HoldsText: true, Values.Count: > 0 }
            && 3 * column.Values.Count(Vocabulary.IsAnalyte) >= column.Values.Count;

    private static bool NamesTests(Column column) =>
        column is { HoldsText: true, Name.Role: ColumnRole.Other } && !column.Name.HasAny("method", "type")
        && (column.Name.Stem is "test" or "chem"
            || (column.Name.Has("indicator") && column.Mostly(value => Marks.Of(value) == Mark.Unknown)));

    /// <summary>Such as "Result" or "Messwert", but not "Lead Result".</summary>
    private static bool IsNamedForResults(Column column) => column.Name is { Role: ColumnRole.Value, Stem: "" };

    // A sample may be called anything, "Well 3" and "2021" included; a rule or a number of the analyte may not.
    private bool IsPlausibleSample(Column column) =>
        column.HoldsResults
        && (column.Name.Role != ColumnRole.Descriptive || column.Nondetects > 0 || SampleWords.Any(column.Name.Has))
        && !column.Name.Has("code")
        && !Margins.IsLabel(table.WrittenName(column.Index));

    private Column? FindAnalyte()
    {
        if (_given.LastAs(Role.Analyte) is { } given)
        {
            return given;
        }

        if (options.Shape == TableShape.Wide)
        {
            return null;
        }

        Column[] columns = [.. table.Columns.Where(column => !_given.Includes(column))];
        Column? analyte = options.AnalyteColumn is { } name
            ? table.FindUnlessNone(name)
            : columns.FirstOrDefault(column => column == table.Known(table.Dialect?.Analyte))
                ?? columns.Where(IsNamedForAnalytes)
                    .MinBy(column => (!column.HoldsText, column.Name.Stem.Length > 0, -column.Filled, IsCoded(column)))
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
        HashSet<Column?> dividing = [.. options.By.Append(options.Dates.Column).OfType<string>().Select(table.TryFind)];
        HashSet<Column?> filtered = [.. options.Where.Select(filter => table.TryFind(filter.Column))];
        Column[] free =
        [
            .. from column in table.Columns.Take(table.Width)
               where column != analyte && !companions.Includes(column) && _given.Allows(column, Role.Result)
               where !dividing.Contains(column) || column.MarkedNumbers > 0
               select column,
        ];

        // A filter on a column of numbered zones does not make it an analyte, and one on the results does not unmake them.
        Column[] others = [.. free.Where(column => !filtered.Contains(column) || LooksMeasured(column))];
        return others.Any(IsPlausibleResult) ? others : free;

        static bool LooksMeasured(Column column) => column.Name.Role == ColumnRole.Value || column.Name.Unit is not null
            || Vocabulary.IsAnalyte(column.Title) || (column.HoldsResults && !column.HoldsNumericCodes);
    }

    private (TableShape, Column[]) FindResults(Column[] candidates, Column? analyte, bool areNamed)
    {
        Column[] general = [.. candidates.Where(column => IsNamedForResults(column) && column.Results > 0)];
        Column[] plausible = [.. candidates.Where(IsPlausibleResult)], marked =
            [.. plausible.Where(column => column.Nondetects > 0)];
        Column[] samples = [.. candidates.Where(IsPlausibleSample)];
        bool hasRowPerAnalyte = analyte is not null && 3 * analyte.Values.Count > 2 * analyte.Filled;
        if (options.Shape == TableShape.CrossTab
            || (options.Shape is null && hasRowPerAnalyte && general.Length != 1 && samples.Length > 1))
        {
            return (TableShape.CrossTab, [.. samples.Except(SummaryColumns(samples))]);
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
            string choice = $"The results were taken from {best}, and not from "
                + $"{Titles(general.Except([best]))}; --column picks another.";
            _choices.AddRange(areNamed ? [] : [choice]);
            return (TableShape.Tall, [best]);
        }

        if (areNamed && table.Heading.Row is null)
        {
            return (TableShape.Tall, []);
        }

        if (table.Heading.Row is null && plausible.Length > 1
            && !(marked is [var only] && 10 * only.Results >= 9 * analyte.Filled))
        {
            throw Unnamed(plausible);
        }

        Column[] valueNamed = [.. plausible.Where(column => column.Name.Role == ColumnRole.Value)];
        return (TableShape.Tall, FirstWithAny(general, marked, valueless, valueNamed, plausible));

        static Column[] FirstWithAny(params Column[][] tiers) => Array.Find(tiers, tier => tier.Length > 0) ?? [];
    }

    private InputException Unnamed(Column[] candidates) => new(
        $"{table.Source.Name} has no header to say which column holds the results. The candidates are "
        + string.Join("; ", candidates.Take(12).Select(column => $"{column} ({table.Preview(column.Title)})"))
        + ". Name it with --column, and its limits with --limit.");

    private Column[] SummaryColumns(Column[] samples)
    {
        Column[] summaries = Summaries.Among(table, samples);
        if (summaries.Length > 0)
        {
            _choices.Add($"Left out as the means of the columns before them: {Titles(summaries)}. "
                + "--column names the samples.");
        }

        return summaries;
    }

    private bool IsPlausibleResult(Column column)
    {
        bool isNamedForSomethingElse =
            column.Name.Role is not (ColumnRole.Other or ColumnRole.Value or ColumnRole.Basis) || column.Name.NamesProse;
        return column.HoldsResults
            && (column.MarkedNumbers > 0 || table.Names.Count == 1 || !(isNamedForSomethingElse || IsBookkeeping(column)));
    }

    /// <summary>Noughts and ones, codes, or the row numbers that R and pandas write without a name.</summary>
    private bool IsBookkeeping(Column column) =>
        (column.HoldsTruths && column.Name.Role != ColumnRole.Value)
        || column.Name.Has("code")
        || IsCoordinate(column)
        || (column.Name.Has("cd") && table.Preamble.Describe(column.Title) is not null)
        || (!column.IsNamed && column.Index == 0 && table.Heading.Row is not null);

    private bool IsCoordinate(Column column) => Text.Fold(column.Name.WithoutUnit).Split([' ', '_', '('])[0] switch
    {
        "east" or "north" => table.Has("east") && table.Has("north") && !table.Has("south") && !table.Has("west"),
        "from" or "to" => true,
        _ => false,
    };

    private void NoteGuesses(TableShape shape, List<ResultColumn> results)
    {
        if (table.Heading is { LimitRowIsUnnamed: true, LimitRow: { } limits })
        {
            _choices.Add($"Row {table.Grid.Line(limits)} names no sample and holds the lowest numbers, so it was "
                + "read as the detection limits.");
        }

        if (table is { IsStrictList: true, Heading.Row: { } row })
        {
            _choices.Add($"Line {table.Grid.Line(row)}, {InputException.Quote(table.Names[0])}, was taken "
                + "for a name and not a value.");
        }

        if (shape == TableShape.CrossTab && options.Shape is null)
        {
            Column[] samples = [.. results.Select(result => result.Values)];
            Column[] unread =
                [.. table.Columns.Skip(samples[0].Index).Where(column => column.HoldsResults).Except(samples)];
            _choices.Add($"Each row was read as one analyte, with a sample in each of {Titles(samples)}"
                + (unread.Length > 0 && options.Columns.Count == 0 ? $", and not in {Titles(unread)}" : "")
                + "; --layout and --column change that.");
        }
    }

    // The column that names the analytes may be in a language that the vocabulary lacks.
    private void WarnIfAnalytesMayBePooled(ResultColumn only, Column[] candidates)
    {
        Column[] unexplained =
        [
            .. candidates.Where(column => column is { Name.Role: ColumnRole.Other, HoldsText: true, Values.Count: > 1 })
                .Where(column =>
                    column.Values.Count < column.Filled && column.Name is { NamesSite: false, NamesProse: false })
                .Where(column => !column.Mostly(DateText.IsDate) && !_given.Includes(column)),
        ];
        bool looksLong = only.Unit is not null || IsNamedForResults(only.Values);
        if (looksLong && unexplained.Length > 0 && options is { AnalyteColumn: null, Shape: null })
        {
            only.Cautions.Add($"All rows were read as one analyte. If {Titles(unexplained)} names different ones, "
                + $"give --analyte {unexplained[0]}.");
        }
    }
}

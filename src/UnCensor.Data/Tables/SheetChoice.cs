using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;

namespace UnCensor.Data.Tables;

/// <summary>Picks the table that holds the results, and says so where another holds some too.</summary>
/// <param name="read">Makes a table of a sheet, in the way of the file's format.</param>
internal sealed class SheetChoice(TableOptions options, Func<Sheet, Table> read)
{
    private const char Joiner = '+';
    private const int LeadingNames = 4;

    private static readonly HashSet<string> ReferenceWords = Text.Words(
        "info information metadata meta readme notes legend key dictionary definitions codes lookup lists sites stations "
            + "locations coordinates standards criteria guidelines limits methods");

    /// <param name="noun">What the format calls its tables.</param>
    public Table Pick(IReadOnlyList<Sheet> sheets, string noun)
    {
        Sheet[] all = [.. sheets.SelectMany(sheet =>
            options.HeaderRow == 0 || sheet.Grid.RowCount == 0 ? [sheet] : Blocks.Of(sheet).SelectMany(SideBySide.Of))];
        if (all is [{ Name: "" } whole] && options.Sheet is null)
        {
            return read(whole);
        }

        Sheet[] wanted = options.Sheet is { } name ? Named(all, Text.Tidy(name), noun) : all;
        Sheet[] headed = [.. wanted.Where(HoldsGivenHeader)];
        wanted = headed.Length > 0 ? headed : wanted;
        Candidate[] ranked = wanted.Length == 1 ? [] : WithFirstOfItsKind(Rank(wanted));
        Sheet chosen = ranked.FirstOrDefault()?.Sheet
            ?? wanted.FirstOrDefault() ?? throw new InputException("It holds no data.");
        Table table = ranked.FirstOrDefault()?.Table ?? read(chosen);
        string others = all.Length > 1 ? $" of {InputException.List(all.Select(sheet => sheet.Name))}" : "";
        string rows = $"rows {chosen.Grid.Line(0)} to {table.LastLine}";
        string choice = chosen.StandsBesideOthers
            ? $"Of the tables that stand side by side, {InputException.Quote(chosen.Name)} was read."
            : $"Of the tables that stand one below another, {rows} were read.";
        return new Table(table, table.Grid)
        {
            Format = $"{table.Format}, {noun} {InputException.Quote(chosen.Name)}{others}",
            Found = table.Found with { Sheet = chosen.Name },
            Doubts = DoubtAbout(ranked, noun) is { } doubt ? [.. table.Doubts, doubt] : table.Doubts,
            Choice = chosen.Within is null ? null : choice,
        };
    }

    private static bool IsOfSamples(Sheet sheet) => !sheet.IsHidden
        && !Text.Fold(sheet.Name).Split(' ', '_', '-', '/', ',').Any(word => word is "qc" or "qa" or "qaqc" or "blanks");

    private static bool IsNamedForReference(Sheet sheet) =>
        Text.Fold(sheet.Name).Split(' ', '_', '-', '/', ',').Any(ReferenceWords.Contains);

    /// <summary>Half of their headings are the same, or the first few are.</summary>
    private static bool HaveLikeHeaders(Table one, Table other) => one.Heading.Row is not null && other.Heading.Row is not null
        && (2 * one.Names.Intersect(other.Names, Text.Comparer).Count() > Math.Max(one.Names.Count, other.Names.Count)
            || one.Names.Take(LeadingNames).SequenceEqual(other.Names.Take(LeadingNames), Text.Comparer));

    // Beside a laboratory's results, a list of samples, sites or standards is no rival.
    private static bool Rivals(Candidate other, Candidate chosen)
    {
        bool isReference = IsNamedForReference(other.Sheet) && !other.Table.Columns.Any(column => column.MarkedNumbers > 0);
        bool isOfAnotherKind = chosen.Likeness.HasMarks && other.Likeness is { HasMarks: false, IsNamed: false };
        return IsOfSamples(other.Sheet) && other.Likeness.Rivals(chosen.Likeness)
            && (HaveLikeHeaders(other.Table, chosen.Table) || !(isReference || isOfAnotherKind));
    }

    /// <summary>Of several sheets with results the first is read, unless another is plainly better.</summary>
    private static Candidate[] WithFirstOfItsKind(Candidate[] ranked)
    {
        Candidate? first = ranked.Where(one => one == ranked[0] || IsOfOneKind(one, ranked[0])).MinBy(one => one.Place);
        return [.. ranked.OrderBy(one => one != first)];

        static bool IsOfOneKind(Candidate one, Candidate best) => Rivals(one, best)
            && one.Likeness.HasMarks == best.Likeness.HasMarks
            && one.Likeness.Score >= best.Likeness.Score - (HaveLikeHeaders(one.Table, best.Table) ? 2 : 1);
    }

    private static bool HaveOneHeader(Table one, Table other) =>
        one.Heading.Row is not null && one.Names.SequenceEqual(other.Names, Text.Comparer)
            && HeaderCells(one, one.Heading.UnitRow).SequenceEqual(HeaderCells(other, other.Heading.UnitRow))
            && HeaderCells(one, one.Heading.LimitRow).SequenceEqual(HeaderCells(other, other.Heading.LimitRow))
            && Enumerable.Range(0, one.Names.Count).All(column => one.Heading.DateOf(column) == other.Heading.DateOf(column));

    private static string[] HeaderCells(Table table, int? row) => row is { } place ? table.Grid.Texts(place) : [];

    private static Doubt? DoubtAbout(Candidate[] ranked, string noun)
    {
        Candidate[] rivals = [.. ranked.Skip(1).Where(other => Rivals(other, ranked[0]))];
        if (rivals.Length == 0)
        {
            return null;
        }

        Candidate chosen = ranked[0];
        Candidate[] sequels = [.. rivals.Where(rival => HaveOneHeader(chosen.Table, rival.Table))];
        string text = $"Only the {noun} {InputException.Quote(chosen.Sheet.Name)} was read, but there are results in "
            + $"{InputException.List(rivals.Select(rival => rival.Sheet.Name), 6)} too.";
        string joined = string.Join(Joiner, sequels.Append(chosen).OrderBy(one => one.Place).Select(one => one.Sheet.Name));
        Remedy remedy = sequels.Length > 0
            ? new("To read those with the same header as one table", new Setting("--sheet", joined))
            : new($"To read {InputException.Quote(rivals[0].Sheet.Name)} instead", new Setting("--sheet", rivals[0].Sheet.Name));
        return new Doubt(DoubtKind.Table, null, text, remedy);
    }

    private bool HoldsGivenHeader(Sheet sheet) =>
        options.HeaderRow is not > 0 || (sheet.Grid.RowCount > 0 && sheet.Grid.RowAt(options.HeaderRow.Value) >= 0);

    private Candidate[] Rank(Sheet[] sheets)
    {
        List<Candidate> candidates = [];
        foreach (Sheet sheet in sheets)
        {
            try
            {
                Table table = read(sheet);
                candidates.Add(new Candidate(sheet, candidates.Count, table, Likeness.Of(table)));
            }
            catch (InputException)
            {
                // It is empty, or has nothing below its header. If all are so, reading the first says it.
            }
        }

        return [.. candidates.OrderByDescending(one => (
            one.Likeness.Results > 0 && IsOfSamples(one.Sheet),
            one.Likeness.Score,
            one.Table.Columns.Sum(column => column.Results)))];
    }

    private Sheet[] Named(Sheet[] all, string name, string noun)
    {
        Sheet[] found = [.. all.Where(sheet => Text.Comparer.Equals(sheet.Name, name) || Text.Comparer.Equals(sheet.Within, name))];
        if (found.Length > 0)
        {
            return found;
        }

        // A name may hold the joiner itself.
        Sheet[] parts = [.. all.Where(sheet =>
            $"{Joiner}{name}{Joiner}".Contains($"{Joiner}{sheet.Name}{Joiner}", StringComparison.OrdinalIgnoreCase))];
        if (parts.Length > 1 && parts.Sum(part => part.Name.Length + 1) == name.Length + 1)
        {
            return [Join(parts, name)];
        }

        throw new InputException(all is [{ Name: "" }]
            ? $"It is text with one table, and has {ReadingHints.NoSheets}"
            : $"There is no {noun} {InputException.Quote(name)}. The {noun}s are "
                + $"{InputException.List(all.Select(sheet => sheet.Name))}.");
    }

    /// <summary>The rows of each later sheet are numbered on from the last row of the one before.</summary>
    private Sheet Join(Sheet[] parts, string name)
    {
        Table first = read(parts[0]);
        Grid joined = new();
        int linesAbove = 0;
        foreach (Sheet part in parts)
        {
            Table table = read(part);
            if (!HaveOneHeader(first, table))
            {
                throw new InputException(
                    $"{InputException.Quote(part.Name)} has another header than {InputException.Quote(parts[0].Name)}, "
                        + "so they cannot be read as one table.");
            }

            for (int row = linesAbove == 0 ? 0 : table.Heading.FirstDataRow; row < table.Grid.RowCount; row++)
            {
                joined.AddRow(table.Grid, row, linesAbove + table.Grid.Line(row));
            }

            linesAbove += table.LastLine;
        }

        return new Sheet(name, joined) { HeaderLine = first.Grid.Line(first.Heading.Row!.Value) };
    }

    private sealed record Candidate(Sheet Sheet, int Place, Table Table, Likeness Likeness);
}

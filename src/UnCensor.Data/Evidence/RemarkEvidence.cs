using System.Text.RegularExpressions;
using UnCensor.Data.Building;
using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>Holds each number against what the rest of its row says of it: a comment, a qualifier or a missing unit.</summary>
internal sealed partial class RemarkEvidence(Table table, Layout layout, ReadOptions options, SeriesDraft[] drafts)
{
    /// <summary>Units differ by a thousand, of which the results' own scatter may hide much.</summary>
    private const double RatioOfUnits = 30;

    /// <summary>The qualifier for a result that exceeds the calibration range, and also for an estimate.</summary>
    private const string Exceeds = "E";

    private static readonly string[] Masses = ["g", "mg", "ug", "ng", "pg"];

    private readonly Column[] _comments = [.. table.Columns.Where(column => column is { Name.NamesProse: true, Filled: > 0 }
        && !GivenColumns.Includes(table, options, column))];

    /// <summary>Applies comments such as "NH4 below detection limit", which name their column.</summary>
    public void MarkNondetects()
    {
        if (layout.Shape == TableShape.CrossTab || layout.Analyte is not null || options.FlagColumn is not null)
        {
            return;
        }

        foreach (Column comments in _comments)
        {
            foreach (SeriesDraft draft in drafts)
            {
                MarkNondetects(comments, draft);
            }
        }
    }

    public void Check()
    {
        if (layout.Shape == TableShape.CrossTab)
        {
            return;
        }

        foreach (Column comments in _comments)
        {
            CheckOverRange(comments);
            CheckNamedUnits(comments);
        }

        CheckCeilings();
        CheckBlankUnits();
    }

    private static bool SaysNondetect(string comment, string title) =>
        comment.Split([';', ',', '.'], StringSplitOptions.TrimEntries).Any(clause =>
            clause.StartsWith(title, StringComparison.OrdinalIgnoreCase) && clause[title.Length..] is [' ' or ':', .. var rest]
            && Marks.OfWhole(rest.Trim()) == Mark.Nondetect);

    private static bool SaysOverRange(string comment) => OverRange().IsMatch(Text.Fold(comment));

    // A unit after a number belongs to that number, as in "the standard is 0.01 mg/L".
    private static string? UnitIn(string comment) => comment.Any(char.IsAsciiDigit)
        ? null
        : comment.Split([' ', ',', ';', '.', '(', ')']).Where(Units.IsConcentration).ToArray() is [var only] ? only : null;

    private static double Median(double[] sorted) => sorted[sorted.Length / 2];

    private string TextAt(int line, Column column) => table.Grid.TextAt(table.Grid.RowAt(line), column.Index);

    /// <summary>Among several columns of results, a comment speaks only of the one that it names.</summary>
    private bool IsAbout(string comment, SeriesDraft draft) => layout.AllResults.Count == 1
        || comment.Contains(Units.Split(draft.Result.Values.Title).Name + " ", StringComparison.OrdinalIgnoreCase);

    private void MarkNondetects(Column comments, SeriesDraft draft)
    {
        string title = Units.Split(draft.Result.Values.Title).Name;
        if (!comments.Values.Any(comment => comment.Contains(title, StringComparison.OrdinalIgnoreCase)
            && SaysNondetect(comment, title)))
        {
            return;
        }

        foreach (ref Observation observation in draft.Observations.AsSpan())
        {
            if (observation.Value > 0 && SaysNondetect(TextAt(observation.Row, comments), title))
            {
                observation = observation with { IsNondetect = true };
            }
        }

        draft.Cautions.Add($"Results that column {comments} names as not detected were read as nondetects.");
    }

    private void CheckOverRange(Column comments)
    {
        HashSet<string> texts = new(comments.Values.Where(SaysOverRange), Text.Comparer);
        if (texts.Count == 0)
        {
            return;
        }

        DoubtAsLowerBounds(
            [.. drafts.SelectMany(draft => SuspectCell.In(table, draft, result => !result.IsNondetect
                && TextAt(result.Row, comments) is var comment && texts.Contains(comment) && IsAbout(comment, draft)))],
            comments.Title,
            $"Some results were read as measured, but column {comments} says that they lie above the range.");
    }

    private void CheckCeilings()
    {
        List<SuspectCell> cells = [];
        HashSet<Column> flags = [.. layout.AllResults.SelectMany(result => result.Flags).Where(flag => flag.Values.Contains(Exceeds))];
        foreach (SeriesDraft draft in drafts.Where(draft => flags.Count > 0 && draft.Observations.Count > 2))
        {
            if (draft.Result.Flags.Find(flags.Contains) is not { } flag)
            {
                continue;
            }

            double highest = draft.Observations.Max(result => result.Value);
            SuspectCell[] top = [.. SuspectCell.In(table, draft, result => result.Value == highest)];

            // Estimates near the limit tie too, but they do not stand above unqualified detects.
            if (top.Length > 1 && top.All(cell => TextAt(cell.Line, flag) == Exceeds)
                && draft.Observations.Any(result => !result.IsNondetect && TextAt(result.Row, flag).Length == 0))
            {
                cells.AddRange(top);
            }
        }

        DoubtAsLowerBounds(
            cells,
            null,
            "Results with the qualifier E were read as measured, but they are equal and the highest of their series, "
                + "as at the top of the calibration range.");
    }

    private void DoubtAsLowerBounds(List<SuspectCell> cells, string? column, string text) => Raise(
        cells,
        new Doubt(
            DoubtKind.Value,
            column,
            text,
            new Remedy("To read them as greater than their values", [.. cells.Select(cell => cell.Edit($">{cell.Text}"))]))
        {
            Subject = "above",
        });

    private void CheckNamedUnits(Column comments)
    {
        Dictionary<string, string> units = new(Text.Comparer);
        foreach (string comment in comments.Values)
        {
            if (UnitIn(comment) is { } unit)
            {
                units[comment] = unit;
            }
        }

        List<SuspectCell> cells = [];
        List<Setting> edits = [];
        foreach (SeriesDraft draft in drafts.Where(draft => units.Count > 0 && draft.Unit.Name is not null))
        {
            foreach (SuspectCell cell in SuspectCell.In(table, draft, result => units.ContainsKey(TextAt(result.Row, comments))))
            {
                string comment = TextAt(cell.Line, comments);
                string named = units[comment];
                Column? unitColumn = draft.Result.Unit;
                string read = unitColumn is null ? cell.Column.Name.Unit ?? draft.Unit.Name! : TextAt(cell.Line, unitColumn);
                if (IsAbout(comment, draft) && Units.Shift(named, read) is not (null or 0)
                    && !cell.Text.EndsWith(named, StringComparison.Ordinal) && !Converted().IsMatch(Text.Fold(comment)))
                {
                    cells.Add(cell);
                    edits.Add(unitColumn is null ? cell.Edit($"{cell.Text} {named}") : cell.Edit(named, unitColumn));
                }
            }
        }

        Raise(cells, new Doubt(
            DoubtKind.Unit,
            comments.Title,
            $"For some results, column {comments} names another unit than the one in which they were read.",
            new Remedy("To read them in that unit", [.. edits])));
    }

    private void CheckBlankUnits()
    {
        List<SuspectCell> cells = [];
        List<Setting> settings = [];
        foreach (SeriesDraft draft in drafts.Where(draft => draft.UnitsAssumed > 0))
        {
            if (draft is not { Result.Unit: { } column, Unit.Name: { } unit })
            {
                continue;
            }

            bool IsBlank(Observation result) => Marks.IsBlank(TextAt(result.Row, column));

            ILookup<bool, double> detects = draft.Observations.Where(result => result is { IsNondetect: false, Value: > 0 })
                .OrderBy(result => result.Value).ToLookup(IsBlank, result => result.Value);
            double[] blank = [.. detects[true]];
            double[] stated = [.. detects[false]];
            if (blank.Length == 0 || stated.Length < 2)
            {
                continue;
            }

            bool areLow = blank[^1] < stated[0] && RatioOfUnits * Median(blank) <= Median(stated);
            bool areHigh = blank[0] > stated[^1] && Median(blank) >= RatioOfUnits * Median(stated);
            if (areLow || areHigh)
            {
                string? rival = Masses.Select(mass => $"{mass}/{unit.Split('/')[^1]}")
                    .FirstOrDefault(other => Units.Shift(other, unit) == (areLow ? 3 : -3));
                SuspectCell[] own = [.. SuspectCell.In(table, draft, IsBlank)];
                cells.AddRange(own);
                settings.AddRange(own.Select(cell => rival is null ? cell.Deletion : cell.Edit(rival, column)));
            }
        }

        Raise(cells, new Doubt(
            DoubtKind.Unit,
            null,
            "Results without a unit were taken to have that of the rest, but they are of a very different size.",
            new Remedy("To keep them apart", [.. settings]))
        {
            Subject = "blank",
        });
    }

    private void Raise(List<SuspectCell> cells, Doubt doubt) =>
        new Suspects(layout, cells.Select(cell => cell.SeriesDraft).Distinct()).Raise(doubt);

    // "Greater than" with more words after it is as often about a holding time or a blank.
    [GeneratedRegex(
        @"(?<!\b(?:not|no) )(?:\bover[- ]?range|\boff[- ]?scale|\btoo numerous|\btntc\b"
            + @"|\b(?:above|over|exceeds?|exceeded) (?:the )?(?:upper |calibration |instrument |linear )+range"
            + @"|\bgreater than(?: (?:the )?(?:reported )?value(?: (?:shown|given|reported))?)?\s*(?:$|[;,.](?!\d)))")]
    private static partial Regex OverRange();

    [GeneratedRegex(@"convert|\bfrom\b|original")]
    private static partial Regex Converted();
}

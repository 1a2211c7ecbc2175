using System.Text.RegularExpressions;
using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;
using UnCensor.Data.Selection;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>Asks what the unreadable results are: a slip of the finger does not recur, nor fill most of a column.</summary>
internal static partial class TextEvidence
{
    private const int MostWords = 3;

    public static void Check(Table table, Layout layout, ReadOptions options, Draft[] drafts)
    {
        Unreadable[] cells = [.. drafts.Where(draft => draft.Skipped.Count > 0).SelectMany(draft => In(table, draft))];
        if (cells.Length < 2)
        {
            return;
        }

        IGrouping<string, Unreadable>[] recurring =
        [
            .. cells.Where(cell => cell.Word.Length > 0).GroupBy(cell => cell.Word, Text.Comparer)
                .Where(same => same.Count() > 1).OrderByDescending(same => same.Count()).Take(MostWords),
        ];
        foreach (IGrouping<string, Unreadable> same in recurring)
        {
            Suspects suspects = new(layout, same.Select(cell => cell.Draft).Distinct());
            suspects.Raise(
                DoubtKind.Flag,
                $"Results with {InputException.Quote(same.Key)} in {suspects.Place} were left out as unreadable, "
                    + "but the text recurs, and may mark a nondetect.",
                NondetectRules.Remedy("To read them as nondetects", same.Key),
                subject: same.Key);
        }

        bool hasRival = layout.AllResults.Count > 1 || layout.Unused(table.Columns).Any(column => column.HoldsResults);
        if (!hasRival || layout.Shape == TableShape.CrossTab)
        {
            return;
        }

        List<Draft> mostlyText = [];
        foreach (IGrouping<Column, Unreadable> rest in cells.Except(recurring.SelectMany(same => same))
            .GroupBy(cell => cell.Draft.Result.Values).Where(rest => !GivenColumns.Includes(table, options, rest.Key)))
        {
            Suspects suspects = new(layout, drafts.Where(draft => draft.Result.Values == rest.Key));
            if (rest.Count() > suspects.Drafts.Sum(draft => draft.Observations.Count)
                && !suspects.WereAsked(DoubtKind.Results, rest.Key.Title))
            {
                mostlyText.AddRange(suspects.Drafts);
            }
        }

        DoubtColumns(new Suspects(layout, mostlyText));
    }

    private static void DoubtColumns(Suspects suspects)
    {
        string[] titles = [.. suspects.Drafts.Select(draft => draft.Result.Values.Title).Distinct()];
        Setting[] settings = [.. titles.Select(title => Setting.Role(title, Role.Unused))];
        if (titles is [var only])
        {
            suspects.Raise(
                DoubtKind.Results,
                $"Column {InputException.Quote(only)} was read as results, but most of its cells are no numbers.",
                new Remedy("To leave it unused", settings));
        }
        else if (titles.Length > 1)
        {
            suspects.Raise(
                DoubtKind.Results,
                $"Columns {InputException.List(titles, 6)} were read as results, but most of their cells are no numbers.",
                new Remedy("To leave them unused", settings),
                subject: Doubt.SubjectOf(titles));
        }
    }

    private static IEnumerable<Unreadable> In(Table table, Draft draft)
    {
        foreach (SkippedRow skipped in draft.Skipped)
        {
            if (skipped is { Reason: SkipReason.NotANumber, GridRow: { } row })
            {
                Column column = skipped.Column == draft.Result.Values.Title ? draft.Result.Values : table.Find(skipped.Column);
                yield return new Unreadable(draft, row, WordOf(table.Grid.TextAt(row, column.Index)));
            }
        }
    }

    /// <summary>The text without the number before or after it; empty where no mark could be made of it.</summary>
    private static string WordOf(string text)
    {
        string word = NumberAtAnEnd().Replace(text, "", 1).Trim();
        bool isMark = word.Length <= 40 && !word.Any(char.IsAsciiDigit) && !Units.IsUnit(word) && !Units.IsLength(word);
        return isMark ? word : "";
    }

    [GeneratedRegex(@"^\(?[0-9][0-9.,]*\)?|\(?[0-9][0-9.,]*\)?$")]
    private static partial Regex NumberAtAnEnd();

    private sealed record Unreadable(Draft Draft, int Row, string Word);
}

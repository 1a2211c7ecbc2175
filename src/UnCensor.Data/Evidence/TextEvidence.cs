using System.Text.RegularExpressions;
using UnCensor.Data.Building;
using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;
using UnCensor.Data.Readers;
using UnCensor.Data.Rows;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>Asks what the unreadable results are: a slip of the finger does not recur, nor fill most of a column.</summary>
internal static partial class TextEvidence
{
    private const int MostWords = 3;

    public static void Check(Table table, Layout layout, ReadOptions options, SeriesDraft[] drafts)
    {
        Unreadable[] cells = [.. drafts.Where(draft => draft.Skipped.Count > 0).SelectMany(draft => In(table, draft))];
        DoubtMistyped(table, layout, Array.FindAll(cells, cell => IsMistyped(cell.Text)));
        cells = Array.FindAll(cells, cell => !IsMistyped(cell.Text));
        if (cells.Length < 2)
        {
            return;
        }

        IGrouping<string, Unreadable>[] recurring =
        [
            .. cells.Where(cell => cell.Word.Length > 0).GroupBy(cell => cell.Word, Text.Comparer)
                .Where(same => same.Count() > 1).OrderByDescending(same => same.Count()),
        ];
        int nondetects = drafts.Sum(draft => draft.Observations.Count(observation => observation.IsNondetect));
        DoubtWords(layout, [.. recurring.Where(same => MayMarkNondetects(same, nondetects)).Take(MostWords)]);

        bool hasRival = layout.AllResults.Count > 1 || layout.Unused(table.Columns).Any(column => column.HoldsResults);
        if (!hasRival || layout.Shape == TableShape.CrossTab)
        {
            return;
        }

        List<SeriesDraft> mostlyText = [];
        foreach (IGrouping<Column, Unreadable> rest in cells.Except(recurring.SelectMany(same => same))
            .GroupBy(cell => cell.SeriesDraft.Result.Values).Where(rest => !GivenColumns.Includes(table, options, rest.Key)))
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

    private static bool IsMistyped(string text) => DigitsAndTheirLikes().IsMatch(text);

    private static void DoubtMistyped(Table table, Layout layout, Unreadable[] cells)
    {
        // A list may hold several values in a line, which a row and a column cannot tell apart.
        if (cells.Length == 0 || table.IsStrictList)
        {
            return;
        }

        string[] texts = [.. cells.Select(cell => cell.Text).Distinct()];
        Setting[] edits = [.. cells.Select(cell => new SuspectCell(cell.SeriesDraft, table.Grid.Line(cell.Row), cell.Column, cell.Text)
            .Edit(cell.Text.Replace('O', '0').Replace('o', '0').Replace('l', '1')))];
        Suspects suspects = new(layout, cells.Select(cell => cell.SeriesDraft).Distinct());
        suspects.Raise(
            DoubtKind.Value,
            $"{InputException.List(texts, 3)} in {suspects.Place} was left out as unreadable, "
                + "but may be a number with a letter typed for a digit.",
            new Remedy("To read the digit", edits),
            subject: Doubt.SubjectOf(texts));
    }

    /// <param name="same">The cells with one word.</param>
    /// <param name="nondetects">How many the file marks in ways that were understood.</param>
    private static bool MayMarkNondetects(IGrouping<string, Unreadable> same, int nondetects)
    {
        if (OfDetection().IsMatch(Text.Fold(same.Key)))
        {
            return true;
        }

        // An analyte without any number is a colour, or a yes or no.
        bool standsAlone = same.All(cell => cell.Text == cell.Word);
        if (standsAlone && same.All(cell => cell.SeriesDraft.Observations.Count == 0))
        {
            return false;
        }

        // A temperature has no detection limit, so what stands for one is no mark in any column.
        if (standsAlone && same.Any(cell => Quantities.MayBeNegative(cell.SeriesDraft, analyte: null)))
        {
            return false;
        }

        // A file seldom has a second way to write a nondetect, and a limit that is written recurs.
        bool repeatsNumber = !standsAlone && same.DistinctBy(cell => cell.Text).Count() < same.Count();
        return nondetects < same.Count() || repeatsNumber;
    }

    private static void DoubtWords(Layout layout, IGrouping<string, Unreadable>[] groups)
    {
        if (groups.Length == 0)
        {
            return;
        }

        string[] words = [.. groups.Select(same => same.Key)];
        Suspects suspects = new(layout, groups.SelectMany(same => same).Select(cell => cell.SeriesDraft).Distinct());
        suspects.Raise(
            DoubtKind.Flag,
            $"Results with {InputException.List(words)} in {suspects.Place} were left out as unreadable, "
                + "but the text recurs, and may mark a nondetect.",
            NondetectRules.Remedy("To read them as nondetects", words),
            subject: Doubt.SubjectOf(words));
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

    private static IEnumerable<Unreadable> In(Table table, SeriesDraft draft)
    {
        foreach (SkippedRow skipped in draft.Skipped)
        {
            if (skipped is { Reason: SkipReason.NotANumber, GridRow: { } row })
            {
                Column column = skipped.Column == draft.Result.Values.Title ? draft.Result.Values : table.Find(skipped.Column);
                string text = table.Grid.TextAt(row, column.Index);
                yield return new Unreadable(draft, row, column, text, WordOf(text));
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

    [GeneratedRegex(@"^(?=.*[0-9])(?=.*[Ool])[<>]? ?[0-9Ool]*[.,]?[0-9Ool]+$")]
    private static partial Regex DigitsAndTheirLikes();

    [GeneratedRegex(@"[<≤]|dete[ck]|[qc]uant|limit|below|less|absen|ausen|^neg|^n\W{0,2}[bdnq]\W?$|^[a-z]?(?:l[dqc]|[dqr]l)$")]
    private static partial Regex OfDetection();

    private sealed record Unreadable(SeriesDraft SeriesDraft, int Row, Column Column, string Text, string Word);
}

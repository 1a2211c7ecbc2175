using UnCensor.Data.Building;
using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;
using UnCensor.Data.Readers;
using UnCensor.Data.Rows;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>Tests the finished series for sense: would a laboratory report what was read?</summary>
internal sealed class OutcomeEvidence(Table table, Layout layout, ReadOptions options, RowKeys keys, SeriesDraft[] drafts)
{
    private const int SampledResults = 200;

    /// <summary>Fewer different limits than this may come of dilutions.</summary>
    private const int FewestChangingLimits = 6;

    /// <summary>Limits that follow each sample's weight or moisture stay within this ratio.</summary>
    private const double SpreadOfLimits = 4;

    /// <summary>A limit within this ratio of the lowest detect is in the unit of the detects.</summary>
    private const double NearTheDetects = 100;

    public void Check(bool fileHasMarks)
    {
        if (layout is { Analyte: null, Shape: not TableShape.CrossTab } && options.FlagColumn is null)
        {
            OriginalColumns.MarkNondetects(table, drafts);
        }

        RemarkEvidence remarks = new(table, layout, options, drafts);
        remarks.MarkNondetects();
        ValueEvidence values = new(table, layout, options, fileHasMarks);
        foreach (SeriesDraft draft in drafts)
        {
            values.Check(draft, keys.Keys[draft.Key].Analyte);
        }

        values.RaiseDoubts();
        remarks.Check();
        TextEvidence.Check(table, layout, options, drafts);
        new RowEvidence(table, layout, drafts).Check();
        CheckNames();
        CheckUnmarked(fileHasMarks);
        List<UnknownFlag> unknown = [];
        foreach (ResultColumn result in layout.Results.Where(result => result.Flags.Count + result.Limits.Count > 0))
        {
            SeriesDraft[] own = Array.FindAll(drafts, draft => draft.Result == result);
            CheckChangingLimits(result, own);
            unknown.AddRange(UnknownFlagsAtLimits(result, own));
            CheckLimitColumn(result, own);
        }

        DoubtUnknownFlags(unknown);
    }

    private static bool HasChangingLimits(SeriesDraft draft)
    {
        double[] limits = [.. draft.Observations.Take(SampledResults).Select(observation => observation.Value)];
        int different = limits.Distinct().Count();
        return different >= FewestChangingLimits && 2 * different > limits.Length
            && limits.Max() > SpreadOfLimits * limits.Min();
    }

    private static bool HasDetectsBelowItsLimits(SeriesDraft draft)
    {
        ILookup<bool, double> values = draft.Observations.Take(SampledResults)
            .ToLookup(observation => observation.IsNondetect, observation => observation.Value);
        double lowestLimit = values[true].DefaultIfEmpty().Min();
        return 3 * values[false].Count(value => value < lowestLimit) >= values[false].Count();
    }

    /// <summary>Whether the values after "&lt;" suit the series' detects; null where it has none.</summary>
    private static bool? LimitsSuitDetects(SeriesDraft draft)
    {
        ILookup<bool, double> values = draft.Observations.Where(observation => observation.Value > 0)
            .ToLookup(observation => observation.IsNondetect, observation => observation.Value);
        if (!values[false].Any())
        {
            return null;
        }

        double least = values[false].Min() / NearTheDetects;
        double most = values[false].Max() * NearTheDetects;
        return values[true].All(limit => limit > least && limit < most);
    }

    /// <summary>Where a few rows disagree with the limit column, and the detects do not, the column is at fault.</summary>
    private static SeriesDraft[] WithFarLimits(SeriesDraft[] own)
    {
        SeriesDraft[] far = Array.FindAll(own, draft => draft.RowDoubts.ContainsKey(RowDoubt.FarFromLimit));
        bool areFew = far.Length > 0 && 10 * far.Sum(draft => draft.RowDoubts[RowDoubt.FarFromLimit])
            < own.Sum(draft => draft.Observations.Count(observation => observation.IsNondetect));
        return Array.FindAll(far, draft => !(LimitsSuitDetects(draft) ?? areFew));
    }

    private bool IsGuess(Column column) => !GivenColumns.Includes(table, options, column);

    private void CheckNames()
    {
        if (layout.Analyte is not { Values: { Count: > 0 and <= 4 } names } column || !IsGuess(column)
            || !names.All(name => Marks.Truth(name) is not null || Marks.IsQualifierOnly(name)))
        {
            return;
        }

        // N, F and U are elements too, so the codes must come as a pair, or another column must be able to take over.
        bool areYesAndNo = names.Count == 2 && names.Select(Marks.Truth).OfType<bool>().Distinct().Count() == 2;
        bool hasRival = layout.Unused(table.Columns).Any(other => other is { HoldsText: true, Values.Count: > 1 }
            && other.Values.Count < other.Filled && other.Name is { NamesSite: false, Role: not ColumnRole.Descriptive });
        if (areYesAndNo || hasRival)
        {
            new Suspects(layout, drafts).RaiseUnlessAsked(new Doubt(
                DoubtKind.Analyte,
                column.Title,
                $"Column {column} was taken to name the analytes, but it holds only {InputException.List(names)}, "
                    + "which looks like a code.",
                new Remedy("To leave it unused", Setting.Role(column.Title, Role.Unused))));
        }
    }

    private void CheckUnmarked(bool fileHasMarks)
    {
        // Values that merely lie below a column called "Limit" are what a permit asks for.
        Suspects suspects = new(layout, drafts.Where(draft => draft.RowDoubts.ContainsKey(RowDoubt.UnmarkedAtLimit)
            || (draft.RowDoubts.ContainsKey(RowDoubt.UnmarkedBelowLimit)
                && draft.Result.Limits.TrueForAll(limit => limit.Values.Name.IsLaboratoryLimit))));
        if (!suspects.AreFound)
        {
            return;
        }

        Column? limits = layout.AllResults is [{ Limits: [var only] }] ? only.Values : null;
        const string Purpose = "To read them as nondetects";
        suspects.Raise(
            DoubtKind.Limit,
            $"Unmarked results in {suspects.Place} were read as detects, but lie at or below their limit"
                + (limits is null ? "." : $" in column {limits}."),
            limits is null || fileHasMarks
                ? NondetectRules.Remedy(Purpose, NondetectRules.AtLimit)
                : new Remedy(Purpose, new Setting("--limit", limits.Title)));
    }

    private void CheckChangingLimits(ResultColumn result, SeriesDraft[] own)
    {
        // One analyte of several may well be undetected throughout, and say so with a "<" or a U.
        if (result.Values.Nondetects > 0 || result.Flags.Find(flag => flag.Filled > 0) is not { } flag || !IsGuess(flag)
            || (layout.AllResults.Count > 1 && flag.Values.All(Marks.IsQualifierOnly))
            || !own.All(draft => draft.Observations.All(observation => observation.IsNondetect)))
        {
            return;
        }

        // A known format's flag, or a limit column that gave the values, settles it.
        SeriesDraft[] judged = Array.FindAll(own, draft => draft.Observations.Count >= FewestChangingLimits);
        if (table.Dialect is null && result.Limits.Count == 0 && 2 * judged.Count(HasChangingLimits) > judged.Length)
        {
            new Suspects(layout, own).RaiseUnlessAsked(new Doubt(
                DoubtKind.Flag,
                flag.Title,
                $"Column {flag} made a nondetect of every result in {result.Values}, "
                    + "but the values vary as measurements do, and not as limits.",
                new Remedy(
                    "To read them as detects",
                    layout.AllResults.Count == 1 ? new Setting("--flag", ReadOptions.None) : Setting.Role(flag.Title, Role.Unused))));
        }
    }

    private IEnumerable<UnknownFlag> UnknownFlagsAtLimits(ResultColumn result, SeriesDraft[] own)
    {
        SeriesDraft[] flagged = Array.FindAll(own, draft => draft.UnknownCodes.Count > 0 && draft.Question is null);
        foreach (Column flag in flagged.Length == 0 ? [] : result.Flags.Where(IsGuess))
        {
            string[] codes = [.. flagged.Take(SampledResults).SelectMany(draft => UnknownCodesIn(flag, draft))
                .GroupBy(use => use.Code, use => use.IsAtLimit, Text.Comparer)
                .Where(uses => uses.All(isAtLimit => isAtLimit)).Select(uses => uses.Key)];
            Suspects suspects = new(layout, flagged.Where(draft => codes.Any(draft.UnknownCodes.ContainsKey)));
            if (suspects.AreFound && !suspects.WereAsked(DoubtKind.Flag, flag.Title))
            {
                yield return new UnknownFlag(flag, codes, suspects.Drafts);
            }
        }
    }

    private void DoubtUnknownFlags(List<UnknownFlag> flags)
    {
        if (flags.Count == 0)
        {
            return;
        }

        string[] codes = [.. flags.SelectMany(flag => flag.Codes).Distinct(Text.Comparer)];
        string[] titles = [.. flags.Select(flag => flag.Column.Title).Distinct()];
        string place = $"{(titles.Length == 1 ? "column" : "columns")} {InputException.List(titles, 6)}";
        string text = $"Results with the unknown flag {InputException.List(codes, 5)} in {place} were read as "
            + "detects, but their values look like limits.";
        Remedy remedy = NondetectRules.Remedy("To read them as nondetects", codes);
        new Suspects(layout, flags.SelectMany(flag => flag.Drafts).Distinct()).Raise(
            new Doubt(DoubtKind.Flag, titles is [var only] ? only : null, text, remedy) { Subject = Doubt.SubjectOf(codes) });
    }

    /// <summary>A value looks like a limit if a nondetect has it too, or it is the lowest and recurs under its code alone.</summary>
    private IEnumerable<(string Code, bool IsAtLimit)> UnknownCodesIn(Column flag, SeriesDraft draft)
    {
        Observation[] sample = [.. draft.Observations.Take(SampledResults)];
        HashSet<double> limits = [.. sample.Where(result => result.IsNondetect).Select(result => result.Value)];
        ILookup<string, double> detects = sample.Where(result => !result.IsNondetect).ToLookup(
            result => table.Grid.TextAt(table.Grid.RowAt(result.Row), flag.Index), result => result.Value, Text.Comparer);
        foreach (IGrouping<string, double> code in detects.Where(code => draft.UnknownCodes.ContainsKey(code.Key)))
        {
            double[] others = [.. detects.Where(other => other != code).SelectMany(other => other)];
            bool isPile = code.Count() > 1 && code.Distinct().Count() == 1 && others.Length > 1 && code.First() < others.Min();
            yield return (code.Key, isPile || code.All(limits.Contains));
        }
    }

    private void CheckLimitColumn(ResultColumn result, SeriesDraft[] own)
    {
        if (result.Limits is not [{ Values: var limits }, ..] || !IsGuess(limits))
        {
            return;
        }

        new Suspects(layout, WithFarLimits(own)).RaiseUnlessAsked(new Doubt(
            DoubtKind.Limit,
            limits.Title,
            $"The values after \"<\" were read as the limits, but column {limits} gives very different ones. "
                + "One of the two may be in another unit.",
            new Remedy("To take the column's", new Setting("--limit", limits.Title))));

        SeriesDraft[] users = Array.FindAll(own, draft => draft.LimitSources.ContainsKey(limits));
        if (table.Dialect is null && !limits.Name.IsLaboratoryLimit && !result.LimitIsMatched
            && 2 * users.Count(HasDetectsBelowItsLimits) > users.Length)
        {
            new Suspects(layout, users).RaiseUnlessAsked(new Doubt(
                DoubtKind.Limit,
                limits.Title,
                $"Column {limits} was taken for the detection limit, but the detects do not lie above it, "
                    + "so it may be a regulatory limit.",
                new Remedy(
                    "To leave it unused",
                    layout.AllResults.Count == 1 ? new Setting("--limit", ReadOptions.None) : Setting.Role(limits.Title, Role.Unused))));
        }
    }

    private sealed record UnknownFlag(Column Column, string[] Codes, SeriesDraft[] Drafts);
}

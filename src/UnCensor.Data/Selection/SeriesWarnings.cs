using UnCensor.Data.Dialects;
using UnCensor.Data.Layouts;
using static UnCensor.Figures;

namespace UnCensor.Data.Selection;

/// <summary>Says what about the reading of a series could mislead, or forbids an estimate altogether.</summary>
/// <param name="family">The drafts of the same analyte and group, in other units and bases too.</param>
internal sealed class SeriesWarnings(Draft draft, Draft[] family, ReadOptions options, bool fileHasMarks)
{
    public bool HasDoubtfulValues => (draft.Question ?? UnclearNumber()) is not null;

    public bool Includes(SampleKind kind) => draft.QualityControls.Keys.Any(mark => mark.Kind == kind);

    public Refusal? WhyNotEstimate()
    {
        if (draft.Observations.Count > options.MaxObservations)
        {
            return new Refusal(
                RefusalKind.OutOfRange,
                $"The series has {draft.Observations.Count} observations, and the limit is {options.MaxObservations}. "
                + "Raise it with --max-observations, or under Options > Observation Limit.");
        }

        return (draft.Question ?? UnclearNumber() ?? LostNondetects()) is { } reason
            ? new Refusal(RefusalKind.IncompleteData, reason)
            : null;
    }

    public List<string> All(RowKeys keys) =>
        [
            .. draft.Result.Cautions,
            .. draft.Cautions,
            .. OfRows(),
            .. OfLimits(),
            .. OfMarks(),
            .. OfUnits(),
            .. OfRelatives(keys),
        ];

    /// <summary>For a calculation that cannot use the ranges.</summary>
    public IEnumerable<string> OfRanges() =>
        from row in draft.Skipped
        where row.Reason is SkipReason.Above or SkipReason.Between
        group row.Row by row.Reason into same
        select $"Left out {Count(same.Count(), "row")}: {same.Key} ({Rows(same)}). "
            + (same.Key == SkipReason.Above
                ? "These are the highest results, so what is worked out from the rest is too low. "
                : "")
            + "The default estimate, mle and turnbull use them.";

    public Refusal? WhyNotUseRanges()
    {
        int[] rows =
            [.. draft.Skipped.Where(row => row is { Reason: SkipReason.Above, Range: null }).Select(row => row.Row)];
        return rows.Length == 0 ? null : new Refusal(
            RefusalKind.IncompleteData,
            $"{Count(rows.Length, "result")} above the range of the method ({Rows(rows)}) "
                + $"{(rows.Length == 1 ? "has" : "have")} no limit, "
                + "and a mean without them would be too low. Give their limit with --upper-limit.");
    }

    private static string Rows(IEnumerable<int> rows)
    {
        int[] first = [.. rows.Distinct().Order().Take(6)];
        return (first.Length == 1 ? "row " : "rows ") + string.Join(", ", first.Take(5))
            + (first.Length > 5 ? ", ..." : "");
    }

    private string? UnclearNumber()
    {
        if (draft.Skipped.Find(row => row.Reason == SkipReason.Ambiguous) is not { } unclear)
        {
            return null;
        }

        string number = $"{InputException.Quote(unclear.Text)} in row {unclear.Row}";
        return options.Table.DecimalMark is null
            ? $"{number} may have a decimal mark or a thousands mark. Give --decimal point or --decimal comma."
            : $"{number} does not use the decimal mark that --decimal gave.";
    }

    private string? LostNondetects()
    {
        // Nondetects without a limit or a unit may belong to any of the analyte's units.
        int[] rows =
        [
            .. from other in family
               where other == draft || (other.Unit.Name is null && other.Key == draft.Key)
               from skipped in other.Skipped
               where skipped.Reason is SkipReason.NoLimit or SkipReason.LimitInOtherUnit
               select skipped.Row,
        ];
        return rows.Length == 0
            ? null
            : $"{Count(rows.Length, "nondetect")} ({Rows(rows)}) {(rows.Length == 1 ? "has" : "have")} no limit"
                + (draft.Skipped.Exists(row => row.Reason == SkipReason.LimitInOtherUnit)
                    ? $" that converts to {draft.Unit.Name}"
                    : "")
                + ", and a mean without them would be too high. Give their limit with --dl"
                + (draft.Result.Limits.Count == 0 && draft.Result.Flags.Count > 0 ? ", or its column with --limit." : ".");
    }

    private IEnumerable<string> OfRows()
    {
        foreach (IGrouping<string, int> same in draft.Skipped.GroupBy(row => SkipReason.KindOf(row.Reason), row => row.Row))
        {
            if (same.Key is not (SkipReason.NoLimit or SkipReason.LimitInOtherUnit or SkipReason.Ambiguous
                or SkipReason.Above or SkipReason.Between))
            {
                yield return $"Left out {Count(same.Count(), "row")}: {same.Key} ({Rows(same)}).";
            }
        }

        if (Included(SampleKind.Control, "quality-control result") is { } controls)
        {
            yield return $"{controls} To leave them out, give --qc drop.";
        }

        if (options.Duplicates == DuplicateRule.Keep && Included(SampleKind.Duplicate, "duplicate") is { } duplicates)
        {
            yield return $"{duplicates} To count each sample once, give --duplicates first, mean or max.";
        }

        if (draft.ShortRows.Count > 0)
        {
            yield return $"Fewer cells than the header has: {Rows(draft.ShortRows)}. Check that "
                + "nothing is shifted or cut off.";
        }
    }

    private IEnumerable<string> OfLimits()
    {
        List<Column> columns = draft.Result.Limits.ConvertAll(limit => limit.Values);
        if (draft.RowDoubts.GetValueOrDefault(RowDoubt.FarFromLimit) is > 0 and int far)
        {
            yield return $"The limit written after \"<\" was kept for {Count(far, "nondetect")}, though {columns[0]} "
                + "gives a very different one. "
                + $"One of them may be in another unit. To take the column's, give --limit {columns[0]}.";
        }

        if (draft.LimitSources.Count > 0 && columns.Count(column => column.Filled > 0) > 1)
        {
            string taken = string.Join(" and ", draft.LimitSources.Select(source => $"{source.Key} ({source.Value})"));
            yield return $"Of the limit columns {InputException.List(columns.Select(limit => limit.Title))}, "
                + $"the nondetects took {taken}"
                + (draft.Result.LimitIsMatched ? ", which the values of the others match" : "") + "; --limit picks one.";
        }
        else if (draft.LimitSources.Count > 0 && options.LimitColumn is null && !columns[0].Name.IsLaboratoryLimit)
        {
            yield return $"Column {columns[0]} was taken for the detection limit. If it is a "
                + "regulatory limit, give --limit none.";
        }

        if (options.DetectionLimit is not { } limit)
        {
            yield break;
        }

        if (draft.LimitsFromOption > 0)
        {
            yield return $"The limit {Plain(limit)} (--dl) was given to {Count(draft.LimitsFromOption, "nondetect")} "
                + "for which the file has none.";
        }
        else if (fileHasMarks
            && draft.Observations.Any(observation => !observation.IsNondetect && observation.Value <= limit))
        {
            yield return "The file marks its own nondetects, so --dl changed nothing here. "
                + $"To censor everything below {Plain(limit)}, give --recensor.";
        }
    }

    private IEnumerable<string> OfMarks()
    {
        if (draft.UnknownCodes.Count > 0 && draft.Question is null)
        {
            yield return $"Taken as detects: {Count(draft.UnknownCodes.Values.Sum(), "result")} with the unknown flag "
                + $"{InputException.List(draft.UnknownCodes.Keys, 5)}. If it marks a nondetect, "
                + $"give --nondetect {InputException.Quote(draft.UnknownCodes.Keys.First())}.";
        }

        int substitutes = draft.RowDoubts.GetValueOrDefault(RowDoubt.Substitute);
        if (substitutes > 0)
        {
            yield return $"Taken as nondetects: {Count(substitutes, "unmarked result")} at zero or "
                + "half the limit beside it. "
                + "If they were measured, give --limit none.";
        }

        if (draft.RowDoubts.GetValueOrDefault(RowDoubt.UnmarkedBelowLimit) is > 0 and int unmarked)
        {
            yield return $"Taken as detects: {Count(unmarked, "unmarked result")} at or below the limit beside it. "
                + $"If they are nondetects, give --limit {draft.Result.Limits[0].Values}.";
        }
        else if (!fileHasMarks && substitutes == 0 && draft.Question is null
            && options is { DetectionLimit: null, Recensor: null, LimitColumn: null or ReadOptions.None })
        {
            yield return "The file marks no nondetects and no limit was given (--dl), so every value counts as a detect.";
        }
    }

    private IEnumerable<string> OfUnits()
    {
        string? unit = draft.Unit.Name;
        if (draft.UnitsAssumed > 0)
        {
            yield return $"Taken to be in {unit} like the rest: {Count(draft.UnitsAssumed, "result")} without a unit.";
        }

        if (options.Unit is { } wanted && !draft.Unit.IsConverted)
        {
            yield return unit is null
                ? $"The file gives no unit, so nothing was converted to {wanted}."
                : $"{unit} cannot be converted to {wanted}, so the results stay in {unit}.";
        }
    }

    private IEnumerable<string> OfRelatives(RowKeys keys)
    {
        if (family.Length > 1)
        {
            yield return "Kept apart from the same analyte's results in another unit or basis: "
                + $"{string.Join("; ", family.Where(other => other != draft).Take(5).Select(Describe))}. "
                + "--unit converts, and --basis none pools.";
        }

        if (keys.Keys[draft.Key].Analyte is { } name && keys.LookAlikes(name).ToArray() is [_, ..] lookAlikes)
        {
            yield return $"Kept apart from {InputException.List(lookAlikes, 3)}, which may be the same "
                + "analyte spelt differently.";
        }

        string Describe(Draft other)
        {
            string?[] parts = [keys.Keys[other.Key].Basis, other.Unit.Name];
            return $"{string.Join(", ", parts.OfType<string>().DefaultIfEmpty("none given"))} ({other.Observations.Count})";
        }
    }

    private string? Included(SampleKind kind, string noun)
    {
        KeyValuePair<QualityMark, int>[] marks = [.. draft.QualityControls.Where(mark => mark.Key.Kind == kind)];
        return marks.Length == 0
            ? null
            : $"Includes {Count(marks.Sum(mark => mark.Value), noun)}: "
                + $"{InputException.List(marks.Select(mark => mark.Key.Text), 4)}.";
    }
}

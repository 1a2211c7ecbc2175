using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Selection;

/// <summary>Says what about the reading of a series could mislead, or forbids an estimate altogether.</summary>
internal static class SeriesWarnings
{
    public static Refusal? WhyNotEstimate(Draft draft, Draft[] family, ReadOptions options)
    {
        if (draft.Observations.Count > options.MaxObservations)
        {
            return new Refusal(RefusalKind.OutOfRange, $"The series has {draft.Observations.Count} observations, and the limit is {options.MaxObservations}. "
                + "Raise it with --max-observations, or under Options > Observation Limit.");
        }

        // Nondetects without a limit or a unit may belong to any of the analyte's units.
        SkippedRow[] lost = [.. family.Where(other => other == draft || (other.Unit.Name is null && other.Key == draft.Key)).SelectMany(other => other.Skipped).Where(row => row.Reason == SkipReason.NoLimit)];
        string? reason = draft.Question
            ?? (draft.Skipped.Find(row => row.Reason == SkipReason.Ambiguous) is not { } unclear ? null
                : options.Table.DecimalMark is null ? $"{InputException.Quote(unclear.Text)} in row {unclear.Row} may have a decimal mark or a thousands mark. Give --decimal point or --decimal comma."
                : $"{InputException.Quote(unclear.Text)} in row {unclear.Row} does not use the decimal mark that --decimal gave.")
            ?? (lost.Length == 0 ? null : $"{Figures.Count(lost.Length, "nondetect")} ({Rows(lost.Select(row => row.Row))}) {(lost.Length == 1 ? "has" : "have")} no limit, "
                + "and a mean without them would be too high. Give their limit with --dl.");
        return reason is null ? null : new Refusal(RefusalKind.IncompleteData, reason);
    }

    public static List<string> Of(Draft draft, ReadOptions options, bool fileHasMarks, Preamble legend)
    {
        List<string> warnings = [.. draft.Result.Cautions];
        foreach (IGrouping<string, SkippedRow> same in draft.Skipped.Where(row => row.Reason is not (SkipReason.NoLimit or SkipReason.Ambiguous)).GroupBy(row => row.Reason))
        {
            warnings.Add($"Left out {Figures.Count(same.Count(), "row")}: {same.Key} ({Rows(same.Select(row => row.Row))})."
                + (same.Key == SkipReason.Above ? " These are the highest results, so the mean and its limits are too low." : ""));
        }

        AddLimitWarnings(draft, options, fileHasMarks, warnings);
        if (draft.UnknownCodes.Count > 0 && draft.Question is null)
        {
            warnings.Add($"Taken as detects: {Figures.Count(draft.UnknownCodes.Values.Sum(), "result")} with the unknown flag {InputException.List(draft.UnknownCodes.Keys, 5)}. "
                + "If it marks a nondetect, give it with --nondetect.");
        }

        if (draft.QualityControls.Count > 0)
        {
            warnings.Add($"Includes {Figures.Count(draft.QualityControls.Values.Sum(), "quality-control result")}: {InputException.List(draft.QualityControls.Keys.Select(filter => legend.Describe(filter.Column, filter.Text) ?? filter.Text), 4)}. "
                + $"Leave them out with a filter such as --where \"{draft.QualityControls.Keys.First()}\".");
        }

        if (draft.ShortRows.Count > 0)
        {
            warnings.Add($"Fewer cells than the header has: {Rows(draft.ShortRows)}. Check that nothing is shifted or cut off.");
        }

        if (draft.UnitsAssumed > 0)
        {
            warnings.Add($"Taken to be in {draft.Unit.Name} like the rest: {Figures.Count(draft.UnitsAssumed, "result")} without a unit.");
        }

        if (options.Unit is { } wanted && draft.Unit.Key != Units.Key(wanted))
        {
            warnings.Add(draft.Unit.Name is null ? $"The file gives no unit, so nothing was converted to {wanted}." : $"{draft.Unit.Name} cannot be converted to {wanted}, so the results stay in {draft.Unit.Name}.");
        }

        return warnings;
    }

    public static string KeptApart(IEnumerable<(Draft Draft, string? Basis)> others) =>
        "Kept apart from the same analyte's results in another unit or basis: "
        + string.Join("; ", others.Take(5).Select(other => $"{string.Join(", ", new[] { other.Basis, other.Draft.Unit.Name }.OfType<string>().DefaultIfEmpty("none given"))} ({other.Draft.Observations.Count})"))
        + ". --unit converts, and --basis none pools.";

    private static void AddLimitWarnings(Draft draft, ReadOptions options, bool fileHasMarks, List<string> warnings)
    {
        if (draft.LimitSources.Count > 0 && draft.Result.Limits.Count > 1)
        {
            warnings.Add($"Of the limit columns {InputException.List(draft.Result.Limits.Select(limit => limit.Title))}, the nondetects took "
                + $"{string.Join(" and ", draft.LimitSources.Select(source => $"{source.Key} ({source.Value})"))}; --limit picks one.");
        }
        else if (options.LimitColumn is null && draft.LimitSources.Keys.FirstOrDefault(limit => !limit.Name.IsLaboratoryLimit) is { } vague)
        {
            warnings.Add($"Column {vague} was taken for the detection limit. If it is a regulatory limit, give --limit none.");
        }

        if (draft.LimitsFromOption > 0)
        {
            warnings.Add($"The limit {Figures.Plain(options.DetectionLimit!.Value)} (--dl) was given to {Figures.Count(draft.LimitsFromOption, "nondetect")} for which the file has none.");
        }

        if (fileHasMarks && options.DetectionLimit is { } limit && draft.LimitsFromOption == 0 && draft.Observations.Any(observation => !observation.IsNondetect && observation.Value <= limit))
        {
            warnings.Add($"The file marks its own nondetects, so --dl changed nothing here. To censor everything below {Figures.Plain(limit)}, give --recensor.");
        }

        if (!fileHasMarks && options is { DetectionLimit: null, Recensor: null })
        {
            warnings.Add("The file marks no nondetects and no limit was given (--dl), so every value counts as a detect.");
        }

        int notPositive = options.DetectionLimit is null || fileHasMarks ? CountNotPositive(draft) : 0;
        if (notPositive > 1 && notPositive < draft.Observations.Count && draft.Observations.Where(observation => observation.Value <= 0).CountBy(observation => observation.Value).Any(tie => 2 * tie.Value > notPositive))
        {
            warnings.Add($"{notPositive} values are zero or negative, and most of them equal. If that is how the laboratory writes nondetects, give their limit with {(fileHasMarks ? "--recensor" : "--dl")}.");
        }
    }

    private static int CountNotPositive(Draft draft)
    {
        int count = 0;
        foreach (Observation observation in draft.Observations.AsSpan())
        {
            count += observation is { Value: <= 0, IsNondetect: false } ? 1 : 0;
        }

        return count;
    }

    private static string Rows(IEnumerable<int> rows)
    {
        int[] first = [.. rows.Distinct().Order().Take(6)];
        return (first.Length == 1 ? "row " : "rows ") + string.Join(", ", first.Take(5)) + (first.Length > 5 ? ", ..." : "");
    }
}

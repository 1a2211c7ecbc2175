using UnCensor.Data.Dates;
using UnCensor.Data.Layouts;
using UnCensor.Data.Selection;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>
/// Looks for what the chosen layout does not explain. It needs no vocabulary, so it works in any language. Each doubt names
/// the option that settles it, and is a refusal where the mean would probably be wrong.
/// </summary>
internal sealed class SafetyNet(Table table, Layout layout, ReadOptions options)
{
    /// <summary>Enough series to judge a column by.</summary>
    private const int SampledSeries = 200;

    private readonly Column[] _unused = [.. layout.Unused(table.Columns)
        .Except(options.By.Concat(options.Where.Select(filter => filter.Column)).Select(table.TryFind).OfType<Column>())
        .Where(column => !layout.Given.Includes(column))
        .Where(column => column is { Filled: > 0, Name: { NamesSite: false, NamesProse: false } })];

    public void Check(Draft[] drafts, ResultColumn result, Func<ResultReader> reader)
    {
        if (layout.Shape == TableShape.CrossTab)
        {
            return;
        }

        Draft[] sampled = [.. drafts.Take(SampledSeries)];
        if (options is { FlagColumn: null, DetectionLimit: null, Recensor: null })
        {
            CheckCodes(drafts, sampled, result, reader);
        }

        if (layout.Shape == TableShape.Tall || layout.AllResults.Count == 1)
        {
            CheckMagnitudes(drafts, sampled, result);
        }
    }

    private static bool HoldsShortCodes(Column column) =>
        column.Values.Count <= 6 && column.Values.All(value => value.Length <= 6)
            && (column.HoldsText || column.Values.All(IsSmallWhole));

    private static bool IsSmallWhole(string text) => text.Length <= 2 && text.All(char.IsAsciiDigit);

    private void CheckCodes(Draft[] drafts, Draft[] sampled, ResultColumn result, Func<ResultReader> reader)
    {
        bool hasUnknownFlags = sampled.Any(draft => draft.UnknownCodes.Count > 0);
        bool isUnmarked =
            table.Dialect is null && result.Values.Nondetects == 0 && result.Flags.All(flag => flag.Filled == 0);
        IEnumerable<Column> others = layout.AllResults.Select(other => other.Values)
            .Where(column => column != result.Values && column.HoldsNumericCodes);
        IEnumerable<Column> candidates = hasUnknownFlags ? result.Flags
            : isUnmarked
                ? _unused.Where(column => column.Name.Role != ColumnRole.Descriptive).Concat(others).Where(HoldsShortCodes)
            : [];
        foreach (Column column in candidates)
        {
            Dictionary<string, int> codes = CodeEvidence.CodesOfLimits(table, column, sampled, reader());
            string[] suspects = [.. codes.Keys.Where(code =>
                !hasUnknownFlags || sampled.Any(draft => draft.UnknownCodes.ContainsKey(code)))];
            if (suspects.Length == 0)
            {
                continue;
            }

            string advice = (hasUnknownFlags
                ? ""
                : $"{(layout.AllResults.Count > 1 ? $"--column {result.Values} " : "")}--flag {column} ")
                + string.Join(' ', suspects.Select(code => $"--nondetect {InputException.Quote(code)}"));
            string doubt = $"Where column {column} has {InputException.List(suspects)}, the results look like limits. "
                + $"If those are nondetects, give {advice}. If not, give --flag "
                + $"{(hasUnknownFlags ? column : ReadOptions.None)}.";
            foreach (Draft draft in drafts.Where(draft => CodeEvidence.HasAny(table, column, draft, suspects)))
            {
                draft.Doubt(doubt, refuses: suspects.Sum(code => codes[code]) > 2 || result.Limits.Count > 0);
            }

            return;
        }
    }

    private void CheckMagnitudes(Draft[] drafts, Draft[] sampled, ResultColumn result)
    {
        bool mayPoolAnalytes = layout.Analyte is null or { Values.Count: 1 }
            && (result.Unit is not null || result.Values.Name is { Role: ColumnRole.Value, Stem: "" });
        if (table.Dialect is not null || options.BasisColumns.Count > 0
            || (layout.Analyte is null && options.AnalyteColumn is not null))
        {
            return;
        }

        foreach (Column column in _unused.Where(
            column => column.HoldsText && column.Values.Count > 1 && column.Values.Count < column.Filled
                && (column.Name.Role is ColumnRole.Other or ColumnRole.Analyte || column.Name.Has("cas"))
                && !column.Mostly(DateText.IsDate)))
        {
            Draft[] split = [.. sampled.Where(draft =>
                draft.QualityControls.Count == 0 && MagnitudeEvidence.IsSplitBy(table, column, draft))];
            bool refuses = mayPoolAnalytes && 2 * split.Length >= sampled.Length;
            foreach (Draft draft in refuses ? drafts : split)
            {
                draft.Doubt(
                    $"Column {column} divides the results into groups of very different size. "
                        + (refuses
                            ? $"If it names analytes, give --analyte {column}. To pool them, give --analyte none."
                            : $"If they do not belong together, give --by {column}."),
                    refuses);
            }

            if (refuses)
            {
                result.Cautions.Clear();
                return;
            }
        }
    }
}

using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Layouts;

/// <summary>Warns where a flag was given to a result, or withheld from one, on thin evidence.</summary>
internal sealed class FlagCautions(Table table, List<ResultColumn> results, Column[] flags)
{
    private const int ShortestTellingStem = 4;

    private readonly Column[] _filledFlags = [.. flags.Where(flag => flag.Filled > 0)];
    private readonly HashSet<Column> _applied = [.. results.SelectMany(result => result.Flags)];

    public void AddTo(ResultColumn result)
    {
        foreach (Column flag in result.Flags.Where(flag =>
            flag.Filled > 0 && flag.Name.Stem != result.Values.Name.ResultStem))
        {
            // A lone flag among several results may be meant for another, or for them all.
            bool isOneOfSeveral = flags.Length == 1 && results.Any(other => !other.Flags.Contains(flag));
            if (!(flag.Name.MayBeFlag || flag.HoldsSigns) || isOneOfSeveral)
            {
                result.Cautions.Add(
                    $"Column {flag} was taken to mark the nondetects of {result.Values}; --flag names another, or none.");
            }
        }

        if (result.Flags.Count == 0 && result.Values.Nondetects == 0 && Withheld(result.Values) is { } withheld)
        {
            result.Cautions.Add($"Column {withheld} was not applied to {result.Values}. If it marks its nondetects, give "
                + (results.Count > 1 ? $"--column {result.Values} " : "") + $"--flag {withheld}.");
        }
    }

    // Unmarked numbers may be nondetects in disguise: Lead_OC is worked out from Lead, whatever Lead_ND says.
    private Column? Withheld(Column values) =>
        Array.Find(
            _filledFlags, flag => flag.Name.Stem.Length == 0 ? !_applied.Contains(flag) : IsDerived(values, flag.Name.Stem))
        ?? (results.Count > 1 ? table.Columns.Skip(values.Index + 1).Take(1) : table.Columns)
            .FirstOrDefault(column => column != values && !_applied.Contains(column) && IsUnexplainedTruth(column))
        ?? table.Columns.FirstOrDefault(column => !_applied.Contains(column) && MentionsNondetects(column));

    private static bool MentionsNondetects(Column column) =>
        column.Name.NamesProse && column.Values.Any(value => column.MarkOf(value) == Mark.Nondetect);

    private static bool IsDerived(Column values, string stem) =>
        stem.Length >= ShortestTellingStem && values.Name.Stem.StartsWith(stem, StringComparison.Ordinal);

    private static bool IsUnexplainedTruth(Column column) =>
        column is { Name.Role: ColumnRole.Other, HoldsTruths: true, Values.Count: 2 };
}

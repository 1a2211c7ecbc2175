using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Selection;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>What the values themselves say about the limit columns beside them.</summary>
internal static class LimitEvidence
{
    private const int SampledRows = 5000;

    /// <summary>Puts first the limit column that most of the nondetects' own values equal, or are half of.</summary>
    public static void PreferMatchingLimit(Table table, ResultColumn result, ResultReader reader)
    {
        int[] equal = new int[result.Limits.Count], half = new int[result.Limits.Count];
        int valued = 0;
        foreach (int row in Sample(table))
        {
            if (reader.AsWritten(row, out _, out _) is { Skip: null, IsNondetect: true, Value: > 0 } own)
            {
                valued++;
                foreach ((int place, LimitReader.Match match) in result.Limits.Select(column =>
                    MatchIn(reader, column, row, own)).Index())
                {
                    equal[place] += match == LimitReader.Match.Equal ? 1 : 0;
                    half[place] += match == LimitReader.Match.Half ? 1 : 0;
                }
            }
        }

        // An equal value is the better evidence: the detection limit is often half the reporting limit.
        int[] matches = 2 * equal.Max() > valued ? equal : half;
        int best = Array.IndexOf(matches, matches.Max());
        if (2 * matches[best] > valued)
        {
            result.Limits = [result.Limits[best], .. result.Limits.Where((_, place) => place != best)];
            result.LimitIsMatched = true;
        }
    }

    /// <summary>
    /// In a file without marks: whether several values lie below their limits, and each is zero or exactly half of one.
    /// </summary>
    public static bool ShowsSubstitutes(Table table, ResultColumn result, ResultReader reader)
    {
        int substitutes = 0;
        foreach (int row in Sample(table))
        {
            RowResult own = reader.AsWritten(row, out Cell cell, out _);
            if (own.Skip is null && cell.Kind == CellKind.Number
                && result.Limits.Exists(column =>
                    reader.Limits.In(column, row, own) is { Skip: null } limit && own.Value < limit.Value))
            {
                if (own.Value != 0
                    && !result.Limits.Exists(column => MatchIn(reader, column, row, own) == LimitReader.Match.Half))
                {
                    return false;
                }

                substitutes++;
            }
        }

        return substitutes > 1;
    }

    /// <summary>Whether a value is one of its row's limits, half of one, or zero.</summary>
    public static bool IsAtLimit(ResultColumn result, ResultReader reader, int row) =>
        reader.AsWritten(row, out _, out _) is var own
        && (own.Value == 0 || result.Limits.Exists(column => MatchIn(reader, column, row, own) != LimitReader.Match.None));

    private static LimitReader.Match MatchIn(ResultReader reader, LimitColumn column, int row, RowResult own) =>
        reader.Limits.In(column, row, own) is { Skip: null } limit
            ? LimitReader.MatchOf(own.Value, limit.Value)
            : LimitReader.Match.None;

    private static IEnumerable<int> Sample(Table table)
    {
        for (int row = table.Heading.FirstDataRow; row < table.Grid.RowCount; row += (table.RowCount / SampledRows) | 1)
        {
            yield return row;
        }
    }
}

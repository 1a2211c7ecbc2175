using UnCensor.Data.Cells;
using UnCensor.Data.Dialects;
using UnCensor.Data.Layouts;
using UnCensor.Data.Readers;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>What the values themselves say about the limit columns beside them.</summary>
internal static class LimitEvidence
{
    private const int SampledRows = 5000;

    /// <summary>More than a laboratory has limits for one analyte.</summary>
    private const int ManyDifferentValues = 8;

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
    /// How many unmarked values lie below their limits, if each is zero or exactly half of one; otherwise none.
    /// </summary>
    public static int CountSubstitutes(Table table, ResultReader reader)
    {
        int substitutes = 0;
        foreach (int row in Sample(table))
        {
            RowResult own = reader.AsWritten(row, out _, out _);
            List<double> limits = own is { Skip: null, IsNondetect: false } ? reader.Limits.Of(row, own) : [];
            if (limits.Exists(limit => own.Value < limit))
            {
                if (own.Value != 0 && !limits.Exists(limit => LimitReader.MatchOf(own.Value, limit) == LimitReader.Match.Half))
                {
                    return 0;
                }

                substitutes++;
            }
        }

        return substitutes;
    }

    /// <summary>
    /// Whether the values beside a "less than" scatter below one and the same limit. A lower limit of another kind would
    /// repeat as that one does.
    /// </summary>
    public static bool ShowsRawReadings(Table table, Column? analyte, ResultReader reader)
    {
        List<(string Analyte, double Limit, double Value)> below = [];
        foreach (int row in Sample(table))
        {
            RowResult own = reader.AsWritten(row, out Cell cell, out Meaning flag);
            if (own is { Skip: null, Value: > 0 } && flag.IsSign && cell.Mark != Mark.Nondetect
                && reader.Limits.Of(row, own) is [double limit, ..] limits && own.Value < limit
                && limits.TrueForAll(other => LimitReader.MatchOf(own.Value, other) == LimitReader.Match.None))
            {
                below.Add((analyte is null ? "" : table.Grid.TextAt(row, analyte.Index), limit, own.Value));
            }
        }

        double[][] groups = [.. below.GroupBy(row => (row.Analyte, row.Limit), row => row.Value)
            .Select(values => values.ToArray()).Where(values => values.Length > 2)];
        return 2 * groups.Count(Scatter) > groups.Length;

        static bool Scatter(double[] values) => values.Max() > 2 * values.Min()
            && values.Distinct().Count() >= Math.Min(0.75 * values.Length, ManyDifferentValues);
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

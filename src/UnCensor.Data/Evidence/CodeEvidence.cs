using UnCensor.Data.Building;
using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Readers;
using UnCensor.Data.Rows;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>Finds the codes of a column that stand only beside results that look like limits.</summary>
internal static class CodeEvidence
{
    private const int SampledResults = 500;

    /// <summary>Each such code, with its number of rows.</summary>
    public static Dictionary<string, int> CodesOfLimits(Table table, Column column, SeriesDraft[] drafts, ResultReader reader)
    {
        Dictionary<string, int> rowsAtLimits = new(Text.Comparer);
        HashSet<string> cleared = new(Text.Comparer) { "" }, piled = new(Text.Comparer);
        foreach (SeriesDraft draft in drafts)
        {
            CodedResult[] results = ResultsOf(table, column, draft);
            foreach (IGrouping<string, CodedResult> code in results.GroupBy(result => result.Code, Text.Comparer))
            {
                CodedResult[] own = [.. code];
                double[] others = [.. results.Except(own).Select(result => result.Value).OfType<double>().Order()];
                bool hasLimits = draft.Result.Limits.Count > 0;
                if (hasLimits
                    ? own.All(result => LimitEvidence.IsAtLimit(draft.Result, reader, result.Row))
                    : IsPile(own, others))
                {
                    SeriesDraft.Count(rowsAtLimits, code.Key, own.Length);
                    piled.UnionWith(own.Length > 1 && others.Distinct().Count() > 1 ? [code.Key] : []);
                }
                else
                {
                    cleared.Add(code.Key);
                }
            }
        }

        return rowsAtLimits.Where(code => piled.Contains(code.Key) && !cleared.Contains(code.Key))
            .ToDictionary(Text.Comparer);
    }

    public static bool HasAny(Table table, Column column, SeriesDraft draft, string[] codes) =>
        ResultsOf(table, column, draft).Any(result => codes.Contains(result.Code, Text.Comparer));

    /// <summary>One value, and the lowest; or a few, each repeated, in the lower half.</summary>
    private static bool IsPile(CodedResult[] own, double[] others)
    {
        KeyValuePair<double, int>[] ties = [.. own.Select(result => result.Value).OfType<double>().CountBy(value => value)];
        return others.Length == 0 ? ties.Length <= 1 : ties switch
        {
            [] => false,
            [var only] => only.Key <= others[0] && 2 * others.Count(value => value == only.Key) < others.Length,
            _ => ties.Length <= 3 && ties.All(tie => tie.Value > 1 && tie.Key < others[others.Length / 2])
                && 2 * others.Distinct().Count() > others.Length,
        };
    }

    // A row without a value may be a nondetect too, if it has a limit.
    private static CodedResult[] ResultsOf(Table table, Column column, SeriesDraft draft) =>
    [
        .. draft.Observations.Where(observation => !observation.IsNondetect).Take(SampledResults)
            .Select(observation => CodedResult.At(table, column, observation.Row, observation.Value)),
        .. draft.Skipped.Where(row => row.Reason == SkipReason.NoResult && draft.Result.Limits.Count > 0)
            .Take(SampledResults)
            .Select(row => CodedResult.At(table, column, row.Row, null)),
    ];

    private sealed record CodedResult(int Row, string Code, double? Value)
    {
        public static CodedResult At(Table table, Column column, int line, double? value) =>
            new(table.Grid.RowAt(line), table.Grid.TextAt(table.Grid.RowAt(line), column.Index), value);
    }
}

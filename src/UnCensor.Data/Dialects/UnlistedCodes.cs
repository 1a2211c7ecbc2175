using UnCensor.Data.Building;
using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Dialects;

/// <summary>Doubts the results whose code is not in their format's list.</summary>
internal static class UnlistedCodes
{
    public static void Check(Table table, SeriesDraft draft, ReadOptions options)
    {
        if (table.Dialect is not { } dialect)
        {
            return;
        }

        foreach (Column status in draft.Result.Statuses.Where(column => column.Filled > 0))
        {
            // Rows that the user has asked for by their code are in no doubt.
            IEnumerable<string> asked = options.Where
                .Where(filter => !filter.Excludes && table.TryFind(filter.Column) == status).Select(filter => filter.Text);
            foreach (string code in Find(table, draft, status, draft.Observations).Except(asked, Text.Comparer))
            {
                draft.Doubts.Add(new Doubt(
                    DoubtKind.Row,
                    status.Title,
                    $"{Unlisted(status, code)} Its results were used.",
                    new Remedy("To leave them out", new Setting("--where", $"{status.Title}!={code}")))
                { Subject = code });
            }
        }

        foreach (Column flag in draft.Result.Flags.Where(_ => draft.UnknownCodes.Count > 0))
        {
            foreach (string code in Find(table, draft, flag, draft.Observations.Where(result => !result.IsNondetect)))
            {
                draft.Doubts.Add(new Doubt(
                    DoubtKind.Flag,
                    flag.Title,
                    $"{Unlisted(flag, code)} Results with this unknown flag were taken as detects.",
                    new Remedy("To read them as nondetects", new Setting("--nondetect", code)))
                { Subject = code });
            }
        }

        string Unlisted(Column column, string code) =>
            $"Column {column} holds {InputException.Quote(code)}, which is not among the known codes of {dialect.Name}.";
    }

    /// <summary>Takes the codes out of the draft's unknown ones, so that no warning repeats their doubt.</summary>
    private static HashSet<string> Find(Table table, SeriesDraft draft, Column column, IEnumerable<Observation> results)
    {
        HashSet<string> found = new(Text.Comparer);
        if (table.Dialect!.CodesOf(table, column) is not { IgnoresOthers: false } codes)
        {
            return found;
        }

        CodePrecedence precedence = new(table, draft.Result);
        CellCache<bool> isUnlisted = new(text => codes.Read(text).Mark == Mark.Unknown);
        foreach (int row in results.Select(result => table.Grid.RowAt(result.Row)))
        {
            if (isUnlisted[table.Grid[row, column.Index]] && precedence.Counts(column, row))
            {
                string code = table.Grid.TextAt(row, column.Index);
                found.Add(code);
                draft.UnknownCodes.Remove(code);
            }
        }

        return found;
    }
}

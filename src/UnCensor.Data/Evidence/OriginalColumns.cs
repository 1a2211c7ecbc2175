using UnCensor.Data.Building;
using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Readers;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>Restores the nondetects of "Lead", which holds their substitutes, from a column such as "Original Lead".</summary>
internal static class OriginalColumns
{
    public static void MarkNondetects(Table table, SeriesDraft[] drafts)
    {
        foreach (SeriesDraft draft in drafts.Where(draft => draft.Result is { Values.Nondetects: 0, Flags: [] }))
        {
            string title = draft.Result.Values.Title;
            foreach (Column original in table.Columns.Where(column => column.MarkedNumbers > 0 && Extends(column.Title, title)))
            {
                if (TryRestore(table, draft, original))
                {
                    draft.Cautions.Add("Substitutes for nondetects were read as the \"<\" values that another column keeps.");
                    break;
                }
            }
        }
    }

    private static bool Extends(string longer, string title) => longer.Length > title.Length
        && (longer.StartsWith(title, StringComparison.OrdinalIgnoreCase) || longer.EndsWith(title, StringComparison.OrdinalIgnoreCase));

    /// <summary>Nearly every "&lt;" must stand beside half its limit: the same limit may be another analyte's.</summary>
    private static bool TryRestore(Table table, SeriesDraft draft, Column original)
    {
        CellReader cells = new(table.Grid);
        Span<Observation> observations = draft.Observations.AsSpan();
        List<int> halves = [];
        int marked = 0;
        for (int i = 0; i < observations.Length; i++)
        {
            if (cells[table.Grid.RowAt(observations[i].Row), original.Index] is { Mark: Mark.Nondetect, Kind: CellKind.Number } cell)
            {
                marked++;
                double value = Units.Scale(observations[i].Value, -draft.Unit.Shift);
                if (IsHalf(value, cell.Numeral.Under(DecimalMark.Point)) || IsHalf(value, cell.Numeral.Under(DecimalMark.Comma)))
                {
                    halves.Add(i);
                }
            }
        }

        if (halves.Count < 2 || 10 * halves.Count < 9 * marked)
        {
            return false;
        }

        foreach (int i in halves)
        {
            observations[i] = observations[i] with { Value = 2 * observations[i].Value, IsNondetect = true };
        }

        return true;
    }

    private static bool IsHalf(double value, double? limit) =>
        limit > 0 && LimitReader.MatchOf(value, limit.Value) == LimitReader.Match.Half;
}

using UnCensor.Data.Building;
using UnCensor.Data.Cells;
using UnCensor.Data.Dates;
using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>
/// Finds the rows at the top or the foot of a table of samples that hold limits, standards or statistics under a label
/// that the vocabulary lacks.
/// </summary>
internal sealed class RowEvidence(Table table, Layout layout, SeriesDraft[] drafts)
{
    private const int RowsAtTheTop = 4;
    private const int RowsAtTheFoot = 8;
    private const int SampledRows = 200;

    private readonly CellReader _cells = new(table.Grid);

    private int[] Sampled => field ??= [.. table.DataRows.Take(SampledRows)];

    public void Check()
    {
        if (layout.Analyte is not null || layout.Shape == TableShape.CrossTab || table.Dialect is not null
            || table.Names.Count < 2 || table.RowCount < 5)
        {
            return;
        }

        int first = table.Heading.FirstDataRow;
        IEnumerable<int> top = Enumerable.Range(first, RowsAtTheTop).TakeWhile(IsBare);
        IEnumerable<int> foot = Enumerable.Range(1, Math.Min(RowsAtTheFoot, table.RowCount / 2))
            .Select(back => table.Grid.RowCount - back).TakeWhile(IsBare);
        int[] undated = [.. top.TakeWhile(LacksDate).Union(foot.TakeWhile(LacksDate)).Order()];
        int[] ofLimits = [.. top.Take(2).Where(HoldsLimits)];
        Raise(ofLimits, "the numbers there equal the limits of the nondetects below");
        Raise([.. undated.Except(ofLimits)], "there is no date and no nondetect there, as in a row of limits, standards or means");
    }

    /// <summary>Limits, standards and statistics are written without marks.</summary>
    private bool IsBare(int row) => layout.AllResults.All(result => _cells[row, result.Values.Index].Mark == Mark.Detect
        && result.Flags.All(flag => table.Grid[row, flag.Index].IsEmpty));

    // A sample whose date was forgotten still names a site that other rows name.
    private bool LacksDate(int row)
    {
        Column[] others = layout.Unused(table.Columns);
        bool isUndated = others.Any(column => column.HoldsText && !HasDigit(row, column)
            && column.Values.Take(RowsAtTheFoot).Any(DateText.IsDate)
            && 3 * Sampled.Count(other => HasDigit(other, column)) >= 2 * Sampled.Length);
        return isUndated && !others.Take(1).Any(column => Recurs(row, column) || IsNumberedLikeTheRest(row, column));
    }

    private bool HasDigit(int row, Column column) => table.Grid[row, column.Index].ContainsAnyInRange((byte)'0', (byte)'9');

    private bool Recurs(int row, Column column) => !table.Grid[row, column.Index].IsEmpty
        && Sampled.Any(other => other != row && table.Grid[other, column.Index].SequenceEqual(table.Grid[row, column.Index]));

    /// <summary>As MW-1 is among MW-2 and MW-3.</summary>
    private bool IsNumberedLikeTheRest(int row, Column column)
    {
        string Stem(int of) => string.Concat(table.Grid.TextAt(of, column.Index).Where(char.IsLetter));

        string own = Stem(row);
        return HasDigit(row, column) && Sampled.Any(other => other != row && Stem(other) == own);
    }

    /// <summary>Each column with nondetects has one of their limits here. One such column may be chance.</summary>
    private bool HoldsLimits(int row)
    {
        int matches = 0;
        foreach (Column column in layout.AllResults.Select(result => result.Values).Where(column => column.MarkedNumbers > 0))
        {
            Cell own = _cells[row, column.Index];
            if (own.Kind != CellKind.Number)
            {
                continue;
            }

            if (!Sampled.Any(other => _cells[other, column.Index] == own with { Mark = Mark.Nondetect }))
            {
                return false;
            }

            matches++;
        }

        Column[] labels = layout.Unused(table.Columns);
        return matches > 0 && !labels.Take(1).Any(column => Recurs(row, column) || IsNumberedLikeTheRest(row, column))
            && (matches > 1 || labels.Any(column => StandsOut(row, column)));
    }

    private bool StandsOut(int row, Column column) =>
        !HasDigit(row, column) && Sampled.All(other => other == row || HasDigit(other, column));

    private void Raise(int[] rows, string sign)
    {
        if (rows.Length == 0)
        {
            return;
        }

        // Rows that were set aside already are in no series.
        int[] lines = [.. rows.Select(table.Grid.Line).Where(line => drafts.Any(draft => Holds(draft, line)))];
        if (lines.Length > 0)
        {
            string subject = lines is [int only] ? $"Row {only} was read as a sample"
                : $"Rows {string.Join(", ", lines)} were read as samples";
            Remedy remedy = new(
                lines.Length == 1 ? "To leave it out" : "To leave them out",
                [.. lines.Select(line => new Setting("--delete", Figures.Count(line)))]);
            new Suspects(layout, drafts.Where(draft => lines.Any(line => Holds(draft, line))))
                .Raise(new Doubt(DoubtKind.Row, null, $"{subject}, but {sign}.", remedy)
                {
                    Subject = Doubt.SubjectOf(lines.Select(LabelOf)),
                });
        }

        // The next file has its footer on another line, and another row on this one.
        string LabelOf(int line) => table.Grid.Texts(table.Grid.RowAt(line)).First(text => text.Length > 0);

        static bool Holds(SeriesDraft draft, int line) => draft.Observations.Any(observation => observation.Row == line);
    }
}

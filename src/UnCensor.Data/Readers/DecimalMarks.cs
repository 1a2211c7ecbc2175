using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Readers;

/// <summary>Settles numbers such as "1,234" by how the rest of their column, or else of the file, is written.</summary>
internal sealed class DecimalMarks(Table table, Layout layout)
{
    [Flags]
    private enum Seen { Nothing = 0, Point = 1, Comma = 2 }

    /// <summary>After this many cells that prove a mark, the rest of a column is not searched for the other.</summary>
    private const int EnoughProof = 2000;

    private readonly Seen?[] _columns = new Seen?[table.Names.Count];
    private Seen? _file;

    /// <summary>Null when the file does not settle it, or the number contradicts the mark that the user gave.</summary>
    public double? Resolve(Numeral numeral, int column)
    {
        if (table.Options.DecimalMark is { } given)
        {
            return numeral.Proves is { } proven && proven != given ? null : numeral.Under(given);
        }

        if (!numeral.IsAmbiguous)
        {
            return numeral.Under(DecimalMark.Point);
        }

        Seen seen = In(column) is not Seen.Nothing and var own ? own : InFile();
        bool hasPoint = Math.Abs(numeral.WithPoint) < Math.Abs(numeral.WithComma);
        return seen == Seen.Comma ? numeral.WithComma
            : seen == Seen.Point || (seen == Seen.Nothing && hasPoint && !table.PointMayGroupThousands) ? numeral.WithPoint
            : null;
    }

    private Seen InFile() =>
        _file ??= layout.AllResults.SelectMany(result => result.Limits.Select(limit => limit.Values).Append(result.Values))
            .Aggregate(Seen.Nothing, (seen, column) => seen | In(column.Index));

    private Seen In(int column) => _columns[column] ??= Search(column);

    private Seen Search(int column)
    {
        CellReader cells = new(table.Grid);
        Seen seen = Seen.Nothing;
        for (int row = table.Heading.FirstDataRow, proofs = 0; row < table.Grid.RowCount && proofs < EnoughProof; row++)
        {
            if (cells[row, column].Numeral.Proves is { } mark)
            {
                seen |= mark == DecimalMark.Point ? Seen.Point : Seen.Comma;
                proofs++;
            }
        }

        return seen;
    }
}

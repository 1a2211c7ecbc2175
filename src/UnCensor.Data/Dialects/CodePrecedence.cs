using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Dialects;

/// <summary>
/// Tells where a code does not count, as a laboratory's qualifier does not beside the final one. Each thread needs its own.
/// </summary>
internal sealed class CodePrecedence
{
    private readonly Grid _grid;
    private readonly List<(Column Flag, Column Decider, CellCache<bool> Counts)> _rules = [];

    public CodePrecedence(Table table, ResultColumn result)
    {
        _grid = table.Grid;
        foreach (CodeColumn known in table.Dialect?.Flags ?? [])
        {
            // A column that the user has set aside overrules nothing.
            if (known.CountsWhere is { } condition && table.Known(known.Names) is { } flag
                && table.Known(condition.Names) is { } decider && result.Flags.Contains(decider))
            {
                _rules.Add((flag, decider, new CellCache<bool>(condition.IsMet)));
            }
        }
    }

    public bool Counts(Column flag, int row)
    {
        foreach ((Column ruled, Column decider, CellCache<bool> counts) in _rules)
        {
            if (ruled == flag)
            {
                return counts[_grid[row, decider.Index]];
            }
        }

        return true;
    }
}

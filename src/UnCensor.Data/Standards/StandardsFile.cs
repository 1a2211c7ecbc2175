using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Readers;
using UnCensor.Data.Rows;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Standards;

/// <summary>Reads a table of standards, in any format that data can have.</summary>
public sealed class StandardsFile
{
    private static readonly string[] AnalyteNames =
        ["analyte", "parameter", "substance", "chemical", "constituent", "name"];
    private static readonly string[] StandardNames =
        ["standard", "criterion", "guideline", "threshold", "mcl", "limit", "value"];
    private static readonly string[] UnitNames = ["unit", "units"];
    private static readonly string[] MinimumWords = ["minimum", "min", "lower", "lower limit", "at least", ">=", ">", "≥"];
    private static readonly string[] MaximumWords = ["maximum", "max", "upper", "upper limit", "at most", "<=", "<", "≤"];

    private readonly Table _table;
    private readonly Column? _analytes;
    private readonly Column? _standards;
    private readonly Column? _minimums;
    private readonly Column? _maximums;
    private readonly Column? _units;
    private readonly Column? _directions;

    private StandardsFile(Table table)
    {
        _table = table;
        _analytes = Named(AnalyteNames);
        _standards = Named(StandardNames);
        _minimums = Named(MinimumWords);
        _maximums = Named(MaximumWords);
        _units = Named(UnitNames)
            ?? table.Columns.FirstOrDefault(column => column.Name.Role == ColumnRole.Unit || column.Mostly(Units.IsUnit));

        // Whatever its heading, a column that says "minimum" must not go unread.
        _directions = table.TryFind("direction")
            ?? table.Columns.FirstOrDefault(column => column.Values.Any(text => Says(MinimumWords, text)));
    }

    /// <summary>A row with an empty standard gives none.</summary>
    /// <exception cref="InputException">A column is missing, or a standard cannot be read.</exception>
    public static Standard[] Read(Source source)
    {
        StandardsFile file = new(Table.Read(source, new TableOptions()));
        if (file._analytes is null || (file._standards ?? file._minimums ?? file._maximums) is null)
        {
            throw new InputException(
                $"{source.Name}: a file of standards has the columns analyte, standard and, if you like, unit. "
                    + $"This one has {InputException.List(file._table.Names)}.");
        }

        if (file._table.Choice is not null)
        {
            throw new InputException($"{source.Name} holds several tables. Put all the standards under one header.");
        }

        return [.. file._table.DataRows.SelectMany(file.StandardsIn)];
    }

    private static bool Says(string[] words, string text) => words.Contains(Text.Fold(text).TrimEnd('.'));

    private static Standard Directed(Standard standard, string direction)
    {
        bool isMinimum = Says(MinimumWords, direction);
        Criterion written = standard.Criterion;
        if (direction.Length == 0 || written is { Minimum: not null, Maximum: not null })
        {
            return standard;
        }

        if (!isMinimum && !Says(MaximumWords, direction))
        {
            throw new InputException($"The direction is minimum or maximum, and not {InputException.Quote(direction)}.");
        }

        if (!written.IsBare && isMinimum != written.Minimum.HasValue)
        {
            throw new InputException($"{written} is no {(isMinimum ? "minimum" : "maximum")}.");
        }

        return standard with { Criterion = isMinimum ? new(written.Level, null) : new(null, written.Level) };
    }

    private Column? Named(string[] names) => names
        .Select(name => _table.TryFind(name)
            ?? _table.Columns.FirstOrDefault(column => Text.Comparer.Equals(column.Name.WithoutUnit, name)))
        .FirstOrDefault(column => column is not null);

    private string TextIn(int row, Column? column) => column is null ? "" : _table.Grid.TextAt(row, column.Index);

    private Standard[] StandardsIn(int row)
    {
        (Column? Column, string Direction)[] places =
            [(_standards, TextIn(row, _directions)), (_minimums, "minimum"), (_maximums, "maximum")];
        try
        {
            return [.. places.Where(place => TextIn(row, place.Column).Length > 0)
                .Select(place => Directed(StandardAt(row, place.Column!), place.Direction))];
        }
        catch (InputException failure)
        {
            throw new InputException($"{_table.Source.Name}, row {_table.Grid.Line(row)}: {failure.Message}", failure);
        }
    }

    private Standard StandardAt(int row, Column column)
    {
        if (_table.Grid.Texts(row).Skip(_table.Width).Any(text => text.Length > 0))
        {
            throw new InputException($"It has {SkipReason.TooManyCells}. Put a name that holds a comma in quotes.");
        }

        string unit = TextIn(row, _units);
        return Standard.Of(TextIn(row, _analytes), TextIn(row, column), unit.Length > 0 ? unit : column.Name.Unit);
    }
}

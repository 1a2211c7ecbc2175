using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;

namespace UnCensor.Data.Tables;

/// <summary>How much a table looks like a laboratory's results, and not like a list of sites, codes or standards.</summary>
/// <param name="Results">The number of measured values, in a sample of the rows.</param>
/// <param name="HasMarks">Whether some are marked as nondetects.</param>
/// <param name="IsNamed">Whether they are called results, or stand under or beside the names of analytes.</param>
/// <param name="HasUnits">Whether a concentration's unit goes with them.</param>
internal sealed record Likeness(int Results, bool HasMarks, bool IsNamed, bool HasUnits)
{
    private const int FewResults = 3;

    /// <summary>Size counts for little: a hundred times the results weigh less than the marks.</summary>
    public double Score => Results == 0
        ? 0
        : 1 + (HasMarks ? 3 : 0) + (IsNamed ? 2 : 0) + (HasUnits ? 1 : 0) + Math.Log10(Results)
            - (Results < FewResults ? 3 : 0);

    public static Likeness Of(Table table)
    {
        IReadOnlyList<Column> columns = table.Columns;
        if (table.Known(table.Dialect?.Result) is { Filled: > 0 } known)
        {
            return new Likeness(known.Filled, HasMarks: true, IsNamed: true, HasUnits: true);
        }

        Column[] measured = [.. columns.Where(IsMeasured)];
        bool hasFlags = columns.Any(column => column.HoldsSigns
            || (column.Name.MayBeFlag && column is { Numbers: 0, Nondetects: > 0 }));
        bool listsAnalytes = columns.Any(column => column.HoldsText
            && (column.Name.Role == ColumnRole.Analyte || column.Values.Any(Vocabulary.IsAnalyte)));
        return new Likeness(
            measured.Sum(column => column.Results),
            HasMarks: hasFlags || measured.Any(column => column.Nondetects > 0),
            IsNamed: (listsAnalytes && measured.Length > 1)
                || measured.Any(column => column.Name.Role == ColumnRole.Value || Vocabulary.IsAnalyte(column.Title)),
            HasUnits: table.Heading.UnitRow is not null
                || measured.Any(column => column.Name.Unit is { } unit && Units.IsConcentration(unit))
                || columns.Any(column => column.Mostly(Units.IsConcentration)));
    }

    /// <summary>Whether the user may have meant this table as well as the one that was read.</summary>
    public bool Rivals(Likeness chosen) =>
        Results > 1 && (HasMarks || IsNamed || (HasUnits && Results >= FewResults) || Score >= chosen.Score - 1);

    private static bool IsMeasured(Column column) => column is { HoldsResults: true, Numbers: > 0 } && column.Name.Role switch
    {
        ColumnRole.Value => true,
        ColumnRole.Limit or ColumnRole.Analyte => false,
        _ when column.MarkedNumbers > 0 => true,
        ColumnRole.Descriptive => false,
        _ => !column.Name.Has("code") && !column.HoldsTruths && !Counts(column),
    };

    /// <summary>Row numbers and keys go up by one.</summary>
    private static bool Counts(Column column) => column.Values.Count > FewResults
        && int.TryParse(column.Values[0], null, out int first)
        && column.Values.Index().All(value => int.TryParse(value.Item, null, out int number) && number == first + value.Index);
}

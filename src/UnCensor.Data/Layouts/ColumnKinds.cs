using UnCensor.Data.Cells;

namespace UnCensor.Data.Layouts;

internal enum CompanionKind { Flag, Limit, Unit, Status }

/// <summary>What a column's own name and texts show it to be, for the result beside it.</summary>
internal static class ColumnKinds
{
    public static CompanionKind? Of(Column column) => column.Name.Role switch
    {
        ColumnRole.Flag => CompanionKind.Flag,
        _ when column.HoldsSigns => CompanionKind.Flag,
        _ when column is { Name.NamesUsability: true, HoldsTruths: true } => CompanionKind.Status,
        not ColumnRole.Limit when column.MarkedNumbers > 0 => null,
        _ when IsFlag(column) => CompanionKind.Flag,
        ColumnRole.Limit when column.Numbers > 0 => CompanionKind.Limit,
        ColumnRole.Unit when column.HoldsText && (column.Name.Stem.Length == 0 || !column.Mostly(Units.IsLength)) =>
            CompanionKind.Unit,
        ColumnRole.Other when column.Mostly(Units.IsUnit) => CompanionKind.Unit,
        _ => null,
    };

    private static bool IsFlag(Column column)
    {
        ColumnName name = column.Name;
        bool holdsMarks = column.HoldsText && column.Values.Any(value => column.MarkOf(value) >= Mark.Nondetect)
            && !(name.NamesProse && column.Mostly(value => column.MarkOf(value) == Mark.Unknown));
        bool isLimitOfOne = name is { Role: ColumnRole.Limit, TrueIsNondetect: null } && column.Numbers > 0;
        if (name.MayBeFlag && (column.HoldsTruths || holdsMarks) && !isLimitOfOne)
        {
            return true;
        }

        // A "Result" of "Detected" and "Not detected" qualifies the numbers beside it.
        if (name.Role == ColumnRole.Value && column.Numbers == 0 && holdsMarks)
        {
            return column.Values.Any(value => column.MarkOf(value) == Mark.Detect);
        }

        // A column of nothing but ND is an analyte that was never found, unless something else says otherwise.
        return name.Role == ColumnRole.Other && holdsMarks
            && (!column.IsNamed || column.Mostly(Marks.IsQualifierOnly)
            || column.Values.Any(value => Text.Fold(value) is "detected" or "detect"));
    }
}

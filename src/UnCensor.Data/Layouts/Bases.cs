using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Layouts;

/// <summary>Finds the columns of fractions and reporting bases, whose results are never pooled.</summary>
internal static class Bases
{
    private static readonly HashSet<string> Fractions =
        Text.Words("total dissolved filtered unfiltered gelost gesamt dissous disuelto");
    private static readonly HashSet<string> Weights = Text.Words("wet dry ww dw wetweight dryweight wetwt drywt");

    public static Column[] Find(Table table, ReadOptions options, List<ResultColumn> results, Column? analyte)
    {
        if (options.BasisColumns.Count > 0)
        {
            return [.. options.BasisColumns.Select(table.FindUnlessNone).OfType<Column>()];
        }

        HashSet<Column?> used = [analyte, .. results.SelectMany(result => result.Flags.Append(result.Values))];
        HashSet<Column?> known = [.. table.Dialect?.BasesIn(table) ?? []];
        string[] units =
            [.. results.SelectMany(result => result.Unit?.Values ?? [result.Values.Name.Unit ?? ""]).Select(Units.Key)];

        // Beside results per litre, wet and dry are the weather.
        bool mayBeWeighed = units.Any(IsPerMass) || !units.Any(Units.IsConcentration);
        return
        [
            .. from column in table.Columns
               where column.Filled > 0 && !used.Contains(column)
               where known.Contains(column)
                   || (column.HoldsText && (column.Name.Role == ColumnRole.Basis || HoldsFractions(column)))
                   || (mayBeWeighed && HoldsWeights(column))
               select column,
        ];
    }

    private static bool IsPerMass(string unit) =>
        unit is "%" or "ppm" or "ppb" || unit.Contains("/kg", StringComparison.Ordinal)
            || unit.Contains("/g", StringComparison.Ordinal);

    private static bool HoldsFractions(Column column) =>
        column.Mostly(value => Fractions.Contains(Text.Fold(value))) || HoldsPair(column, "T", "D");

    private static bool HoldsWeights(Column column) =>
        (column.Mostly(value => Weights.Contains(Text.Skeleton(value))) || HoldsPair(column, "W", "D"))
        && !column.Name.NamesProse
        && !column.Name.HasAny("season", "weather", "event", "condition", "conditions", "period", "status");

    // Single letters count only as a pair, with N for neither.
    private static bool HoldsPair(Column column, string first, string second) =>
        !column.Name.NamesSite && column.Values.Where(value => value != "N").ToHashSet().SetEquals([first, second]);
}

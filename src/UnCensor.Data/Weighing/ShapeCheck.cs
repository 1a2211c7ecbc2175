using UnCensor.Data.Dates;
using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Weighing;

/// <summary>Looks for a cross-tab in a table that was read with a column for each analyte.</summary>
internal static class ShapeCheck
{
    private const int LeastSeries = 3;

    /// <summary>Null unless the series are named like samples, and the rows are not.</summary>
    public static Doubt? DoubtAbout(Table table, Layout layout)
    {
        Column[] results = [.. layout.AllResults.Select(result => result.Values)];
        if (layout.Shape != TableShape.Wide || results.Length < LeastSeries || table.Heading.Row is null)
        {
            return null;
        }

        Column[] atLeft = [.. table.Columns.Take(results[0].Index).Where(column => column.HoldsText)];
        if (Array.Find(atLeft, MayListAnalytes) is not { } names || atLeft.Any(ColumnHints.HoldsDates)
            || !AreNamedLikeSamples(table, results))
        {
            return null;
        }

        return new Doubt(
            DoubtKind.Layout,
            null,
            $"Each column was read as an analyte, but they are named like samples, and {names} may name the analytes.",
            new Remedy(
                "To read a column for each sample",
                new Setting("--layout", Spellings.Of(TableShape.CrossTab)),
                Setting.Role(names.Title, Role.Analyte)));
    }

    private static bool MayListAnalytes(Column column) =>
        3 * column.Values.Count > 2 * column.Filled && !ColumnHints.HoldsLabels(column);

    // Samples are dated or numbered, and several share the letters before the number.
    private static bool AreNamedLikeSamples(Table table, Column[] results)
    {
        string[] names = [.. results.Where(column => !ColumnHints.IsNamedForASubstance(column))
            .Select(column => table.WrittenName(column.Index)).Where(name => name.Any(char.IsAsciiDigit))];
        int alike = names.CountBy(Prefix).Where(same => same.Value > 1).Sum(same => same.Value);
        return 3 * alike >= 2 * results.Length;

        static string Prefix(string name) =>
            DateText.IsDate(name) ? "" : string.Concat(name.TakeWhile(letter => !char.IsAsciiDigit(letter)));
    }
}

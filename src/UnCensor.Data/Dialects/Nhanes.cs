using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Dialects;

/// <summary>
/// The laboratory files of the US National Health and Nutrition Examination Survey. URDUHGLC is the comment code of
/// URXUHG, and a nondetect is written as its limit over √2. Both rules are unchecked. The survey's weights are not applied.
/// </summary>
internal static class Nhanes
{
    public static Dialect Format { get; } = new()
    {
        Name = "NHANES",
        Signature = ["SEQN"],
        Pairs = PairsOf,
        PairCodes = () => new CodeList().With(Mark.Detect, "0 0.0").With(Mark.Nondetect, "1 1.0").With(Mark.Above, "2 2.0"),
        LimitPerSubstitute = Math.Sqrt(2),
    };

    private static IEnumerable<(Column Values, Column? Flag)> PairsOf(Table table) =>
        from column in table.Columns
        let name = column.Title.ToUpperInvariant()
        where name is ['U', 'R', 'X', _, ..] or ['L', 'B', 'X', _, ..]
        select (column, table.Known($"{name[..2]}D{name[3..]}LC|{name[..2]}D{name[3..]}L"));
}

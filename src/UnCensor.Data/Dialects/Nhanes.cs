using System.Runtime.CompilerServices;
using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Dialects;

/// <summary>
/// The laboratory files of the US National Health and Nutrition Examination Survey. URDUHGLC is the comment code of
/// URXUHG, and a nondetect is written as its limit over √2. The code 2 is unchecked. The survey's weights are not applied.
/// </summary>
internal static class Nhanes
{
    /// <summary>The pairs are asked for once for each result, and a merged file has hundreds.</summary>
    private static readonly ConditionalWeakTable<Table, (Column Values, Column? Flag)[]> Paired = [];

    public static Dialect Format { get; } = new()
    {
        Name = "NHANES",
        Signature = ["SEQN"],
        Pairs = table => Paired.GetValue(table, PairsOf),
        PairCodes = () => new CodeList().With(Mark.Detect, "0 0.0").With(Mark.Nondetect, "1 1.0").With(Mark.Above, "2 2.0"),
        LimitPerSubstitute = Math.Sqrt(2),
    };

    private static (Column Values, Column? Flag)[] PairsOf(Table table)
    {
        Column[] comments = [.. table.Columns.Where(IsCommentCode)];
        Column[] results = [.. table.Columns.Where(IsResult).Except(comments)];
        Column[] unclaimed = [.. comments.Except(results.Select(result => Namesake(table, result)).OfType<Column>())];
        return Array.ConvertAll(results, result => (result, Namesake(table, result) ?? Likeliest(table, result, unclaimed)));
    }

    private static string NameOf(Column column) => column.Title.ToUpperInvariant();

    // SS stands for the studies of surplus specimens.
    private static bool IsResult(Column column) =>
        NameOf(column) is ['U', 'R', 'X', _, ..] or ['L', 'B', 'X', _, ..] or ['S', 'S', _, _, ..];

    private static bool IsCommentCode(Column column) =>
        NameOf(column) is ['U', 'R', 'D', _, ..] or ['L', 'B', 'D', _, ..] or ['S', 'S', _, _, ..]
        && NameOf(column) is [.., 'L'] or [.., 'L', 'C']
        && column.Values.All(code => code is ['0' or '1' or '2'] or ['0' or '1' or '2', '.', '0']);

    private static Column? Namesake(Table table, Column result)
    {
        string name = NameOf(result);
        if (name is ['S', 'S', ..])
        {
            return table.Known($"{name}L|{name}LC") is { } code && IsCommentCode(code) ? code : null;
        }

        // A result adjusted for lipids, LBXALDLA, shares the code of LBXALD.
        string stem = $"{name[..2]}D{name[3..]}";
        return table.Known($"{stem}LC|{stem}L") ?? (stem is [.., 'L', 'A'] ? table.Known($"{stem[..^2]}LC") : null);
    }

    // A name has eight letters at most, so the code of URXUAS3 is URDUA3LC. The codebooks list it next after its result.
    private static Column? Likeliest(Table table, Column result, Column[] comments) => comments
        .Where(comment => comment.Index == result.Index + 1 || Abbreviates(NameOf(comment), NameOf(result)))
        .OrderBy(comment => (!Abbreviates(NameOf(comment), NameOf(result)), Math.Abs(comment.Index - result.Index - 1)))
        .FirstOrDefault(comment => MarksTheLowest(table, comment, result));

    private static bool Abbreviates(string comment, string result)
    {
        int place = 1;
        foreach (char letter in comment[(comment is ['S', ..] ? 2 : 3)..comment.LastIndexOf('L')])
        {
            place = result.IndexOf(letter, place + 1);
            if (place < 0)
            {
                return false;
            }
        }

        return comment[..2] == result[..2];
    }

    /// <summary>The value written for a nondetect is the lowest of its column, so another analyte's code fails this.</summary>
    private static bool MarksTheLowest(Table table, Column comment, Column result)
    {
        (double Value, bool IsMarked)[] rows =
        [
            .. from row in table.DataRows
               let number = Numeral.Parse(table.Grid.TextAt(row, result.Index))
               where number is not null
               select (number.Value.Under(DecimalMark.Point), table.Grid.TextAt(row, comment.Index).StartsWith('1')),
        ];
        return !rows.Any(row => row.IsMarked) || rows.GroupBy(row => row.Value).MinBy(same => same.Key)!.All(row => row.IsMarked);
    }
}

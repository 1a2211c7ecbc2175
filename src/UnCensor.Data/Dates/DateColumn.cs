using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Dates;

/// <summary>Finds the column that says when each sample was taken.</summary>
internal static class DateColumn
{
    private const int SampledTexts = 30;

    private static readonly string[] DateWords =
        ["date", "datum", "dato", "fecha", "data", "dt", "time", "sampled", "collected", "collection"];
    private static readonly string[] SamplingWords =
        ["sampl", "samp", "collect", "start", "probe", "entnahme", "prel", "muestr"];
    private static readonly string[] YearWords = ["year", "yr", "jahr", "annee", "ano", "jaar", "ar"];

    /// <summary>What happened to a sample, or to its record, after it was taken.</summary>
    private static readonly string[] LaterWords =
        [
            "analy",
            "receiv",
            "extract",
            "prep",
            "report",
            "updat",
            "chang",
            "modif",
            "creat",
            "enter",
            "eingang",
            "export",
            "approv",
        ];

    public static Column? Find(Table table, Layout layout)
    {
        if (layout.Given.LastAs(Role.Date) is { } given)
        {
            return given;
        }

        Column[] free = [.. layout.Unused(table.Columns)
            .Where(column => column.Filled > 0 && !Mentions(column, LaterWords) && !layout.Given.Includes(column))];
        return table.Known(table.Dialect?.Date) is { Filled: > 0 } known && !layout.Given.Includes(known) ? known
            : free.Where(column => IsNamedForDates(column) && Mostly(column, text => DateText.Parse(text).IsReadable))
                .MinBy(column => (column.Name.Has("end"), !Mentions(column, SamplingWords)))
            ?? free.FirstOrDefault(column => Mostly(column, DateText.IsDate))
            ?? free.FirstOrDefault(column =>
                column.Name.HasAny(YearWords) && Mostly(column, text => DateText.Parse(text).IsReadable));
    }

    /// <summary>The columns of months and days that complete a column of years.</summary>
    public static Column[] PartsBeside(Table table, Column years) =>
        years.Name.HasAny(YearWords) || Text.Skeleton(years.Title) == "sampy"
            ? [.. ((Column?[])[table.Known("month|monat|mois|mes|sampM"), table.Known("day|tag|jour|dia|sampD")])
                .TakeWhile(part => part is { Filled: > 0 }).OfType<Column>()]
            : [];

    /// <summary>As in "Date (dd/mm/yyyy)".</summary>
    public static DateOrder? OrderNamedBy(Column column) => Text.Skeleton(column.Title) switch
    {
        var name when name.Contains("ddmmy", StringComparison.Ordinal)
            || name.Contains("ttmmj", StringComparison.Ordinal) => DateOrder.Dmy,
        var name when name.Contains("yymmdd", StringComparison.Ordinal) => DateOrder.Ymd,
        var name when name.Contains("mmddy", StringComparison.Ordinal) => DateOrder.Mdy,
        _ => null,
    };

    private static bool IsNamedForDates(Column column) =>
        column.Name.HasAny(DateWords) || Mentions(column, ["date", "datum", "dato"]);

    private static bool Mentions(Column column, string[] words) =>
        Text.Fold(column.Title) is var name && words.Any(word => name.Contains(word, StringComparison.Ordinal));

    private static bool Mostly(Column column, Func<string, bool> test) =>
        2 * column.Values.Take(SampledTexts).Count(test) > Math.Min(column.Values.Count, SampledTexts);
}

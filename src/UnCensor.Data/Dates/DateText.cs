using System.Globalization;
using System.Text.RegularExpressions;
using UnCensor.Data.Cells;

namespace UnCensor.Data.Dates;

/// <summary>A written date under each order; null under one that cannot have produced it.</summary>
internal readonly record struct WrittenDate(DateOnly? Dmy, DateOnly? Mdy, DateOnly? Ymd)
{
    /// <summary>12 for a bare year, 1 for a month, and 0 for a day.</summary>
    public int Months { get; init; }

    /// <summary>Written with full stops, as only countries that put the day first do.</summary>
    public bool IsDotted { get; init; }

    /// <summary>A spreadsheet's count of days, read as from 1900.</summary>
    public bool IsSerial { get; init; }

    /// <summary>How many digits it has, if it is written without separators.</summary>
    public int Digits { get; init; }

    /// <summary>What six digits mean as yyyymm.</summary>
    public DateOnly? AsMonth { get; init; }

    public bool IsReadable => (Dmy ?? Mdy ?? Ymd) is not null;

    /// <summary>The date, if no order gives another.</summary>
    public DateOnly? Certain =>
        (Dmy ?? Mdy ?? Ymd) is var date && (Mdy ?? date) == date && (Ymd ?? date) == date ? date : null;

    public static WrittenDate Of(DateOnly? date) => new(date, date, date);

    public DateOnly? Under(DateOrder order) => order switch { DateOrder.Dmy => Dmy, DateOrder.Mdy => Mdy, _ => Ymd };
}

/// <summary>Reads dates as laboratories write them. The time of day is dropped.</summary>
internal static partial class DateText
{
    private const int FirstYear = 1800;
    private const int LastYear = 2199;

    /// <summary>Two-digit years below it are of this century.</summary>
    private const int CenturyTurnsAt = 50;

    private const int LongestDate = 60;

    private static readonly DateOnly SerialZero = new(1899, 12, 30);

    private static readonly string[][] MonthNames =
    [
        .. ((string[])
        [
            "january januar janner janvier enero gennaio janeiro januari",
            "february februar fevrier febrero febbraio fevereiro februari",
            "march marz maerz mrz mars marzo marco maart mrt marts",
            "april avril abril aprile",
            "may mai mayo maggio maio mei maj",
            "june juni juin junio giugno junho",
            "july juli juillet julio luglio julho",
            "august aout agosto augustus augusti",
            "september septembre septiembre settembre setembro",
            "october oktober octobre octubre ottobre outubro",
            "november novembre noviembre novembro",
            "december dezember decembre diciembre dicembre dezembro desember",
        ]).Select(names => names.Split(' ')),
    ];

    private static readonly HashSet<string> Fillers =
        Text.Words("de del of st nd rd th er mon tue wed thu fri sat sun monday tuesday wednesday "
            + "thursday friday saturday sunday");

    /// <summary>A date that could not pass for a number.</summary>
    public static bool IsDate(string text) => Numeral.Parse(text) is null && Parse(text).IsReadable;

    public static WrittenDate Parse(string text)
    {
        if (text.Length > LongestDate || Clock().IsMatch(text))
        {
            return default;
        }

        string date = Time().Replace(Text.Fold(text), "");
        if (Number().Match(date) is { Success: true } number)
        {
            return FromNumber(number.Groups["whole"].Value, number.Groups["fraction"].Value);
        }

        string[] parts = [.. Part().Matches(date).Select(part => part.Value).Where(part => !Fillers.Contains(part))];
        string[] numbers = Array.FindAll(parts, part => char.IsAsciiDigit(part[0]));
        return (parts.Length - numbers.Length, numbers) switch
        {
            _ when date.AsSpan().ContainsAny("<>=") || numbers.Any(digits => digits.Length is 3 or > 4) => default,
            (0, [var first, var second, var third]) =>
                FromNumbers(first, second, third, mayStartWithYear: date.Contains('-', StringComparison.Ordinal))
                    with
                { IsDotted = date.Contains('.', StringComparison.Ordinal) },
            (0, [{ Length: 4 } year, var month]) => Month(year, Whole(month)),
            (0, [var month, { Length: 4 } year]) => Month(year, Whole(month)),
            (1, _) => WithWord(parts, numbers),
            _ => default,
        };
    }

    private static WrittenDate FromNumber(string whole, string fraction)
    {
        switch (whole.Length)
        {
            case 4 when On(whole, 1, 1) is { } year:
                double share = double.Parse($"0.{fraction}0", CultureInfo.InvariantCulture);
                return WrittenDate.Of(year.AddDays((int)(share * (DateTime.IsLeapYear(year.Year) ? 366 : 365)))) with
                {
                    Months = share == 0 ? 12 : 0,
                };
            case 5 when Whole(whole) is >= 10_000 and < 80_000 and int days:
                return WrittenDate.Of(SerialZero.AddDays(days)) with { IsSerial = true };
            case 6 when fraction.Length == 0:
                WrittenDate asDay = FromNumbers(whole[..2], whole[2..4], whole[4..], mayStartWithYear: true);
                WrittenDate asMonth = Month(whole[..4], Whole(whole[4..]));
                return (asDay.IsReadable ? asDay : asMonth) with { Digits = 6, AsMonth = asMonth.Ymd };
            case 8 or 10 or 12 or 14 when fraction.Length == 0:
                WrittenDate yearFirst = FromNumbers(whole[..4], whole[4..6], whole[6..8], mayStartWithYear: true);
                return yearFirst.IsReadable
                    ? yearFirst with { Digits = whole.Length }
                    : FromNumbers(whole[..2], whole[2..4], whole[4..8], mayStartWithYear: false);
            default:
                return default;
        }
    }

    private static WrittenDate FromNumbers(string first, string second, string third, bool mayStartWithYear) =>
        first.Length == 4
            ? WrittenDate.Of(On(first, Whole(second), Whole(third)))
            : new WrittenDate(
                On(third, Whole(second), Whole(first)),
                On(third, Whole(first), Whole(second)),
                mayStartWithYear && third.Length <= 2 ? On(first, Whole(second), Whole(third)) : null);

    private static WrittenDate WithWord(string[] parts, string[] numbers)
    {
        string word = parts.First(part => !char.IsAsciiDigit(part[0]));
        int[] months = [.. Enumerable.Range(1, 12).Where(month =>
            word.Length >= 3 && MonthNames[month - 1].Any(name => name.StartsWith(word, StringComparison.Ordinal)))];
        return (months, numbers) switch
        {
            ([int month], [{ Length: 4 } year, var day]) => WrittenDate.Of(On(year, month, Whole(day))),
            ([int month], [var day, var year]) => WrittenDate.Of(On(year, month, Whole(day))),
            ([int month], [var year]) when year.Length == 4 || parts[0] == word => Month(year, month),
            (_, [{ Length: 4 } year, var quarter]) when word == "q" =>
                Month(year, 3 * Whole(quarter) - 2) with { Months = 3 },
            (_, [var quarter, { Length: 4 } year]) when word == "q" =>
                Month(year, 3 * Whole(quarter) - 2) with { Months = 3 },
            _ => default,
        };
    }

    private static WrittenDate Month(string year, int month) => WrittenDate.Of(On(year, month, 1)) with { Months = 1 };

    private static DateOnly? On(string written, int month, int day)
    {
        int year = Whole(written);
        year += written.Length != 2 ? 0 : year < CenturyTurnsAt ? 2000 : 1900;
        bool exists = year is >= FirstYear and <= LastYear && month is >= 1 and <= 12 && day >= 1
            && day <= DateTime.DaysInMonth(year, month);
        return exists ? new DateOnly(year, month, day) : null;
    }

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @",?(?:[ t_]|(?<=[0-9]{4}):)[0-9]{1,2}[:h][0-9]{2}.*$|(?<=[0-9]{8})[ "
            + @"t][0-9]{4,6}z?$|(?<=-[0-9]{2})(?:z|[-+][0-9]{2}:[0-9]{2})$")]
    private static partial Regex Time();

    // Spreadsheets and databases put a bare time of day on the day from which they count.
    [GeneratedRegex(
        "^(?:(?:1899-12-3[01]|1904-01-01|12/3[01]/1899|3[01][./]12[./]1899)(?:[ T].*)?"
            + "|[0-9]{1,2}[:h][0-9]{2}(?::[0-9]{2}(?:[.,][0-9]+)?)? ?[A-Za-z.]{0,4})$")]
    private static partial Regex Clock();

    [GeneratedRegex("^(?<whole>[0-9]+)(?:[.,](?<fraction>[0-9]*))?$")]
    private static partial Regex Number();

    [GeneratedRegex(@"[0-9]+|\p{L}+")]
    private static partial Regex Part();
}

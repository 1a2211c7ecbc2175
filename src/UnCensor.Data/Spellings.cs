using System.Globalization;
using UnCensor.Data.Cells;
using UnCensor.Data.Dates;

namespace UnCensor.Data;

/// <summary>Reads what a user types for an option, on the command line or in a form.</summary>
public static class Spellings
{
    private const string Highest = "highest";

    public static IReadOnlyList<string> Shapes { get; } = ["long", "wide", "cross-tab"];

    public static string Of(TableShape shape) => Shapes[(int)shape];

    public static string Of(char delimiter) =>
        delimiter switch { '\t' => "tab", ' ' => "space", _ => delimiter.ToString() };

    public static string OfRecensor(double limit) => limit == Recensoring.Highest ? Highest : Figures.Exact(limit);

    /// <summary>A decimal comma is welcome unless it could be a thousands mark.</summary>
    public static double Number(string text) => Numeral.Parse(text.Trim()) switch
    {
        null => throw new InputException($"{InputException.Quote(text)} is not a number."),
        { IsAmbiguous: true } when text.Contains(',', StringComparison.Ordinal) =>
            throw new InputException(
                $"{InputException.Quote(text)} is ambiguous. Write it with a decimal point and no thousands marks."),
        { } numeral => numeral.Under(DecimalMark.Point),
    };

    public static double Positive(string text) =>
        Number(text) is > 0 and double number
            ? number
            : throw new InputException($"{InputException.Quote(text)} is not above zero.");

    public static double Between(string text, double least, double most) =>
        Number(text) is var number && number >= least && number <= most
            ? number
            : throw new InputException(
                $"{InputException.Quote(text)} is not between {Figures.Plain(least)} and {Figures.Plain(most)}.");

    public static int Whole(string text, int least = 0, int most = int.MaxValue) =>
        Between(text, least, most) is var number && double.IsInteger(number)
            ? (int)number
            : throw new InputException($"{InputException.Quote(text)} is not a whole number.");

    public static double Level(string text) => Between(text, AnalysisOptions.MinLevel, AnalysisOptions.MaxLevel);

    public static int Simulations(string text) =>
        Whole(text, AnalysisOptions.MinSimulations, AnalysisOptions.MaxSimulations);

    public static int Seed(string text) => Whole(text, int.MinValue);

    public static double GleitAccuracy(string text) => Between(text, 1e-15, 1);

    public static int GleitIterations(string text) => Whole(text, 1, GleitOptions.MostIterations);

    public static double Recensor(string text) =>
        Text.Comparer.Equals(text.Trim(), Highest) ? Recensoring.Highest : Number(text);

    public static string Of(DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>A year or a month stands for its first day.</summary>
    public static DateOnly FirstDay(string text) => DateText.Parse(Text.Tidy(text)).Certain
        ?? throw new InputException(
            $"{InputException.Quote(text)} is not a date such as 2019-02-03, a month such as 2019-02, or a year.");

    /// <summary>A year or a month stands for its last day.</summary>
    public static DateOnly LastDay(string text) =>
        FirstDay(text).AddMonths(DateText.Parse(Text.Tidy(text)).Months) is var next && next > FirstDay(text)
            ? next.AddDays(-1)
            : next;

    public static char Delimiter(string text) => Text.Fold(text) switch
    {
        "tab" or "\\t" => '\t',
        "comma" => ',',
        "semicolon" => ';',
        "space" => ' ',
        [var single and not ('"' or '\r' or '\n')] when char.IsAscii(single) => text[0],
        _ => throw new InputException(
            $"{InputException.Quote(text)} is not comma, semicolon, tab, space or one plain character."),
    };
}

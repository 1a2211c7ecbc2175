using System.Globalization;
using System.Text.RegularExpressions;
using UnCensor.Data.Cells;

namespace UnCensor.Data.Saving;

/// <summary>An entry with as much of its own text and qualifier as is still true of its value.</summary>
/// <param name="Value">Reads back to the entry by itself.</param>
/// <param name="Qualifier">Codes that any file may hold, and that agree with the value.</param>
/// <param name="Note">Any other codes, in words that no reading takes for a mark.</param>
internal sealed partial record SavedResult(string Value, string Qualifier = "", string Note = "")
{
    private const int MostPowersOfTen = 15;

    public static SavedResult Of(Entry entry, WrittenResult written)
    {
        string value = entry.Write(number => OwnDigits(number, written.Text) ?? Figures.Exact(number));
        if (written.Qualifier.Length == 0 || !StillHolds(entry, written))
        {
            return new SavedResult(value);
        }

        Mark mark = Marks.Of(written.Qualifier);
        bool agrees = mark == Mark.Detect || (mark == Mark.Nondetect && double.IsNegativeInfinity(entry.Lower));
        return agrees && Marks.Truth(written.Qualifier) is null
            ? new SavedResult(value, written.Qualifier)
            : new SavedResult(value, Note: $"reported with the code {written.Qualifier}");
    }

    /// <summary>Keeps the nought of "0.50", which tells the precision.</summary>
    private static string? OwnDigits(double number, string text) =>
        PlainNumber().Match(text) is { Success: true } plain && plain.Groups[1].Value is var digits
            && double.Parse(digits, CultureInfo.InvariantCulture) == number
            ? digits
            : null;

    /// <summary>A qualifier outlasts a change of unit, but is not that of a mean or of a limit put in a detect's place.</summary>
    private static bool StillHolds(Entry entry, WrittenResult written)
    {
        Cell cell = Cell.Parse(written.Text);
        bool isNondetect = double.IsNegativeInfinity(entry.Lower);
        if (cell.Kind != CellKind.Number || (isNondetect && Marks.Of(written.Qualifier) == Mark.Nondetect))
        {
            return true;
        }

        double value = isNondetect ? entry.Upper : entry.Lower;
        return IsScaled(cell.Numeral.Under(DecimalMark.Point), value) || IsScaled(cell.Numeral.Under(DecimalMark.Comma), value);
    }

    private static bool IsScaled(double written, double value)
    {
        double powers = Math.Log10(value / written);
        return written == value || (Math.Abs(powers) <= MostPowersOfTen && Math.Abs(powers - Math.Round(powers)) < 1e-12);
    }

    [GeneratedRegex(@"^[<>]? ?((?:0|[1-9][0-9]*)\.[0-9]+)$")]
    private static partial Regex PlainNumber();
}

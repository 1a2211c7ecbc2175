using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace UnCensor.Data.Cells;

/// <summary>A written number under both decimal conventions; NaN under one that cannot have produced it.</summary>
internal readonly partial record struct Numeral(double WithPoint, double WithComma)
{
    private const int ExactDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Like "1,234": a number under both conventions, and not the same one.</summary>
    public bool IsAmbiguous => WithPoint != WithComma && Proves is null;

    public DecimalMark? Proves =>
        double.IsNaN(WithComma) ? DecimalMark.Point : double.IsNaN(WithPoint) ? DecimalMark.Comma : null;

    /// <summary>The value, by the given convention only where both are possible.</summary>
    public double Under(DecimalMark mark) => (Proves ?? mark) == DecimalMark.Point ? WithPoint : WithComma;

    /// <summary>
    /// Digits with at most one mark among them: nearly every cell. Both operands are exact, so the quotient is correctly
    /// rounded.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryPlain(ReadOnlySpan<byte> text, out Numeral numeral)
    {
        numeral = default;
        bool negative = text is [(byte)'-', ..];
        text = negative ? text[1..] : text;
        long digits = 0;
        int mark = -1;
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsAsciiDigit((char)text[i]))
            {
                digits = 10 * digits + (text[i] - '0');
            }
            else if (mark < 0 && text[i] is (byte)'.' or (byte)',')
            {
                mark = i;
            }
            else
            {
                return false;
            }
        }

        if (text.Length - (mark < 0 ? 0 : 1) is 0 or > ExactDigits)
        {
            return text.Length > ExactDigits && TryLong(text, mark, negative, out numeral);
        }

        double whole = negative ? -digits : digits;
        if (mark < 0)
        {
            numeral = new Numeral(whole, whole);
            return true;
        }

        int decimals = text.Length - mark - 1;
        double fraction = whole / PowersOfTen[decimals], grouped = decimals == 3 && mark is >= 1 and <= 3 && text[0] != '0'
            ? whole
            : double.NaN;
        numeral = text[mark] == '.' ? new Numeral(fraction, grouped) : new Numeral(grouped, fraction);
        return true;
    }

    /// <summary>
    /// Any number: with a sign, thousands marks or an exponent. Null if it is none, or too large or small to hold.
    /// </summary>
    public static Numeral? Parse(string text)
    {
        Numeral numeral = new(Read(WithPointPattern().Match(text)), Read(WithCommaPattern().Match(text)));
        return double.IsNaN(numeral.WithPoint) && double.IsNaN(numeral.WithComma) ? null : numeral;
    }

    private static bool TryLong(ReadOnlySpan<byte> text, int mark, bool negative, out Numeral numeral)
    {
        bool read = double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double value)
            && double.IsNormal(value);
        value = negative ? -value : value;
        numeral = new Numeral(value, mark < 0 ? value : double.NaN);
        return read;
    }

    private static double Read(Match match)
    {
        string whole = string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit)), fraction =
            match.Groups["fraction"].Value;
        if (whole.Length + fraction.Length == 0)
        {
            return double.NaN;
        }

        string exponent = match.Groups["exponent"].Success ? match.Groups["exponent"].Value : "0";
        double value =
            double.Parse(
                $"{match.Groups["sign"].Value}0{whole}.{fraction}0e{exponent}",
                NumberStyles.Float,
                CultureInfo.InvariantCulture);
        bool underflowed = value == 0 && (whole + fraction).AsSpan().ContainsAnyExcept('0');
        return double.IsFinite(value) && !underflowed ? value : double.NaN;
    }

    [GeneratedRegex(
        @"^(?<sign>[-+])?(?<whole>[1-9][0-9]{0,2}(?:[,' "
            + @"][0-9]{3})+|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}|[0-9]*)(?:\.(?<fraction>[0-9]*))?(?:[eEdD](?<exponent>[-+]?[0-9]{1,4}))?$")]
    private static partial Regex WithPointPattern();

    [GeneratedRegex(
        @"^(?<sign>[-+])?(?<whole>[1-9][0-9]{0,2}(?:[.' "
            + @"][0-9]{3})+|[0-9]*)(?:,(?<fraction>[0-9]*))?(?:[eEdD](?<exponent>[-+]?[0-9]{1,4}))?$")]
    private static partial Regex WithCommaPattern();
}

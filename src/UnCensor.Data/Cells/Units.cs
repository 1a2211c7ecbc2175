using System.Text.RegularExpressions;

namespace UnCensor.Data.Cells;

/// <summary>Recognises units, and converts between those that differ by a power of ten.</summary>
internal static partial class Units
{
    private static readonly HashSet<string> Others = Text.Words(
        "% pct percent wt% ‰ ppm ppb ppt ppmv ppbv ntu fnu su s.u. °c degc °f °dh us/cm ms/cm ms/m umhos/cm mv t/f");

    /// <summary>The same text for every spelling of one unit, such as ug/L, µg/l and ug L-1.</summary>
    public static string Key(string unit)
    {
        string key =
            Text.Fold(unit).Trim('(', ')', '[', ']').Replace('³', '3').Replace("mcg", "ug", StringComparison.Ordinal);
        return PerSuffix().Replace(key, "/$1").Replace(" ", "", StringComparison.Ordinal);
    }

    public static bool IsConcentration(string text) =>
        text.Length <= 30 && Key(text) is var key && (key is "%" or "ppm" or "ppb" or "ppt" || Ratio().IsMatch(key));

    public static bool IsUnit(string text) => Others.Contains(Key(text)) || IsConcentration(text);

    /// <summary>The unit of a depth, or of a fish's length.</summary>
    public static bool IsLength(string text) => Key(text) is "mm" or "cm" or "m" or "ft" or "in";

    /// <summary>The power of ten that carries a value from one unit to the other; null if none does.</summary>
    public static int? Shift(string from, string to)
    {
        (string Kind, int Power) source = Measure(Key(from)), target = Measure(Key(to));
        return source.Kind == target.Kind ? source.Power - target.Power : null;
    }

    /// <summary>
    /// As <see cref="Shift"/>, for a limit whose unit leaves out the basis that its result's unit names, as in "mg/kg
    /// dry".
    /// </summary>
    public static int? ShiftOfLimit(string from, string to) =>
        Shift(from, to)
            ?? (to.IndexOf(' ', StringComparison.Ordinal) is > 0 and int space ? Shift(from, to[..space]) : null);

    /// <summary>The unit that results end up in, and the shift to it. "ug/kg dry" to mg/kg stays dry.</summary>
    public static (string Unit, int Shift)? Conversion(string from, string to)
    {
        string keepingBasis = from.IndexOf(' ', StringComparison.Ordinal) is > 0 and int space ? to + from[space..] : to;
        return Shift(from, to) is { } plain ? (to, plain)
            : Shift(from, keepingBasis) is { } shift ? (keepingBasis, shift) : null;
    }

    /// <summary>In decimal arithmetic, so that 0.0005 mg/L and 0.5 ug/L become the very same limit.</summary>
    public static double Scale(double value, int shift) => shift == 0 ? value
        : Math.Abs(value) is > 1e-9 and < 1e12 && Math.Abs(shift) <= 12
            ? (double)((decimal)value * (decimal)Math.Pow(10, shift))
        : value * Math.Pow(10, shift);

    /// <summary>Separates "Lead (ug/L)" or "lead_mg_kg" into the name and the unit.</summary>
    public static (string Name, string? Unit) Split(string heading)
    {
        if (heading.Length <= 200 && UnitInHeading().Match(heading) is { Success: true } match
            && match.Groups["unit"].Value.Replace('_', '/') is var unit && IsUnit(unit))
        {
            return (match.Groups["name"].Value, unit);
        }

        return (heading, null);
    }

    // Whatever follows the unit, such as "dry" or "as N", is part of its kind.
    private static (string Kind, int Power) Measure(string key)
    {
        Match match = Mass().Match(key switch { "ppm" => "mg/kg", "ppb" => "ug/kg", _ => key });
        if (!match.Success)
        {
            return (key, 0);
        }

        string per = match.Groups["per"].Value;
        int perPower = per == "m3" ? 3 : Power(match.Groups["perPrefix"].Value);
        return (
            $"g/{(per == "m3" ? "l" : per)} {match.Groups["rest"].Value}", Power(match.Groups["prefix"].Value) - perPower);
    }

    private static int Power(string prefix) =>
        prefix switch { "k" => 3, "d" => -1, "m" => -3, "u" => -6, "n" => -9, "p" => -12, "f" => -15, _ => 0 };

    [GeneratedRegex(@"[ .·](m?l|k?g)(?:-1|⁻¹)")]
    private static partial Regex PerSuffix();

    [GeneratedRegex(
        @"^(?:[fpnumk]?(?:g|mol|eq|ci|bq)|mpn|cfu|kbe|ufc)[a-z0-9-]{0,6}/(?:100)?(?:[mdk]?[lg]|m[23]|cm[23])(?![a-z]*/)")]
    private static partial Regex Ratio();

    [GeneratedRegex(@"^(?<prefix>[fpnumk]?)g(?:/(?:(?<per>m3)|(?<perPrefix>[mdk]?)(?<per>[lg]))(?<rest>.*))?$")]
    private static partial Regex Mass();

    [GeneratedRegex(
        @"^(?<name>.+?)(?:[ ,_]*[(\[](?<unit>[^()\[\]]+)[)\]]|(?: in|[ ,_])+(?<unit>[^ "
            + @",_/]+/[^,]+|[pnuµμm]g_(?:[lL]|k?g)|pp[mb]|%))$")]
    private static partial Regex UnitInHeading();
}

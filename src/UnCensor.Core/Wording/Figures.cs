using System.Globalization;

namespace UnCensor;

/// <summary>Numbers as people read them, the same in every locale.</summary>
internal static class Figures
{
    /// <summary>Significant digits rather than decimals, so that 0.00004 reads as well as 40,000.</summary>
    public static string Show(double value, int digits = 5)
    {
        double size = Math.Abs(value);
        if (size == 0 || !double.IsFinite(size))
        {
            return size == 0 ? "0" : "out of range";
        }

        if (size is < 1e-6 or >= 1e12)
        {
            return value.ToString("0." + new string('0', digits - 1) + "e0", CultureInfo.InvariantCulture);
        }

        int decimals = Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)));
        return value.ToString("F" + Count(decimals), CultureInfo.InvariantCulture);
    }

    /// <summary>A number that the user supplied, such as a limit: no padding zeros and no binary noise.</summary>
    public static string Plain(double value) => Math.Abs(value) is >= 1e-6 and < 1e15
        ? ((decimal)value).ToString(CultureInfo.InvariantCulture)
        : value.ToString("G15", CultureInfo.InvariantCulture);

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>Null where the square of a standard deviation overflows or underflows.</summary>
    public static double? Variance(double sd) => sd == 0 || double.IsNormal(sd * sd) ? sd * sd : null;

    public static string Count(long count) => count.ToString(CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A share, with a decimal where a whole percent would wrongly read as none or all.</summary>
    public static string Percent(double share) =>
        (100 * share).ToString(share is < 0.01 or > 0.99 ? "0.##" : "0", CultureInfo.InvariantCulture) + "%";

    public static string Probability(double p) =>
        p < 0.0001 ? "< 0.0001" : p.ToString(p < 0.01 ? "0.0000" : "0.000", CultureInfo.InvariantCulture);

    /// <summary>"p = 0.031" or "p &lt; 0.0001".</summary>
    public static string PValue(double p) => (p < 0.0001 ? "p " : "p = ") + Probability(p);
}

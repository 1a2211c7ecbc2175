using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace UnCensor.Data.Cells;

/// <summary>The words and numbers that stand where nothing was measured.</summary>
internal static partial class NoResult
{
    /// <summary>Nothing that is measured comes to this, or to a longer run of nines, by chance.</summary>
    private const double SevenNines = 9_999_999;

    /// <summary>Elsewhere in a table these name a basis, a state or a column.</summary>
    private static readonly HashSet<string> WordsAmongResults = Text.Words(
        "dry frozen flooded inaccessible destroyed abandoned missing pending insufficient nm nt nr "
            + "trocken sec seco droog torr");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsCode(Numeral numeral) =>
        numeral.WithPoint is not (> -999 and < SevenNines) && IsCode(numeral.Under(DecimalMark.Point));

    /// <summary>Such as 999, 9999.9 or 99990.</summary>
    public static bool IsRunOfNines(double value) =>
        value >= 999 && Figures.Exact(value).Split('E')[0].Replace(".", "", StringComparison.Ordinal).TrimEnd('0')
            is { Length: >= 3 } digits && !digits.AsSpan().ContainsAnyExcept('9');

    /// <summary>Such as "not sampled", which means the same in any column.</summary>
    public static bool IsPhrase(string text) => text.Length < 40 && Phrase().IsMatch(Text.Fold(text));

    /// <summary>For a cell that is known to stand in a column of results.</summary>
    public static bool IsSaidBy(string text) => IsPhrase(text) || WordsAmongResults.Contains(Text.Skeleton(text));

    private static bool IsCode(double value) => value < 0
        ? IsRunOfNines(-value)
        : value >= SevenNines && Figures.Exact(value).Replace(".", "", StringComparison.Ordinal)
            .StartsWith("9999999", StringComparison.Ordinal);

    [GeneratedRegex(
        @"^\(?(?:n[./]?s|not (?:sampled|measured|tested|collected|taken|recorded|required|requested|available|applicable)"
            + "|no (?:sample|flow|discharge|access|data|result|water|reading)s?(?: taken| collected)?"
            + "|(?:well|site|bore|creek|stream) (?:was )?(?:dry|frozen)|insufficient (?:sample|water|volume)"
            + "|nicht (?:beprobt|gemessen|untersucht)|keine probe|non (?:mesure|preleve|analyse)e?"
            + @"|sin (?:muestra|datos?)|niet gemeten|未检测|未采样|欠測)\.?\)?$")]
    private static partial Regex Phrase();
}

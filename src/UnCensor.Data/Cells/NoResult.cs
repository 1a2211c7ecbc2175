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
    public static bool IsPhrase(string text) =>
        text.Length < 40 && (Phrase().IsMatch(Text.Fold(text)) || SaysNotAnalysed(text));

    /// <summary>Whether a cell holds a code that the user named. -9 is also -9.000.</summary>
    public static bool Matches(string code, string text) => Text.Comparer.Equals(code, text)
        || (Numeral.Parse(code) is { } named && Numeral.Parse(text) is { } written
            && named.Under(DecimalMark.Point) == written.Under(DecimalMark.Point));

    /// <summary>Such as "analyse non faite", which as a flag rules out the number beside it.</summary>
    public static bool SaysNotAnalysed(string text) => text.Length < 40 && NotAnalysed().IsMatch(Text.Fold(text));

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
            + "|sin (?:muestra|datos?)|niet gemeten|sem (?:amostra|dados?|coleta)"
            + @"|未检测|未采样|未檢測|未採樣|未测|未測|欠測|未測定|測定せず|미측정|미실시|미검사|결측|대상 ?아님|해당 ?없음|нет данных)\.?\)?$")]
    private static partial Regex Phrase();

    [GeneratedRegex(
        "^(?:analyse non (?:faite|realisee|effectuee)|nicht analysiert|no (?:analizado|medido)|nao (?:analisado|medido)"
            + "|non (?:analizzato|misurato)|niet geanalyseerd|ej analyserad|ikke analysert|nie badano)$")]
    private static partial Regex NotAnalysed();
}

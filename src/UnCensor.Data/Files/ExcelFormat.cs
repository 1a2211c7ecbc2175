using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using UnCensor.Data.Cells;

namespace UnCensor.Data.Files;

/// <summary>
/// Finds the marks and percent signs that a workbook shows through a number format, such as "&lt;"0.0, without rounding
/// the number as the format would.
/// </summary>
internal static partial class ExcelFormat
{
    private static readonly SearchValues<char> Telling = SearchValues.Create("<>≤%\"\\");

    public static string Apply(string? format, double value)
    {
        if (format is null || !format.AsSpan().ContainsAny(Telling))
        {
            return Figures.Exact(value);
        }

        string[] sections = format.Split(';');
        int section = SectionFor(sections, value);
        string shown = Decoration().Replace(sections[section], "");
        string literal = Text.Tidy(string.Concat(Literal().Matches(shown).Select(match => match.Groups["text"].Value)));
        Mark mark = literal.Length > 0 ? Marks.Of(literal) : Mark.Detect;
        string pattern = Literal().Replace(shown, "");
        if (mark is not (Mark.Nondetect or Mark.Above))
        {
            return Number(value, pattern);
        }

        // A section without digits hides the number, as in [<0.5]"<0.5" or "ND"; the section for negative numbers hides
        // the sign.
        bool showsNumber = pattern.AsSpan().ContainsAny("0#?G");
        return showsNumber
            ? (mark == Mark.Nondetect ? "<" : ">") + Number(section == 1 ? Math.Abs(value) : value, pattern)
            : literal;
    }

    // A workbook stores 2% as 0.02.
    private static string Number(double value, string pattern) =>
        pattern.Contains('%', StringComparison.Ordinal) ? Figures.Exact(Units.Scale(value, 2)) + "%" : Figures.Exact(value);

    private static int SectionFor(string[] sections, double value)
    {
        if (!Condition().IsMatch(sections[0]))
        {
            return value < 0 && sections.Length > 1 ? 1 : value == 0 && sections.Length > 2 ? 2 : 0;
        }

        return Math.Max(
            0,
            Array.FindIndex(
                sections,
                section => Condition().Match(section) is var condition && (!condition.Success || Holds(condition, value))));
    }

    private static bool Holds(Match condition, double value) =>
        condition.Groups["relation"].Value.Contains(
            "<=>"[1 + Math.Sign(
                value.CompareTo(double.Parse(condition.Groups["bound"].Value, CultureInfo.InvariantCulture)))],
            StringComparison.Ordinal);

    [GeneratedRegex(@"\[(?<relation>[<>=]+)\s*(?<bound>-?[0-9]*\.?[0-9]+(?:E[-+]?[0-9]+)?)\]")]
    private static partial Regex Condition();

    [GeneratedRegex(@"\[[^\]]*\]|[_*].")]
    private static partial Regex Decoration();

    [GeneratedRegex(@"""(?<text>[^""]*)""|\\(?<text>.)|(?<text>[<>≤])")]
    private static partial Regex Literal();
}

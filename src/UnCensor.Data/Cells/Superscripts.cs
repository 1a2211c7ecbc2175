using System.Text.RegularExpressions;

namespace UnCensor.Data.Cells;

/// <summary>A part of a cell's text in one style.</summary>
internal readonly record struct TextRun(string Text, bool IsRaised);

/// <summary>Tells footnote marks from exponents and qualifiers, so that 7 with a raised 1 never reads as 71.</summary>
internal static partial class Superscripts
{
    public static string Flatten(TextRun[] runs)
    {
        string level = Text.Tidy(Join(runs.Where(run => !run.IsRaised))), raised =
            Text.Tidy(Join(runs.Where(run => run.IsRaised)));
        bool isExponent = int.TryParse(raised.Replace('−', '-'), null, out int exponent);
        if (isExponent && TimesTen().Match(level) is { Success: true } power)
        {
            return $"{power.Groups["factor"].Value}E{Figures.Count(exponent)}{power.Groups["rest"].Value}";
        }

        if (isExponent && level.TrimStart('<', '>', ' ') == "10")
        {
            // A thousand, or ten with footnote 3: it is listed as unreadable.
            return $"{level}^{raised}";
        }

        // The 3 of "mg/m3" belongs to the unit.
        string whole = Join(runs);
        if (level.EndsWith('m') || Cell.Parse(level).Kind == CellKind.Text)
        {
            return whole;
        }

        bool isQualifier = raised.Any(char.IsUpper) && Marks.Of(raised) is Mark.Nondetect or Mark.Failed;
        return isQualifier ? $"{level} {raised}" : level;
    }

    private static string Join(IEnumerable<TextRun> runs) => string.Concat(runs.Select(run => run.Text));

    [GeneratedRegex(@"^(?<factor>.*[0-9]) ?[x×*·] ?10(?<rest>(?: .*)?)$")]
    private static partial Regex TimesTen();
}

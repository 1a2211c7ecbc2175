using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace UnCensor.Data.Cells;

internal enum CellKind
{
    Empty,

    /// <summary>A number, with or without a mark.</summary>
    Number,

    /// <summary>Two numbers, as in 0.3..1 or &gt;0.3&lt;1. <see cref="Cell.Ends"/> reads them.</summary>
    Range,

    /// <summary>A mark without a number, such as ND.</summary>
    MarkOnly,

    /// <summary>A code for no result, such as NA or -999, or a spreadsheet's error.</summary>
    Missing,
    Text,
}

/// <summary>What one cell says when it is read as a result.</summary>
internal readonly partial record struct Cell(
    CellKind Kind, Numeral Numeral = default, Mark Mark = Mark.Detect, string? Unit = null)
{
    public const string UncalculatedFormula = "#FORMULA";

    private const int LongestResult = 400;

    public bool IsResult =>
        Kind is CellKind.Number or CellKind.Range || (Kind == CellKind.MarkOnly && Mark == Mark.Nondetect);

    /// <summary>The forms "1.5" and "&lt;1.5", without making a string.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryPlain(ReadOnlySpan<byte> text, out Cell cell)
    {
        bool marked = text is [(byte)'<', ..];
        bool read = Numeral.TryPlain(marked ? text[1..] : text, out Numeral numeral);
        cell = read ? Of(numeral, marked ? Mark.Nondetect : Mark.Detect, null) : default;
        return read || text.IsEmpty;
    }

    /// <summary>Such as #DIV/0!, or a formula in place of its value.</summary>
    public static bool IsSpreadsheetError(string text) => text is ['#', .., '!' or '?'] or "#N/A" or UncalculatedFormula;

    /// <summary>
    /// Numbers that often stand for no result, but that a series with other negative values may really hold.
    /// </summary>
    public static bool MayStandForMissing(double value) =>
        value is -9 or -77 or -88 or -99 or -99.9 or -99.99 or -777 or -888 or -998 or -8888;

    public static (Numeral Lower, Numeral Upper)? Ends(string text)
    {
        string[] ends = text.Split("..", StringSplitOptions.TrimEntries);
        if (ends.Length == 1 && text.AsSpan().LastIndexOfAny('<', '≤') > 0 && BetweenSigns().Match(text) is { Success: true } signs)
        {
            ends = [signs.Groups["lower"].Value, signs.Groups["upper"].Value];
        }

        return ends is [var first, [not '.', ..] second] && Numeral.Parse(first) is { } lower
            && Numeral.Parse(second) is { } upper
            ? (lower, upper)
            : null;
    }

    public static Cell Parse(string original)
    {
        // Spreadsheets protect text as ="<0.5" or '<0.5; word processors and web pages change the signs.
        string text = (original is ['=', '"', .. var quoted, '"'] ? quoted : original.TrimStart('\''))
            .Replace('−', '-').Replace('’', '\'').Replace('≦', '≤').Replace('⩽', '≤')
            .Replace("&lt;", "<", StringComparison.Ordinal);
        if (IsSpreadsheetError(text) || NoResult.IsPhrase(text))
        {
            return new Cell(CellKind.Missing);
        }

        if (Marks.IsBlank(text) || text.Length > LongestResult)
        {
            return new Cell(
                text.Length == 0 ? CellKind.Empty : text.Length > LongestResult ? CellKind.Text : CellKind.Missing);
        }

        if (Ends(text) is not null)
        {
            return new Cell(CellKind.Range);
        }

        if (text.Contains('±', StringComparison.Ordinal) || text.Contains("+/-", StringComparison.Ordinal))
        {
            text = Uncertainty().Replace(text, "");
        }

        if (Parts().Match(text) is { Success: true } parts && Numeral.Parse(parts.Groups["number"].Value) is { } numeral
            && Before(parts.Groups["before"].Value, parts.Groups["number"].Value) is { } before
            && After(parts.Groups["after"].Value, parts.Groups["number"].Value, before) is var (after, unit)
            && (before != Mark.Detect || after != Mark.Detect || !text.AsSpan().ContainsAny('(', '[')))
        {
            return Of(numeral, before > after ? before : after, unit);
        }

        Mark mark = Marks.Of(text);
        return mark is Mark.Detect or Mark.Unknown ? new Cell(CellKind.Text) : new Cell(CellKind.MarkOnly, Mark: mark);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Cell Of(Numeral numeral, Mark mark, string? unit) =>
        NoResult.IsCode(numeral) ? new Cell(CellKind.Missing) : new Cell(CellKind.Number, numeral, mark, unit);

    private static Mark? Before(string written, string number)
    {
        // A letter joined to a whole number, as in U2 or E1, is more often a name than a qualifier.
        string text = written.Trim(' ', '(', '[', '@', ':');
        if (text.EndsWith('-')
            || (written is [var letter] && char.IsLetter(letter) && !number.AsSpan().ContainsAny('.', ',')))
        {
            return null;
        }

        // Canadian agencies write L0.01 for less and G2.0 for greater. L1.2 is as likely a place.
        if (written is "L" or "G" && number is ['0' or '.', ..] or [.., '0'])
        {
            return written == "L" ? Mark.Nondetect : Mark.Above;
        }

        // As in "BLQ(LOQ: 0.1)", where the brackets name the limit.
        if (text.Split('(', '[') is [var mark, { Length: <= 8 }] && Marks.Of(mark.Trim()) == Mark.Nondetect)
        {
            return Mark.Nondetect;
        }

        return text is "" or "=" or "~" or "E" or "J" ? Mark.Detect
            : Marks.Of(text) is (Mark.Nondetect or Mark.Above) and var sign
            ? sign
            : null;
    }

    private static (Mark Mark, string? Unit)? After(string written, string number, Mark before)
    {
        // Chinese laboratories write <0.05 as 0.05L. A whole number before an L is as likely a bottle.
        if (written == "L" && number.AsSpan().ContainsAny('.', ','))
        {
            return (Mark.Nondetect, null);
        }

        string text = written.Trim(' ', ')', ']').TrimEnd('*', '!', '†', '‡', ' ');
        if (text.Length == 0 || Units.IsConcentration(text))
        {
            return (Mark.Detect, text.Length == 0 ? null : text);
        }

        string[] words = text.Split(' ', 2);
        (string? unit, string code) = words.Length == 1 ? (null, text)
            : Units.IsConcentration(words[0]) ? (words[0], words[1])
            : Units.IsConcentration(words[1]) ? (words[1], words[0])
            : (null, text);

        // "5 m" is a depth, and "5 > 4" or "5 -" no result at all.
        Mark mark = Marks.Of(code);
        if (mark == Mark.Unknown && before == Mark.Nondetect && Footnote().IsMatch(code) && !Units.IsLength(code))
        {
            return (Mark.Nondetect, unit);
        }

        bool hasNumber = code.AsSpan().ContainsAnyInRange('0', '9') && !QualifierList().IsMatch(code);
        return mark is Mark.Unknown or Mark.Trace || Marks.IsBlank(code) || hasNumber ? null : (mark, unit);
    }

    [GeneratedRegex(
        @"^(?<before>[^0-9]*?)(?<number>[-+]?[.,]?[0-9](?:[0-9.,']|\x20(?=[0-9]{3}))*(?:[eEdD][-+]?[0-9]+)?)(?<after>.*)$")]
    private static partial Regex Parts();

    [GeneratedRegex(
        @"^(?:[>≥]=? ?(?<lower>[0-9.,]*[0-9])(?:[ ,;&/–-]|and|but|to)*|(?<lower>[0-9.,]*[0-9]) ?(?:[<≤]=? ?\p{L}|[-–]) ?)"
            + "[<≤]=? ?(?<upper>[0-9.,]+)$")]
    private static partial Regex BetweenSigns();

    [GeneratedRegex(@"(?<=[0-9]) ?\(?(?:±|\+/-) ?[0-9.,]+(?:[eE][-+]?[0-9]+)?(?: ?%)?\)?")]
    private static partial Regex Uncertainty();

    [GeneratedRegex(@"^(?:(?:U|UJ|J|B)(?:[ ,]+[A-Za-z*^]{1,2}[0-9]?[-+]?)+|F[12](?: F2)?)$")]
    private static partial Regex QualifierList();

    [GeneratedRegex(@"^[(\[]?[A-Za-z#^]{1,2}$")]
    private static partial Regex Footnote();
}

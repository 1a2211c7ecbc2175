using System.Text.RegularExpressions;

namespace UnCensor.Data.Cells;

/// <summary>What a laboratory says of a result. Where several marks meet, the later one in this list wins.</summary>
internal enum Mark
{
    Detect,

    /// <summary>A code that the vocabulary lacks.</summary>
    Unknown,

    /// <summary>Present but below quantitation: a detect if it has a value, and otherwise below its limit.</summary>
    Trace,
    Nondetect,

    /// <summary>A true/false flag was left empty.</summary>
    Unstated,
    Above,
    Failed,
}

/// <summary>The vocabulary of qualifiers, detection conditions and true/false flags.</summary>
internal static partial class Marks
{
    private static readonly HashSet<string> Truths = Text.Words("1 1.0 -1 t true y yes x ja wahr oui vrai si sim verdadero waar");
    private static readonly HashSet<string> Untruths = Text.Words("0 0.0 f false n no nein falsch non faux nao falso nee onwaar");
    private static readonly HashSet<string> Blanks = Text.Words("- -- --- . – — / na n/a n.a. #n/a nan null none");

    private static readonly HashSet<string> NondetectWords = Text.Words(
        "nd n/d bdl bql brl bld blq bloq blod bmdl lt lod loq mdl nn nnb ub ndet nondetect nondetects nondetected undetected "
            + "left censored");

    private static readonly HashSet<string> DetectWords = Text.Words(
        "= j j+ j- e v d b h jb bj jd dj jh nj * est estimated estimate detect detected det quantified uncensored "
        + "ok final accepted approved valid validated preliminary provisional historical");

    private static readonly HashSet<string> TraceWords = Text.Words("m tr trace traces spur spuren dnq");
    private static readonly HashSet<string> AboveWords = Text.Words("gt aql adl tntc right");
    private static readonly HashSet<string> FailedWords =
        Text.Words("r ur rejected reject failed fail lost broken void invalid error cancelled");

    /// <summary>A spreadsheet's or a program's way to write nothing.</summary>
    public static bool IsBlank(string text) => text.Length == 0 || Blanks.Contains(Text.Fold(text));

    public static bool? Truth(string text) =>
        Text.Fold(text) is var folded && Truths.Contains(folded) ? true : Untruths.Contains(folded) ? false : null;

    /// <summary>Reads a phrase, a code, or a list of codes.</summary>
    public static Mark Of(string text)
    {
        if (IsBlank(text))
        {
            return Mark.Detect;
        }

        string folded = Text.Fold(text).Replace(".", "", StringComparison.Ordinal).Trim('(', ')', '[', ']', ' ');
        if (OfPhrase(folded) is { } mark)
        {
            return mark;
        }

        // Prose may mention a code without meaning it.
        string[] codes = folded.Split([' ', ',', ';', '|'], StringSplitOptions.RemoveEmptyEntries);
        bool isList = codes.Length == 1 || (codes.Length is > 1 and <= 6 && codes.All(code => code.Length <= 4));
        return isList ? codes.Max(OfCode) : Mark.Unknown;
    }

    /// <summary>A code such as U or J, which says something about a result and never is one.</summary>
    public static bool IsQualifierOnly(string text) =>
        text is "<" or "<=" or "≤" or ">" or "=" or "J" or "j" or "E" || UndetectedCode().IsMatch(Text.Fold(text));

    private static Mark? OfPhrase(string folded) => folded switch
    {
        ['<' or '≤', ..] => Mark.Nondetect,
        _ when folded.IndexOfAny(['<', '≤']) is > 0 and int sign && Of(folded[..sign].TrimEnd(' ', '(', '[', ',', ':')) == Mark.Nondetect =>
            Mark.Nondetect,
        ['>' or '≥', ..] => Mark.Above,
        "not reported" or "not analyzed" or "not analysed" or "systematic contamination" => Mark.Failed,
        _ when !folded.AsSpan().ContainsAny(" -_") => null,
        _ when folded.StartsWith("resultat <", StringComparison.Ordinal) => Mark.Nondetect,
        _ when folded.StartsWith("resultat >", StringComparison.Ordinal) => folded.Contains("quantif", StringComparison.Ordinal) ? Mark.Detect : Mark.Above,
        _ when TracePhrase().IsMatch(folded) => Mark.Trace,
        _ when AbovePhrase().IsMatch(folded) => Mark.Above,
        _ when NondetectPhrase().IsMatch(folded) => Mark.Nondetect,
        _ => null,
    };

    private static Mark OfCode(string code) =>
        FailedWords.Contains(code) ? Mark.Failed
        : AboveWords.Contains(code) ? Mark.Above
        : code is "<" || NondetectWords.Contains(code) || UndetectedCode().IsMatch(code) ? Mark.Nondetect
        : TraceWords.Contains(code) ? Mark.Trace
        : DetectWords.Contains(code) ? Mark.Detect
        : Mark.Unknown;

    [GeneratedRegex(@"^(?:u[jbhdqlmnxyz]{0,2}|[jbh]u)[-+*^0-9]{0,2}$")]
    private static partial Regex UndetectedCode();

    [GeneratedRegex(@"^(?:(?:detected|present)\W+(?:but )?not quantif|between (?:inst|mdl|lod))")]
    private static partial Regex TracePhrase();

    [GeneratedRegex(@"^(?:(?:present|value|result) )?(?:above (?:the )?(?:upper|quantif|quantit|operating|calibration|range)|greater than|too numerous)")]
    private static partial Regex AbovePhrase();

    [GeneratedRegex(
        @"^(?:(?:present|value|result|analyte|analy[sz]ed) (?:is |was |for but |but )?)?(?:(?:not|non|none|no)[-_ ]?(?:detect|quantifi|decel|rilev)|nao detect|less[-_ ]than|kleiner"
        + @"|(?:below|under|unter|unterhalb|inferieure?|sous|bajo|menor|onder)\b.*(?:limit|level|detect|report|quanti|grenz|grens|seuil|\b(?:lod|loq|m?dl|rl|bg|nwg|lq|ld)\b)"
        + @"|nicht (?:nachweisbar|nachgewiesen|bestimmbar)|niet aangetoond|left[- ]censored|e[ij] (?:pavisad|havaittu)|ikke pavist|n [dn]$)")]
    private static partial Regex NondetectPhrase();
}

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

    /// <summary>Another run of the same analysis takes its place.</summary>
    Superseded,
}

/// <summary>The vocabulary of qualifiers, detection conditions and true/false flags.</summary>
internal static partial class Marks
{
    private static readonly HashSet<string> Truths =
        Text.Words("1 1.0 -1 t true y yes x ja wahr oui vrai si sim verdadero waar");
    private static readonly HashSet<string> Untruths =
        Text.Words("0 0.0 f false n no nein falsch non faux nao falso nee onwaar");
    private static readonly HashSet<string> Blanks = Text.Words("- -- --- . – — / na n/a n.a. #n/a nan null none <na> <null>");

    private static readonly HashSet<string> NondetectWords = Text.Words(
        "nd n/d bdl bql brl bld blq bloq blod bmdl lt lod loq mdl nn nnb ub ndet nondetect nondetects "
            + "nondetected undetected censored 未检出 未檢出 低于检出限 不検出 検出せず 検出されず 未満 불검출 н/о нпо "
            + "미만 미검출 검출안됨 정량한계미만 未検出 定量下限未満 検出下限未満 检出限以下 ไม่พบ kph");

    private static readonly HashSet<string> NondetectPhrases =
        ["не обнаружено", "не обн", "nie wykryto", "non rilevato", "no detectado", "tespit edilemedi",
            "не обнаружен", "не виявлено", "tidak terdeteksi", "nem kimutathato", "nije detektovano", "ei tuvastatud"];

    private static readonly HashSet<string> DetectWords = Text.Words(
        "= j j+ j- i e v d b h jb bj jd dj jh nj * est estimated estimate detect detected det quantified uncensored eq equal "
        + "ok final accepted approved valid validated preliminary provisional historical");

    private static readonly HashSet<string> TraceWords = Text.Words("m tr trace traces spur spuren dnq");
    private static readonly HashSet<string> AboveWords = Text.Words("gt aql adl tntc");

    private static readonly HashSet<string> FailedWords =
        Text.Words("r ur rejected reject failed fail lost broken void invalid error cancelled");

    /// <summary>A spreadsheet's or a program's way to write nothing.</summary>
    public static bool IsBlank(string text) => text.Length == 0 || Blanks.Contains(Text.Fold(text));

    public static bool? Truth(string text) =>
        Text.Fold(text) is var folded && Truths.Contains(folded) ? true : Untruths.Contains(folded) ? false : null;

    public static bool IsLessThan(string text) => text is "<" or "<=" or "≤" or "&lt;";

    public static bool IsSign(string text) => IsLessThan(text) || text is ">" or ">=" or "≥" or "=";

    /// <summary>Reads a whole phrase, a code, or a list of codes. Free text is <see cref="Mark.Unknown"/>.</summary>
    public static Mark Of(string text)
    {
        if (OfWhole(text) is not Mark.Unknown and var mark)
        {
            return mark;
        }

        // Prose may mention a code without meaning it, so between spaces only known codes make a list, or capitals
        // after one.
        string[] words = text.Split([' ', ',', ';', '|'], StringSplitOptions.RemoveEmptyEntries);
        Mark[] marks = words.Length is > 1 and <= 10 && words.All(word => word.Length <= 4)
            ? Array.ConvertAll(words, word => OfCode(Bare(word)))
            : [];
        bool areCodes = !marks.Contains(Mark.Unknown) || !words.Any(word => word.Any(char.IsLower));
        bool hasLeadingCode = words is ["U" or "UJ" or "J", ..] && words.All(word => word.Count(char.IsLower) <= 2);
        if (marks.Length == 0 || !(areCodes || hasLeadingCode))
        {
            return Mark.Unknown;
        }

        // An estimate was detected, whatever else is said of it.
        return marks.Max() == Mark.Unknown && words.Contains("J") ? Mark.Detect : marks.Max();
    }

    /// <summary>Reads a text as one code or one phrase, as in a column of comments.</summary>
    public static Mark OfWhole(string text)
    {
        if (IsBlank(text) || QualityNote().IsMatch(Text.Fold(text)))
        {
            return Mark.Detect;
        }

        // A code in angle brackets, such as <0>, holds no sign.
        if (text is ['<', _, .., '>'] && !text.Contains(' ', StringComparison.Ordinal) && OfCode(Bare(text[1..^1])) == Mark.Unknown)
        {
            return Mark.Unknown;
        }

        string bare = Bare(text).TrimStart('*');
        return OfCode(bare) is not Mark.Unknown and var code ? code
            : NoResult.SaysNotAnalysed(text) ? Mark.Failed
            : CombinedCode().IsMatch(text) ? OfLetters(text)
            : MarkPhrases.Read(bare);
    }

    /// <summary>A code such as U or J, which says something about a result and never is one.</summary>
    public static bool IsQualifierOnly(string text) =>
        IsSign(text) || text is "J" or "j" or "E" || UndetectedCode().IsMatch(Text.Fold(text));

    private static string Bare(string text) =>
        Text.Fold(text).Replace("&lt;", "<", StringComparison.Ordinal).Replace(".", "", StringComparison.Ordinal)
            .Trim('(', ')', '[', ']', ' ');

    /// <summary>In qualifiers that are run together, such as JR, the gravest letter counts.</summary>
    private static Mark OfLetters(string code) =>
        code.Contains('R', StringComparison.Ordinal) ? Mark.Failed
        : code.Contains('U', StringComparison.Ordinal) ? Mark.Nondetect
        : Mark.Detect;

    private static Mark OfCode(string code) => code switch
    {
        "superseded" => Mark.Superseded,
        _ when FailedWords.Contains(code) => Mark.Failed,
        _ when code is ">" or ">=" or "≥" || AboveWords.Contains(code) => Mark.Above,
        _ when IsLessThan(code) || NondetectWords.Contains(code) || UndetectedCode().IsMatch(code) => Mark.Nondetect,
        _ when NondetectPhrases.Contains(code) || (code is ['<' or '≤', ..] && BelowNamedLimit().IsMatch(code)) =>
            Mark.Nondetect,
        ['>' or '≥', ..] when BetweenNamedLimits().IsMatch(code) => Mark.Trace,
        _ when TraceWords.Contains(code) => Mark.Trace,
        _ => DetectWords.Contains(code) || QualityNote().IsMatch(code) ? Mark.Detect : Mark.Unknown,
    };

    [GeneratedRegex(@"^(?:u[jbhdqlmnxyz]{0,2}|[jbh]u)[-+*^0-9]{0,2}$")]
    private static partial Regex UndetectedCode();

    // Notes on spikes, holding times, calibration and the case narrative, which say nothing of detection.
    [GeneratedRegex(@"^(?:f[1-5]|h[1-3]|s1[-+]|cn|[*^][0-9]?[-+]?)$")]
    private static partial Regex QualityNote();

    // A J, or a U in front, tells qualifiers from a word.
    [GeneratedRegex("^(?!JUN)(?=U|.*J|R[-+*]$)[UJRBDEHINQV*+-]{2,4}$")]
    private static partial Regex CombinedCode();

    [GeneratedRegex(@"^[<≤]=? ?\p{L}{2,6}\*?$")]
    private static partial Regex BelowNamedLimit();

    [GeneratedRegex(@"^[>≥]=? ?\p{L}{2,6}[ ,;&/-]*(?:and |but )?[<≤] ?\p{L}{2,6}$")]
    private static partial Regex BetweenNamedLimits();
}

using System.Text.RegularExpressions;

namespace UnCensor.Data.Cells;

/// <summary>
/// Reads conditions that are spelt out. A phrase counts only if it speaks of detection and of nothing else.
/// </summary>
internal static partial class MarkPhrases
{
    private const int LongestPhrase = 120;

    private static readonly HashSet<string> Lexicon = Text.Words(
        "a an the at of or to and for but is was in this than sample samples value result analyte compound "
            + "concentration method laboratory "
        + "lab instrument inst minimum practical lower stated listed shown given specific daily system present "
        + "analyzed analysed not non "
        + "none no nd bdl u below under less between above upper greater too numerous count operating "
        + "calibration range limit limits level "
        + "levels threshold lod loq lor dl mdl mrl rl rdl ql pql eql idl crql lloq uloq left censored "
        + "trace traces equal equals "
        + "unter unterhalb der kleiner als nicht nachweisbar nachgewiesen bestimmbar bg nwg ng "
        + "resultat inferieur inferieure au la le de du et sous seuil limite saturation ou lq ld decele decelee "
        + "bajo menor que al el del nao onder niet aangetoond ej ei pavisad havaittu ikke pavist n d b");

    /// <param name="folded">In lower case, without accents and full stops.</param>
    public static Mark Read(string folded)
    {
        if (folded.Length > LongestPhrase || !Word().Matches(folded).All(word => IsOfDetection(word.Value)))
        {
            return Mark.Unknown;
        }

        return folded switch
        {
            "equal to" or "equals" => Mark.Detect,
            "not reported" or "not analyzed" or "not analysed" => Mark.Failed,
            _ when folded.StartsWith("resultat >", StringComparison.Ordinal) =>
                folded.Contains("quantif", StringComparison.Ordinal) ? Mark.Detect : Mark.Above,
            _ when TracePhrase().IsMatch(folded) => Mark.Trace,
            _ when AbovePhrase().IsMatch(folded) => Mark.Above,
            _ when NondetectPhrase().IsMatch(folded) => Mark.Nondetect,
            _ => Mark.Unknown,
        };
    }

    private static bool IsOfDetection(string word) =>
        Lexicon.Contains(word) || DetectionWord().IsMatch(word) || Units.IsConcentration(word);

    [GeneratedRegex(@"\p{L}[\p{L}/]*")]
    private static partial Regex Word();

    [GeneratedRegex("detec|quanti|cuanti|^report|grenze$|grens$|^rilev")]
    private static partial Regex DetectionWord();

    [GeneratedRegex(
        @"^(?:(?:detected|present)\W+(?:but )?not quantif|between (?:the )?(?:inst|mdl|lod|detect)|(?:below|less "
            + @"than) .* but .*(?:above|greater))")]
    private static partial Regex TracePhrase();

    [GeneratedRegex(
        @"^(?:(?:present|value|result) )?(?:[>≥]|above (?:the "
            + @")?(?:upper|quantif|quantit|operating|calibration|range)|greater than|too numerous)")]
    private static partial Regex AbovePhrase();

    [GeneratedRegex(
        @"^(?:(?:present|value|result(?:at)?|analyte|analy[sz]ed|detected|trace|nd|bdl|u)[ "
            + @",:(\[]*(?:is |was |for but |but )?)?"
        + @"(?:[<≤]|(?:not|non|none|no)[-_ ]?(?:detect|quantifi|decel|rilev|present)|nao detect|less[-_ ]than|kleiner"
        + @"|(?:below|under|unter|unterhalb|inferieure?|sous|bajo|menor|onder)\b.*(?:limit|detec|report|quanti|grenz|grens|seuil|\b(?:lod|loq|m?dl|rl|bg|nwg|lq|ld)\b)"
        + @"|nicht (?:nachweisbar|nachgewiesen|bestimmbar)|niet aangetoond|left[- ]censored|e[ij] "
        + @"(?:pavisad|havaittu)|ikke pavist|n [dn]$)")]
    private static partial Regex NondetectPhrase();
}

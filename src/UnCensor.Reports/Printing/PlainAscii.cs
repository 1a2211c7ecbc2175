namespace UnCensor.Reports.Printing;

/// <summary>
/// Text for a printer that knows only ASCII. Each letter becomes one letter, so that columns stay aligned.
/// </summary>
internal static class PlainAscii
{
    /// <summary>Each text starts with the plain character that stands for the others.</summary>
    private static readonly string[] Families =
    [
        "-─–—−‐‑", "|│", "+┌┐└┘├┤┬┴┼±", ".·…", "'‘’‚′", "\"“”„″", "<≤", ">≥",
        " \u00A0\u202F\u2009", "x×", "%‰", "0⁰₀", "1¹₁", "2²₂", "3³₃", "4⁴₄",
        "aàáâãäåāăąæα", "AÀÁÂÃÄÅĀĂĄÆ", "bβ", "cçćč", "CÇĆČ", "dďđðδ", "DĎĐÐΔ",
        "eèéêëēėęěε", "EÈÉÊËĒĖĘĚ", "gğγ", "GĞ", "iìíîïīıį", "IÌÍÎÏĪİĮ",
        "lłľĺ", "LŁĽĹ", "nñńň", "NÑŃŇ", "oòóôõöøōőœ°º", "OÒÓÔÕÖØŌŐŒ",
        "rřŕ", "RŘŔ", "sśşšșßσ", "SŚŞŠȘΣ", "tťţțþτ", "TŤŢȚÞ",
        "uùúûüūůűµμ", "UÙÚÛÜŪŮŰ", "yýÿ", "YÝŸ", "zźżž", "ZŹŻŽ",
    ];

    /// <summary>
    /// A character with no plain form becomes an underscore, which cannot be taken for a doubt about the result.
    /// </summary>
    public static string Of(string text) => string.Concat(text
        .Where(letter => letter is not (>= '\u0300' and <= '\u036F') && !char.IsLowSurrogate(letter))
        .Select(letter => char.IsAscii(letter)
            ? letter
            : Array.Find(Families, family => family.Contains(letter, StringComparison.Ordinal))?[0] ?? '_'));
}

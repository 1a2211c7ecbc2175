using System.Text;
using System.Text.RegularExpressions;

namespace UnCensor.Data.Files;

/// <summary>The code page of text that is not Unicode, by the letters that its bytes would spell.</summary>
/// <param name="Name">As --encoding takes it.</param>
/// <param name="IsSettled">False where Windows-1252 gives nonsense, and this one is only the likeliest.</param>
internal sealed partial record CodePageGuess(string Name, bool IsSettled)
{
    public const string Western = "Windows-1252";

    private const int SampledBytes = 1 << 16;

    /// <summary>Null where Windows-1252 reads well.</summary>
    public static CodePageGuess? Of(ReadOnlySpan<byte> bytes)
    {
        // Latin-1 gives each byte the character of its own number.
        int start = Math.Max(0, bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) - 1);
        string text = Encoding.Latin1.GetString(bytes.Slice(start, Math.Min(SampledBytes, bytes.Length - start)));
        int high = text.Count(letter => letter >= 0x80);
        int inRuns = Run().Matches(text).Sum(run => run.Length);
        bool mayBeEastAsian = 4 * inRuns > high;
        if (mayBeEastAsian && EastAsianText.CodePageOf(Encoding.Latin1.GetBytes(text)) is { } eastAsian)
        {
            return new CodePageGuess(eastAsian, IsSettled: true);
        }

        int japanese = JapaneseWord().Matches(text).Sum(word => word.Value.Count(letter => letter >= 0x80));
        if (japanese >= 4 && japanese >= 0.8 * high)
        {
            return new CodePageGuess("Shift_JIS", IsSettled: japanese >= 6);
        }

        return 2 * inRuns > high ? OfOtherScript(text, high) : OfLatinScript(text);
    }

    // Western words never consist of accented letters alone.
    private static CodePageGuess OfOtherScript(string text, int high)
    {
        string cyrillic = string.Concat(CyrillicWord().Matches(text).Select(word => word.Value));
        string chinese = string.Concat(ChineseWord().Matches(text).Select(word => word.Value));
        if (cyrillic.Length >= chinese.Length)
        {
            // Greek and Hebrew fill the same bytes, but have their vowels elsewhere.
            double vowels = CyrillicVowel().Count(cyrillic) / (double)Math.Max(1, cyrillic.Length);
            return new CodePageGuess(
                "Windows-1251", cyrillic.Length >= Math.Max(6, 0.9 * high) && chinese.Length < 0.7 * high && vowels > 0.25);
        }

        // Korean has no syllables past the lead byte C8.
        bool passesKorean = chinese.Where((_, place) => place % 2 == 0).Any(lead => lead > 0xC8);
        return new CodePageGuess(
            "GBK", chinese.Length >= Math.Max(6, 0.8 * high) && cyrillic.Length < 0.7 * high && passesKorean);
    }

    private static CodePageGuess? OfLatinScript(string text)
    {
        // Czech's ř, č, ě and ů show as ø, è, ì and ù, which no Western language has beside ý, š or ž.
        int czech = "øèìù".Count(letter => text.Contains(letter, StringComparison.OrdinalIgnoreCase));
        bool hasCompanion = text.AsSpan().ContainsAny("ý\u009A\u009E\u008A\u008E");
        int polish = CentralLetter().Count(text);
        if (polish > 0 || (czech > 0 && hasCompanion))
        {
            return new CodePageGuess("Windows-1250", IsSettled: polish > 1 || (czech > 1 && hasCompanion));
        }

        return DosLetter().IsMatch(text) ? new CodePageGuess("850", IsSettled: false) : null;
    }

    [GeneratedRegex(@"[\x80-\xFF]{3,}|(?<![A-Za-z])[\xB0-\xFF][\xC0-\xFF](?![A-Za-z])")]
    private static partial Regex Run();

    // Kana and the common kanji, not inside a Latin word.
    [GeneratedRegex(@"(?<![A-Za-z\x80-\xFF])(?:[\x81-\x83\x88-\x9F][\x40-\x7E\x80-\xFC])+(?![a-z])")]
    private static partial Regex JapaneseWord();

    // Small letters, perhaps after capitals.
    [GeneratedRegex(@"(?<![\x80-\xFF])(?:[\xC0-\xDF\xA8\xB2][\xE0-\xFF\xB8\xB3\xBF\xBA]*|[\xC0-\xDF]+|[\xE0-\xFF\xB8\xB3\xBF\xBA]+)(?![\x80-\xFF])")]
    private static partial Regex CyrillicWord();

    [GeneratedRegex(@"[\xE0\xE5\xE8\xEE\xF3\xFB\xFD-\xFF\xC0\xC5\xC8\xCE\xD3\xDB\xDD-\xDF\xB3]")]
    private static partial Regex CyrillicVowel();

    // The signs and characters of GB 2312.
    [GeneratedRegex(@"(?<![\x80-\xFF])(?:[\xA1-\xA3\xA6\xB0-\xD7][\xA1-\xFE]|[\xD8-\xF7][\xA1-\xDF])+(?![\x80-\xFF])")]
    private static partial Regex ChineseWord();

    // Such as ł, ą and ż, which show as ³, ¹ and ¿ inside a word.
    [GeneratedRegex(@"(?<=[A-Za-z\xC0-\xFF])(?<!m)[\xB3\xB9\xBF\xBE\x9D\x9F](?=[a-z\xE0-\xFF])|[\xA3\xAF\x8F][a-z\xE0-\xFF]{2}")]
    private static partial Regex CentralLetter();

    // Such as ü, é, ä and ö, and the µ of a unit.
    [GeneratedRegex(@"[A-Za-z][\x81\x82\x84\x86\x87\x94][a-z]|(?<![A-Za-z])\xE6g/")]
    private static partial Regex DosLetter();
}

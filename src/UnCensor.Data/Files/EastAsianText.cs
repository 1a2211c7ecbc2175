using System.Text;

namespace UnCensor.Data.Files;

/// <summary>
/// Chooses among the East Asian code pages. They fill the same bytes, but only the right one spells common characters.
/// </summary>
internal static class EastAsianText
{
    private const int LeastDifferent = 4;
    private const double LeastShare = 0.3;

    // Each list has the characters of dates, places, sampling and chemistry.
    private const string SharedHan = "一二三大小中上下山川河湖海江水井土地市村年月日期分名度量值酸素氮氨物化生有金重定出限位果目"
        + "溶解硫硝磷砷汞油菌群合理站流域口北南西港池泥表面高低平均不未法方序品成全第石田原新公工用固浮透明深";

    private const string Simplified = SharedHan + "检测监样采点编号时间项结单浓总铅镉铜锌铬镍铁锰氧氯氟盐质类区县东断温电导标准数";

    private const string Traditional = SharedHan + "檢測監樣採點編號時間項結單濃總鉛鎘銅鋅鉻鎳鐵錳氧氯氟鹽質類區縣東溫電導標準數橋溪稱";

    private const string Japanese = SharedHan + "検測調査試料採取点番号時刻項結単濃総鉛銅亜鉄窒塩質類区県町東温電基準数値橋満放射能"
        + "のはにをがとでかしたいうるれんアイウカクサシスタトドナニフマミムラリルレロンー";

    private const string Korean = "가각간강개거검경계고공과관광구군규균기길나남납내년농능니다단대도동드디라량로료류름리마만망면명목"
        + "무물미민발방배번법별보부북분불비사산상서석선설성소수시식신아안암양업여역연염영오온용우원월위유은음의이인일자잔장재"
        + "적전점정제조종주중지진질채천철총출취측치카크탁탄토트평포표하학한함합항해행현호화황";

    private static readonly (string Name, int CodePage, string Common)[] Pages =
    [
        ("GBK", 936, Simplified),
        ("Big5", 950, Traditional),
        ("949", 949, Korean),
        ("EUC-JP", 51932, Japanese),
        ("Shift_JIS", 932, Japanese),
    ];

    /// <summary>The name that --encoding takes; null unless one code page is far ahead.</summary>
    public static string? CodePageOf(byte[] bytes)
    {
        Fit[] fits = [.. Pages.Select(page => FitOf(bytes, page.Name, page.CodePage, page.Common))
            .OrderByDescending(fit => fit.Share)];
        Fit best = fits[0];
        bool isClear = best.Different >= LeastDifferent && best.Share >= LeastShare && best.Share >= 1.5 * fits[1].Share;
        return isClear ? best.Name : null;
    }

    private static Fit FitOf(byte[] bytes, string name, int codePage, string common)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(
            codePage, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))!;
        char[] letters = [.. encoding.GetString(bytes).Where(letter => !char.IsAscii(letter))];
        char[] known = Array.FindAll(letters, common.Contains);

        // The sample may end within a character.
        bool isValid = 50 * (letters.Count(letter => letter == '\uFFFD') - 1) <= letters.Length;
        double share = isValid ? known.Length / (double)Math.Max(1, letters.Length) : 0;
        return new Fit(name, known.Distinct().Count(), share);
    }

    private sealed record Fit(string Name, int Different, double Share);
}

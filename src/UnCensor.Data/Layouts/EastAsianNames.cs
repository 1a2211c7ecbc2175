using System.Text;

namespace UnCensor.Data.Layouts;

/// <summary>Chinese, Japanese and Korean headings have no spaces, so their terms are found within the name.</summary>
internal static class EastAsianNames
{
    /// <summary>A longer term comes before any that it holds.</summary>
    private static readonly (string English, string Terms)[] Glossary =
    [
        ("detection limit", "検出下限値 検出限界値 検出下限 検出限界 方法检出限 检出限 检测限 方法偵測極限 偵測極限 검출한계"),
        ("reporting limit", "定量下限値 報告下限値 定量下限 定量限 定量極限 정량한계"),
        ("standard", "基準値 标准值 標準值 기준치"),
        ("result", "放射能濃度 測定結果 測定値 分析結果 检测结果 监测结果 监测值 测定值 檢測值 監測值 數值 数值 濃度 浓度 "
            + "検査結果 結果 结果 측정값 측정치 검사결과 농도"),
        ("unit", "単位 单位 單位 단위"),
        ("analyte", "測定項目 分析項目 項目名 检测项目 监测项目 檢測項目 測項 物質名 核種 측정항목 검사항목 항목명"),
        ("latitude", "緯度 纬度 北緯 위도"),
        ("longitude", "経度 经度 經度 東経"),
        ("number", "番号 序号 序號 编号 編號 번호 연번 コード 코드"),
        ("date", "年月日 採取日 採水日 日期 일자"),
        ("time", "時刻 時間 时间"),
        ("year", "年度 年份 연도 년도"),
        ("month", "月份"),
        ("depth", "水深 深度 수심"),
    ];

    public static string InEnglish(string name)
    {
        if (!name.AsSpan().ContainsAnyInRange('\u3040', '\uD7A3'))
        {
            return name;
        }

        StringBuilder translated = new(name);
        foreach ((string english, string terms) in Glossary)
        {
            foreach (string term in terms.Split(' '))
            {
                translated.Replace(term, $" {english} ");
            }
        }

        return translated.ToString();
    }
}

using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;

namespace UnCensor.Data.Readers;

/// <summary>The values of --nondetect that name no mark, but a way in which nondetects are written without one.</summary>
internal static class NondetectRules
{
    /// <summary>The values that pile up at a series' lowest are nondetects at that value.</summary>
    public const string Lowest = "lowest";

    /// <summary>Zeros are nondetects below the series' lowest positive value.</summary>
    public const string Zero = "zero";

    /// <summary>Values at or below the limit in their row, or at the head of their column, are nondetects.</summary>
    public const string AtLimit = "at-limit";

    public static bool Includes(ReadOptions options, string rule) => options.NondetectTexts.Contains(rule, Text.Comparer);

    /// <summary>The texts that are marks.</summary>
    public static string[] MarksAmong(IEnumerable<string> texts) =>
        [.. texts.Where(text => Text.Fold(text) is not (Lowest or Zero or AtLimit))];

    public static Remedy Remedy(string purpose, params IEnumerable<string> texts) =>
        new(purpose, [.. texts.Select(text => new Setting("--nondetect", text))]);
}

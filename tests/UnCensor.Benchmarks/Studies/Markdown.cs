namespace UnCensor.Benchmarks.Studies;

/// <summary>Prints the studies' tables as the docs hold them.</summary>
internal static class Markdown
{
    public static void Heading(string columns) =>
        Console.WriteLine(
            $"\n| {columns} |\n|{string.Concat(Enumerable.Repeat(" --- |", 1 + columns.Count(letter => letter == '|')))}");

    public static void Row(params IEnumerable<string> cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Percent(double share) => $"{100 * share:F1}";

    /// <summary>In bold where it misses its target.</summary>
    public static string Percent(double share, double least, double most = 1) =>
        Math.Round(share, 3) >= least && Math.Round(share, 3) <= most ? Percent(share) : $"**{Percent(share)}**";
}

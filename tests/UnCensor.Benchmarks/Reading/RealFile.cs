using System.Text.Json;
using UnCensor.Data;

namespace UnCensor.Benchmarks.Reading;

/// <summary>What a right reading gives for one analyte, over all its fractions and units.</summary>
/// <param name="Analyte">As the file names it.</param>
/// <param name="N">Its results of every kind.</param>
/// <param name="Nondetects">With or without a limit.</param>
/// <param name="Highest">The highest detect, as written.</param>
internal sealed record Probe(string Analyte, int N, int Nondetects, double? Highest)
{
    /// <summary>Null where the data agree.</summary>
    public string? FaultIn(DataSet data)
    {
        Series[] series = SeriesIn(data);
        int ranges = series.SelectMany(one => one.Skipped)
            .Count(row => row.Range is not null || row.Reason.StartsWith("above", StringComparison.Ordinal));
        int count = series.Sum(one => one.ReportedCount) + ranges;
        int nondetects = series.Sum(one => one.Sample.NondetectCount + one.NondetectsWithoutLimit);
        double? highest = series.SelectMany(one => one.Observations).Where(result => !result.IsNondetect)
            .Max(result => (double?)result.Value);
        bool hasSameHighest = highest == Highest || Math.Abs((highest / Highest ?? 0) - 1) < 1e-4;
        return count == N && nondetects == Nondetects && hasSameHighest
            ? null
            : $"{Analyte}: n {count}, nondetects {nondetects}, highest {highest}; should be {N}, {Nondetects}, {Highest}";
    }

    public static bool AreAlike(string name, string other) => Letters(name) == Letters(other);

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <summary>By the whole name or, where a heading was joined from several rows, by a part of it.</summary>
    private Series[] SeriesIn(DataSet data)
    {
        Series[] named = [.. data.Series.Where(series =>
            AreAlike(series.Name, Analyte) || series.Selector.Any(name => AreAlike(name, Analyte)))];
        return named.Length > 0
            ? named
            : [.. data.Series.Where(series => Letters(series.Name).Contains(Letters(Analyte), StringComparison.Ordinal))];
    }
}

/// <summary>A line of real-files.jsonl: a public file, and its truth. The truths are model-labelled.</summary>
internal sealed record RealFile(int Round, string File, string Url, string Sha256, Probe[] Probes, string[] NotAnalytes)
{
    public static RealFile[] ListedIn(string path) =>
        [.. System.IO.File.ReadLines(path).Select(line => JsonSerializer.Deserialize<RealFile>(line, JsonSerializerOptions.Web)!)];

    public string[] FaultsIn(DataSet data) => [.. Probes.Select(probe => probe.FaultIn(data)).OfType<string>()];

    /// <summary>The columns that were read as results though they hold none, such as depths.</summary>
    public string[] ExtrasIn(DataSet data) =>
        [.. data.ColumnsReadAs(Role.Result).Where(column => NotAnalytes.Any(name => Probe.AreAlike(name, column)))];
}

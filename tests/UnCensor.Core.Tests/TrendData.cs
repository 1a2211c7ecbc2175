using System.Globalization;
using CsCheck;
using UnCensor.Trends;

namespace UnCensor.Core.Tests;

/// <summary>Series for the tests of trends, and the definitions worked pair by pair.</summary>
internal static class TrendData
{
    /// <summary>On a coarse grid, so that ties and shared ends are common.</summary>
    public static Gen<Reading> AnyReading { get; } = Gen.Select(Gen.Int[0, 9], Gen.Int[1, 12], (kind, step) => kind switch
    {
        0 or 1 => new Reading(double.NegativeInfinity, step / 10.0),
        2 => new Reading(step / 10.0, double.PositiveInfinity),
        3 => new Reading(step / 10.0, (step + 2) / 10.0),
        _ => new Reading(step / 10.0, step / 10.0),
    });

    /// <summary>Reads results such as "1.2 &lt;0.5 &gt;9 1..2".</summary>
    public static Reading[] Readings(string text) => Array.ConvertAll(text.Split(' '), word => word[0] switch
    {
        '<' => new Reading(double.NegativeInfinity, Number(word[1..])),
        '>' => new Reading(Number(word[1..]), double.PositiveInfinity),
        _ => new Reading(Number(word.Split("..")[0]), Number(word.Split("..")[^1])),
    });

    public static DateOnly Quarter(int place) => new DateOnly(2000, 2, 15).AddMonths(3 * place);

    public static DatedResult[] Quarterly(string text) =>
        [.. Readings(text).Select((result, place) => new DatedResult(result, Quarter(place)))];

    public static Trend TrendOf(DatedResult[] results, int missing = 0) =>
        Trend.Of(results, new() { Simulations = 200 }, [], Token, missing).Value!;

    public static long SlowScore(Reading[] results, double[] times) => (
        from i in Enumerable.Range(0, results.Length)
        from j in Enumerable.Range(0, results.Length)
        where IsBelow(results[j], results[i])
        select (long)Math.Sign(times[i] - times[j])).Sum();

    public static double[] SlowSlopes(Timeline line) =>
    [
        .. (from j in Enumerable.Range(0, line.Count)
            from i in Enumerable.Range(0, j)
            where line.Times[i] < line.Times[j]
            from change in new[]
            {
                line.Results[j].Lower - line.Results[i].Upper, line.Results[j].Upper - line.Results[i].Lower,
            }
            where double.IsFinite(change)
            select change / (line.Times[j] - line.Times[i])).Order(),
    ];

    private static bool IsBelow(Reading one, Reading other) =>
        one.Upper < other.Lower || (one.Upper == other.Lower && (!one.IsDetect || other.IsAbove));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}

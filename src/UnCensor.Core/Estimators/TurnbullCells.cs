using UnCensor.Likelihood;

namespace UnCensor.Estimators;

/// <summary>A stretch that holds some of the probability. Where within it, the data cannot say.</summary>
internal readonly record struct TurnbullCell(double Lower, double Upper, double Mass);

/// <summary>
/// Turnbull's distribution-free estimate for results of every kind of censoring, by his self-consistency iteration.
/// </summary>
internal static class TurnbullCells
{
    private const double Settled = 1e-9;
    private const long MostWork = 1_000_000_000;

    /// <summary>At one value, a nondetect's end comes before a detect's two, and the end of "above" after them.</summary>
    private enum Edge { OpenUpper, ClosedLower, ClosedUpper, OpenLower }

    public static Bounds[] ResultsOf(ScaledSample sample, IEnumerable<RangeResult> ranges) =>
    [
        .. sample.SortedDetects.CountBy(value => value).Select(same => new Bounds(same.Key, same.Key, same.Value)),
        .. sample.Limits.Select((limit, j) => new Bounds(double.NegativeInfinity, limit, sample.LimitCounts[j])),
        .. ranges.CountBy(range => (range.Lower, range.Upper))
            .Select(same => new Bounds(same.Key.Lower, same.Key.Upper, same.Value)),
    ];

    /// <summary>
    /// The cells, ascending; null if the iteration does not settle. A result whose ends are equal is exact.
    /// </summary>
    public static TurnbullCell[]? Fit(Bounds[] results, long mostWork = MostWork)
    {
        (double Value, Edge Edge)[] ends =
            [.. results.SelectMany(result => new[] { LowerEnd(result), UpperEnd(result) }).Order()];
        int[] starts = [.. Enumerable.Range(0, ends.Length - 1)
            .Where(place => IsLower(ends[place].Edge) && !IsLower(ends[place + 1].Edge))];
        (double, Edge)[] lowers = Array.ConvertAll(starts, place => ends[place]), uppers =
            Array.ConvertAll(starts, place => ends[place + 1]);

        // Each result holds a run of cells, so running sums make an iteration linear.
        int[] first = Array.ConvertAll(
            results, result => Array.BinarySearch(lowers, LowerEnd(result)) is var at && at >= 0 ? at : ~at);
        int[] after = Array.ConvertAll(
            results, result => Array.BinarySearch(uppers, UpperEnd(result)) is var at && at >= 0 ? at + 1 : ~at);
        double[] masses = [.. starts.Select(_ => 1.0 / starts.Length)], below = new double[starts.Length + 1], pull =
            new double[starts.Length + 1];
        double count = results.Sum(result => (double)result.Count);
        for (long work = 0; work < mostWork; work += results.Length + starts.Length)
        {
            for (int j = 0; j < masses.Length; j++)
            {
                (below[j + 1], pull[j]) = (below[j] + masses[j], 0);
            }

            for (int i = 0; i < results.Length; i++)
            {
                double weight = results[i].Count
                    / (count * (after[i] == first[i] + 1 ? masses[first[i]] : below[after[i]] - below[first[i]]));
                pull[first[i]] += weight;
                pull[after[i]] -= weight;
            }

            double growth = 0, mostGrowth = 0;
            for (int j = 0; j < masses.Length; j++)
            {
                growth += pull[j];
                masses[j] = Math.Max(masses[j] * growth, 1e-100);
                mostGrowth = Math.Max(mostGrowth, growth);
            }

            if (mostGrowth < 1 + Settled)
            {
                return [.. starts.Select((place, j) =>
                    new TurnbullCell(ends[place].Value, ends[place + 1].Value, masses[j]))];
            }
        }

        return null;
    }

    /// <summary>The first cell at which the distribution function reaches a probability.</summary>
    public static TurnbullCell CellOf(TurnbullCell[] cells, double probability)
    {
        double below = 0;
        return cells.FirstOrDefault(cell => (below += cell.Mass) >= probability - 1e-6, cells[^1]);
    }

    private static bool IsLower(Edge edge) => edge is Edge.ClosedLower or Edge.OpenLower;

    private static (double, Edge) LowerEnd(Bounds result) =>
        (result.Lower, double.IsInfinity(result.Upper) ? Edge.OpenLower : Edge.ClosedLower);

    private static (double, Edge) UpperEnd(Bounds result) =>
        (result.Upper, result.Lower == result.Upper ? Edge.ClosedUpper : Edge.OpenUpper);
}

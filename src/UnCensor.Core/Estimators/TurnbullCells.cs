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
    private const double LeastMass = 1e-100;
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
        End[] lowerEnds = Array.ConvertAll(results, LowerEnd);
        End[] upperEnds = Array.ConvertAll(results, UpperEnd);
        End[] ends = [.. lowerEnds, .. upperEnds];
        Array.Sort(ends);
        int[] starts = [.. Enumerable.Range(0, ends.Length - 1)
            .Where(place => IsLower(ends[place].Edge) && !IsLower(ends[place + 1].Edge))];
        End[] lowers = Array.ConvertAll(starts, place => ends[place]);
        End[] uppers = Array.ConvertAll(starts, place => ends[place + 1]);
        int[] first = Array.ConvertAll(lowerEnds, end => Array.BinarySearch(lowers, end) is var at && at >= 0 ? at : ~at);
        int[] after = Array.ConvertAll(upperEnds, end => Array.BinarySearch(uppers, end) is var at && at >= 0 ? at + 1 : ~at);
        return Masses(results, first, after, starts.Length, mostWork) is { } masses
            ? [.. masses.Select((mass, j) => new TurnbullCell(lowers[j].Value, uppers[j].Value, mass))]
            : null;
    }

    /// <summary>The first cell at which the distribution function reaches a probability.</summary>
    public static TurnbullCell CellOf(TurnbullCell[] cells, double probability)
    {
        double below = 0;
        return cells.FirstOrDefault(cell => (below += cell.Mass) >= probability - 1e-6, cells[^1]);
    }

    /// <summary>Each result holds the cells from its first to before its after, so running sums make an iteration linear.</summary>
    private static double[]? Masses(Bounds[] results, int[] first, int[] after, int cells, long mostWork)
    {
        double[] masses = new double[cells];
        double[] below = new double[cells + 1];
        double[] pull = new double[cells + 1];
        for (int j = 0; j < cells; j++)
        {
            masses[j] = 1.0 / cells;
            below[j + 1] = below[j] + masses[j];
        }

        double count = results.Sum(result => (double)result.Count);
        for (long work = 0; work < mostWork; work += results.Length + cells)
        {
            Array.Clear(pull);
            for (int i = 0; i < results.Length; i++)
            {
                int start = first[i];
                int end = after[i];
                double weight = results[i].Count / (count * (end == start + 1 ? masses[start] : below[end] - below[start]));
                pull[start] += weight;
                pull[end] -= weight;
            }

            double growth = 0;
            double total = 0;
            bool isSettled = true;
            for (int j = 0; j < masses.Length; j++)
            {
                growth += pull[j];
                double mass = masses[j] * growth;
                mass = mass < LeastMass ? LeastMass : mass;
                masses[j] = mass;
                total += mass;
                below[j + 1] = total;
                isSettled &= growth < 1 + Settled;
            }

            if (isSettled)
            {
                return masses;
            }
        }

        return null;
    }

    private static bool IsLower(Edge edge) => edge is Edge.ClosedLower or Edge.OpenLower;

    private static End LowerEnd(Bounds result) =>
        new(result.Lower, double.IsInfinity(result.Upper) ? Edge.OpenLower : Edge.ClosedLower);

    private static End UpperEnd(Bounds result) =>
        new(result.Upper, result.Lower == result.Upper ? Edge.ClosedUpper : Edge.OpenUpper);

    private readonly record struct End(double Value, Edge Edge) : IComparable<End>
    {
        public int CompareTo(End other) => Value == other.Value ? Edge - other.Edge : Value.CompareTo(other.Value);
    }
}

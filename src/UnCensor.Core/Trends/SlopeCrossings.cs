using System.Runtime.InteropServices;

namespace UnCensor.Trends;

/// <summary>
/// The pairs of one timeline, as crossings. Take away a line of growing slope, and a later result's end passes an earlier
/// one's just at the slope between them. So a merge sort of the residuals counts the pairs below a slope in n log n steps.
/// </summary>
internal sealed class SlopeCrossings
{
    /// <summary>By time, and within one time by value, so that those of one time never cross.</summary>
    private readonly End[] _ends;
    private End[] _sorted;
    private End[] _spare;

    public SlopeCrossings(Timeline timeline)
    {
        List<End> ends = [];
        long lowers = 0;
        long uppers = 0;
        for (int start = 0, next = 0; start < timeline.Count; start = next)
        {
            int first = ends.Count;
            for (; next < timeline.Count && timeline.Times[next] == timeline.Times[start]; next++)
            {
                AddEnds(ends, timeline.Results[next], timeline.Times[next] - timeline.Times[0]);
            }

            Span<End> added = CollectionsMarshal.AsSpan(ends)[first..];
            added.Sort((one, other) => one.Value.CompareTo(other.Value));
            foreach (End end in added)
            {
                Rising += end.Lowers * uppers;
                Falling += end.Uppers * lowers;
            }

            foreach (End end in added)
            {
                lowers += end.Lowers;
                uppers += end.Uppers;
            }
        }

        _ends = [.. ends];
        _sorted = new End[_ends.Length];
        _spare = new End[_ends.Length];
    }

    /// <summary>The slopes from an earlier upper end to a later lower one, below which a pair is known to rise.</summary>
    public long Rising { get; }

    /// <summary>The slopes from an earlier lower end to a later upper one, above which a pair is known to fall.</summary>
    public long Falling { get; }

    public long CountBelow(double slope)
    {
        _ends.CopyTo(_sorted, 0);
        return SortByResidual(slope, crossed: null);
    }

    /// <summary>Adds the slopes from <paramref name="low"/> to just under <paramref name="high"/>.</summary>
    public void ListBetween(double low, double high, List<double> slopes)
    {
        CountBelow(low);
        SortByResidual(high, slopes);
    }

    private static void AddEnds(List<End> ends, Reading result, double time)
    {
        if (!result.IsNondetect)
        {
            ends.Add(new End(time, result.Lower, 1, result.IsDetect ? 1 : 0));
        }

        if (!result.IsDetect && !result.IsAbove)
        {
            ends.Add(new End(time, result.Upper, 0, 1));
        }
    }

    /// <summary>Adds the slope to an end from each of those that it has passed.</summary>
    private static void List(ReadOnlySpan<End> passed, End end, List<double> slopes)
    {
        foreach (End other in passed)
        {
            for (int copy = end.Lowers * other.Uppers + end.Uppers * other.Lowers; copy > 0; copy--)
            {
                slopes.Add((end.Value - other.Value) / (end.Time - other.Time));
            }
        }
    }

    /// <summary>Counts how often a lower end and an upper one change places.</summary>
    private static long Merge(ReadOnlySpan<End> left, ReadOnlySpan<End> right, Span<End> merged, List<double>? crossed)
    {
        long crossings = 0;
        long lowersTaken = 0;
        long uppersTaken = 0;
        int taken = 0;
        for (int i = 0; i < left.Length; i++)
        {
            for (; taken < right.Length && right[taken].Residual < left[i].Residual; taken++)
            {
                lowersTaken += right[taken].Lowers;
                uppersTaken += right[taken].Uppers;
                merged[i + taken] = right[taken];
                if (crossed is not null)
                {
                    List(left[i..], right[taken], crossed);
                }
            }

            crossings += left[i].Lowers * uppersTaken + left[i].Uppers * lowersTaken;
            merged[i + taken] = left[i];
        }

        right[taken..].CopyTo(merged[(left.Length + taken)..]);
        return crossings;
    }

    private long SortByResidual(double slope, List<double>? crossed)
    {
        foreach (ref End end in _sorted.AsSpan())
        {
            end.Residual = end.Value - slope * end.Time;
        }

        long crossings = 0;
        for (int width = 1; width < _sorted.Length; width *= 2)
        {
            for (int start = 0; start < _sorted.Length; start += 2 * width)
            {
                int middle = Math.Min(start + width, _sorted.Length);
                int end = Math.Min(middle + width, _sorted.Length);
                crossings += Merge(
                    _sorted.AsSpan(start..middle), _sorted.AsSpan(middle..end), _spare.AsSpan(start..end), crossed);
            }

            (_sorted, _spare) = (_spare, _sorted);
        }

        return crossings;
    }

    /// <summary>A finite end of a result. A detect is one lower and one upper end at once.</summary>
    private record struct End(double Time, double Value, int Lowers, int Uppers)
    {
        public double Residual { get; set; }
    }
}

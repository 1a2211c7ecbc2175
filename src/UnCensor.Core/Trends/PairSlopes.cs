using UnCensor.Numerics;

namespace UnCensor.Trends;

/// <summary>
/// The sorted list of the slopes between pairs of results, without holding it. Akritas, Theil and Sen list a pair once
/// for each of its two results that is a detect; without nondetects, once will do.
/// </summary>
internal sealed class PairSlopes
{
    private const int MostHeld = 1_000_000;

    private readonly Timeline[] _seasons;
    private readonly bool _listsOnce;
    private double[]? _all;

    /// <param name="seasons">Each in the order of time.</param>
    public PairSlopes(Timeline[] seasons)
    {
        _seasons = seasons;
        _listsOnce = seasons.All(season => Array.TrueForAll(season.Results, result => !result.IsNondetect));
        foreach (Timeline season in seasons)
        {
            for (int i = 0, earlier = 0, earlierDetects = 0; i < season.Count; i++)
            {
                for (; season.Times[earlier] < season.Times[i]; earlier++)
                {
                    earlierDetects += season.Results[earlier].IsNondetect ? 0 : 1;
                }

                EndingInDetect += season.Results[i].IsNondetect ? 0 : earlier;
                Count += _listsOnce ? 0 : earlierDetects;
            }
        }

        Count += EndingInDetect;
    }

    public long Count { get; }

    /// <summary>Otherwise each call of <see cref="At"/> goes through all pairs.</summary>
    public bool IsHeld => Count <= MostHeld;

    /// <summary>The entries that are there because the later result is a detect.</summary>
    public long EndingInDetect { get; }

    /// <summary>The entries at these ranks, from 1, interpolated linearly; null for a rank outside the list.</summary>
    public double?[] At(params double[] ranks)
    {
        if (IsHeld)
        {
            double[] all = _all ??= Sorted(stride: 1);
            return Array.ConvertAll(ranks, rank => Interpolate(rank, whole => all[whole - 1]));
        }

        // A sample of the pairs tells about where each rank lies, and one pass keeps only the slopes near there.
        double[] sample = Sorted((int)(Count / MostHeld) + 1);
        Window[] windows = Array.ConvertAll(ranks, rank => new Window(sample, rank / Count));
        Visit(stride: 1, (slope, copies) =>
        {
            foreach (Window window in windows)
            {
                window.Add(slope, copies);
            }
        });
        return [.. ranks.Zip(windows, (rank, window) => Interpolate(rank, window.At))];
    }

    private double? Interpolate(double rank, Func<long, double> entry) =>
        rank >= 1 && rank <= Count && entry((long)rank) is var low && entry((long)Math.Ceiling(rank)) is var high
            && double.IsFinite(high - low)
            ? low + (high - low) * (rank % 1)
            : null;

    private double[] Sorted(int stride)
    {
        List<double> slopes = new((int)(Count / stride));
        Visit(stride, (slope, copies) =>
        {
            for (int copy = 0; copy < copies; copy++)
            {
                slopes.Add(slope);
            }
        });
        double[] sorted = [.. slopes];
        Array.Sort(sorted);
        return sorted;
    }

    private void Visit(int stride, Action<double, int> take)
    {
        RandomStream random = new(AnalysisOptions.DefaultSeed, 0);
        foreach ((Observation[] results, double[] times) in _seasons)
        {
            for (int i = 0; i < results.Length; i++)
            {
                int forFirst = _listsOnce || results[i].IsNondetect ? 0 : 1;
                for (int j = i + 1 + random.NextIndex(stride); j < results.Length; j += stride)
                {
                    if (times[j] > times[i] && forFirst + (results[j].IsNondetect ? 0 : 1) is > 0 and int copies)
                    {
                        take((results[j].Value - results[i].Value) / (times[j] - times[i]), copies);
                    }
                }
            }
        }
    }

    /// <summary>
    /// The slopes around one quantile. Those equal to either end are only counted, since ties can be millions.
    /// </summary>
    private sealed class Window(double[] sample, double share)
    {
        /// <summary>Seven standard errors of a sample quantile.</summary>
        private const double Margin = 3.5;

        private readonly double _low = Edge(sample, share - Margin / Math.Sqrt(sample.Length));
        private readonly double _high = Edge(sample, share + Margin / Math.Sqrt(sample.Length));
        private readonly List<double> _inside = [];
        private long _below;
        private long _atLow;
        private long _atHigh;
        private bool _isSorted;

        public void Add(double slope, int copies)
        {
            _below += slope < _low ? copies : 0;
            if (slope >= _low & slope <= _high)
            {
                Keep(slope, copies);
            }
        }

        /// <summary>NaN if the sample misled, and the rank lies outside.</summary>
        public double At(long rank)
        {
            if (!_isSorted)
            {
                _inside.Sort();
                _isSorted = true;
            }

            long place = rank - 1 - _below - _atLow;
            return place < -_atLow || place >= _inside.Count + _atHigh ? double.NaN
                : place < 0 ? _low
                : place < _inside.Count ? _inside[(int)place]
                : _high;
        }

        private static double Edge(double[] sample, double share) =>
            share <= 0 ? double.NegativeInfinity
            : share >= 1 ? double.PositiveInfinity : sample[(int)(share * sample.Length)];

        private void Keep(double slope, int copies)
        {
            _atLow += slope == _low ? copies : 0;
            _atHigh += slope == _high && slope != _low ? copies : 0;
            for (int copy = 0; copy < copies && slope != _low && slope != _high; copy++)
            {
                _inside.Add(slope);
            }
        }
    }
}

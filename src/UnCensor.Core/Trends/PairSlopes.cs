using MathNet.Numerics.Statistics;

namespace UnCensor.Trends;

/// <summary>
/// The sorted list of the slopes between pairs of results, without holding it. As Akritas, Theil and Sen have it, a pair
/// is listed at the slope where it ceases to rise, and again where it starts to fall. Two detects do both at once.
/// </summary>
internal sealed class PairSlopes
{
    /// <summary>Slopes that differ by less than this share differ by rounding.</summary>
    private const double Rounding = 1e-10;

    private readonly SlopeCrossings[] _seasons;
    private readonly long _mostListed;
    private readonly double _scale;

    /// <summary>The slopes tried so far, ascending. Each search starts from what the others found.</summary>
    private readonly List<Probe> _probes = [];

    private long _belowListed;
    private List<double> _listed = [];

    public PairSlopes(Timeline[] seasons)
    {
        _seasons = Array.ConvertAll(seasons, season => new SlopeCrossings(season));
        Rising = _seasons.Sum(season => season.Rising);
        Count = Rising + _seasons.Sum(season => season.Falling);
        _mostListed = 2L * seasons.Sum(season => season.Count) + 100;

        double size = seasons.SelectMany(season => season.Results).Select(result => Math.Abs(result.Place))
            .Where(place => place > 0 && double.IsFinite(place)).DefaultIfEmpty(1).Median();
        _scale = size / seasons.Max(season => season.Times[^1] - season.Times[0]);

        // Equal results and equal limits make a great many slopes of zero, which are best fenced off at once.
        _probes.AddRange(Try(-Rounding * _scale), Try(Rounding * _scale));
    }

    public long Count { get; }

    /// <summary>The entries at which a pair ceases to rise.</summary>
    public long Rising { get; }

    /// <summary>The entry at a rank, from 1; null for a rank outside the list, or a slope beyond all numbers.</summary>
    public double? At(long rank)
    {
        if (rank < 1 || rank > Count)
        {
            return null;
        }

        if (rank > _belowListed && rank <= _belowListed + _listed.Count)
        {
            return _listed[(int)(rank - _belowListed - 1)];
        }

        return Enclose(rank) ? Narrow(rank) : null;
    }

    private Probe Try(double slope) => new(slope, _seasons.Sum(season => season.CountBelow(slope)));

    private bool Enclose(long rank)
    {
        for (double slope = _scale / 4; _probes[0].Below >= rank || _probes[^1].Below < rank; slope *= 4)
        {
            if (!double.IsNormal(slope))
            {
                return false;
            }

            if (_probes[0].Below >= rank && -slope < _probes[0].Slope)
            {
                _probes.Insert(0, Try(-slope));
            }
            else if (_probes[^1].Below < rank && slope > _probes[^1].Slope)
            {
                _probes.Add(Try(slope));
            }
        }

        return true;
    }

    /// <summary>Closes in until the slopes between two probes are few enough to list, or all the same.</summary>
    private double? Narrow(long rank)
    {
        for (int step = 1; ; step++)
        {
            int place = _probes.FindIndex(probe => probe.Below >= rank);
            Probe low = _probes[place - 1];
            Probe high = _probes[place];
            if (low.Slope < 0 && high.Slope > 0)
            {
                return 0;
            }

            long between = high.Below - low.Below;
            if (between <= _mostListed)
            {
                return Listed(low, high, rank);
            }

            double width = high.Slope - low.Slope;
            if (width <= Rounding * Math.Abs(low.Slope))
            {
                return low.Slope + width / 2;
            }

            // Aim a little beyond the rank, to bring the farther probe in. Ties defeat that, so every third step halves.
            double beyond = (rank - low.Below < between / 2 ? 1 : -1) * _mostListed / 4.0;
            double share = step % 3 == 0 ? 0.5 : (rank + beyond - low.Below) / between;
            _probes.Insert(place, Try(low.Slope + share * width));
        }
    }

    private double? Listed(Probe low, Probe high, long rank)
    {
        _belowListed = low.Below;
        _listed = [];
        foreach (SlopeCrossings season in _seasons)
        {
            season.ListBetween(low.Slope, high.Slope, _listed);
        }

        _listed.Sort();
        return _listed[(int)(rank - low.Below - 1)];
    }

    private readonly record struct Probe(double Slope, long Below);
}

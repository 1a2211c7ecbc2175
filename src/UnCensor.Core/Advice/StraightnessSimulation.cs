using UnCensor.Estimators;
using UnCensor.Likelihood;

namespace UnCensor.Advice;

/// <summary>One thread's workspace for censoring normal samples at given limits and finding their plot correlation.</summary>
internal sealed class StraightnessSimulation
{
    private readonly int[] _sizes;
    private readonly double[] _rankScores;

    /// <summary>The last is infinite, and stands for the draws that the sample does not need.</summary>
    private readonly double[] _limits;

    /// <summary>For each turn of drawing, the place of its limit.</summary>
    private readonly int[] _limitOfTurn;

    private readonly int[] _detectCounts;
    private readonly double[] _detects;
    private readonly double[] _scores;
    private readonly double[] _shownLimits;
    private readonly int[] _shownCounts;

    /// <param name="design">How many observations are made under each limit.</param>
    /// <param name="limits">The design's limits, as scores under the simulated distribution.</param>
    /// <param name="rankScores">The score of each rank, for samples that show one limit.</param>
    public StraightnessSimulation(LimitDesign design, double[] limits, double[] rankScores)
    {
        _sizes = design.Sizes;
        _rankScores = rankScores;
        _limits = [.. limits, double.PositiveInfinity];
        _limitOfTurn = new int[SortedDraws.CountFor(rankScores.Length)];
        Array.Fill(_limitOfTurn, limits.Length);
        for (int j = 0, start = 0; j < limits.Length; start += _sizes[j++])
        {
            Array.Fill(_limitOfTurn, j, start, _sizes[j]);
        }

        _detectCounts = new int[_limits.Length];
        _detects = new double[_limitOfTurn.Length];
        _scores = new double[rankScores.Length];
        _shownLimits = new double[limits.Length];
        _shownCounts = new int[limits.Length];
    }

    /// <summary>Null for a sample with too few detects.</summary>
    public double? Run(int seed, int piece)
    {
        ReadOnlySpan<double> detects = Censor(SortedDraws.Of(seed, piece, _rankScores.Length));
        if (detects.Length < PointEstimate.LeastDetects)
        {
            return null;
        }

        int shown = 0;
        for (int j = 0; j < _shownLimits.Length; j++)
        {
            _shownLimits[shown] = _limits[j];
            _shownCounts[shown] = _sizes[j] - _detectCounts[j];
            shown += _shownCounts[shown] > 0 ? 1 : 0;
        }

        if (shown == 0 || (shown == 1 && detects[0] >= _shownLimits[0]))
        {
            return Correlation(_rankScores.AsSpan(^detects.Length), detects);
        }

        NormalScores.PlaceByExceedance(detects, _shownLimits.AsSpan(0, shown), _shownCounts, _scores, [], usesTable: true);
        return Correlation(_scores.AsSpan(0, detects.Length), detects);
    }

    // Standard scores cannot overflow, so one pass does the work of the seven that real results need.
    private static double Correlation(ReadOnlySpan<double> scores, ReadOnlySpan<double> detects)
    {
        double middleScore = scores[scores.Length / 2];
        double middleDetect = detects[detects.Length / 2];
        double sumX = 0;
        double sumY = 0;
        double squaresX = 0;
        double squaresY = 0;
        double products = 0;
        for (int i = 0; i < scores.Length; i++)
        {
            double x = scores[i] - middleScore;
            double y = detects[i] - middleDetect;
            sumX += x;
            sumY += y;
            squaresX += x * x;
            squaresY += y * y;
            products += x * y;
        }

        int n = scores.Length;
        return (n * products - sumX * sumY) / Math.Sqrt((n * squaresX - sumX * sumX) * (n * squaresY - sumY * sumY));
    }

    /// <summary>Gives the detects, ascending, and counts them by their limits.</summary>
    private ReadOnlySpan<double> Censor(SortedDraws draws)
    {
        Array.Clear(_detectCounts);
        double[] values = draws.Values;
        int[] turns = draws.Turns;
        int count = 0;
        for (int i = 0; i < values.Length; i++)
        {
            // Counting instead of branching, since chance decides.
            int limit = _limitOfTurn[turns[i]];
            int detected = values[i] > _limits[limit] ? 1 : 0;
            _detects[count] = values[i];
            _detectCounts[limit] += detected;
            count += detected;
        }

        return _detects.AsSpan(0, count);
    }
}

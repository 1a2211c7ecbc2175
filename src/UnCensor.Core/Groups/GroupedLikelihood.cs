using UnCensor.Likelihood;

namespace UnCensor.Groups;

/// <summary>
/// The likelihood of groups with their own means and a common σ. It can be cleared and refilled without allocating.
/// The groups meet only in θ, so the Hessian is an arrowhead and a Newton step is linear in their number.
/// </summary>
internal sealed class GroupedLikelihood(int maxGroups, int maxLimits)
{
    private readonly (double Detects, double Mean, double Variance, int FirstLimit, int LimitCount)[] _groups =
        new (double, double, double, int, int)[maxGroups];
    private readonly double[] _limits = new double[maxLimits];
    private readonly double[] _counts = new double[maxLimits];
    private readonly double[] _deltas = new double[maxGroups];
    private readonly double[] _steps = new double[maxGroups];
    private readonly Slopes[] _slopes = new Slopes[maxGroups];
    private int _groupCount;
    private int _limitCount;
    private double _detects;
    private double _theta;

    /// <summary>False when σ could shrink to zero, so that the likelihood has no maximum.</summary>
    public bool HasSpread { get; private set; }

    public double Height => HeightAfter(0, 0);

    public Natural this[int group] => new(_deltas[group], _theta);

    public void Clear() => (_groupCount, _limitCount, _detects, _theta, HasSpread) = (0, 0, 0, 1, false);

    /// <summary>Adds a group that has at least one detect.</summary>
    public void Add(double detects, double mean, double variance, ReadOnlySpan<double> limits, ReadOnlySpan<double> counts)
    {
        _deltas[_groupCount] = mean;
        _groups[_groupCount++] = (detects, mean, variance, _limitCount, limits.Length);
        _detects += detects;
        HasSpread |= variance > 0;
        for (int j = 0; j < limits.Length; j++, _limitCount++)
        {
            (_limits[_limitCount], _counts[_limitCount]) = (limits[j], counts[j]);
            HasSpread |= limits[j] < mean;
        }
    }

    public bool TryMaximize(double tolerance)
    {
        for (int iteration = 0; iteration < CensoredLikelihood.MaxIterations; iteration++)
        {
            (double thetaStep, double gain) = FindStep();
            double length = CensoredLikelihood.StepKeepingThetaPositive(_theta, thetaStep);
            while (iteration >= CensoredLikelihood.UncheckedSteps && gain > CensoredLikelihood.Rough * _detects
                && length > 1e-9
                && HeightAfter(length, thetaStep) < Height)
            {
                length /= 2;
            }

            _theta += length * thetaStep;
            for (int i = 0; i < _groupCount; i++)
            {
                _deltas[i] += length * _steps[i];
            }

            if (Math.Abs(gain) < tolerance * _detects)
            {
                return true;
            }
        }

        return false;
    }

    private (double ThetaStep, double Gain) FindStep()
    {
        double slope = 0, curvature = 0, gain = 0;
        for (int i = 0; i < _groupCount; i++)
        {
            Slopes s = _slopes[i] = Group(i).SlopesAt(this[i]);
            double share = s.DeltaTheta / s.DeltaDelta;
            slope += s.Theta - share * s.Delta;
            curvature += s.ThetaTheta - share * s.DeltaTheta;
        }

        double thetaStep = slope / curvature;
        for (int i = 0; i < _groupCount; i++)
        {
            Slopes s = _slopes[i];
            _steps[i] = (s.Delta - s.DeltaTheta * thetaStep) / s.DeltaDelta;
            gain += _steps[i] * s.Delta + thetaStep * s.Theta;
        }

        return (thetaStep, gain);
    }

    private double HeightAfter(double length, double thetaStep)
    {
        double sum = 0;
        for (int i = 0; i < _groupCount; i++)
        {
            sum += Group(i).At(new Natural(_deltas[i] + length * _steps[i], _theta + length * thetaStep));
        }

        return sum;
    }

    private CensoredLikelihood Group(int index)
    {
        (double detects, double mean, double variance, int first, int count) = _groups[index];
        return new CensoredLikelihood(detects, mean, variance, _limits.AsSpan(first, count), _counts.AsSpan(first, count));
    }
}
